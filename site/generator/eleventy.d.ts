/** As much of Eleventy as the site uses. It has no types of its own. */
declare module '@11ty/eleventy' {
  export interface Config {
    addGlobalData(name: string, data: unknown): void;
    addFilter(name: string, filter: (text: string) => string): void;
    setIncludesDirectory(folder: string): void;
  }

  export default class Eleventy {
    constructor(input: string, output: string, options: { quietMode: boolean; config(config: Config): void });
    write(): Promise<unknown>;
  }
}
