/** The parameters that a clip takes, and how a row of data fills them. */
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Tab } from '../tab.js';

/** `Team Colour` is a column for `team_colour`. */
export const looseName = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

const READING = /\b(?:initP|p)arams\s*(?:\.\s*([\p{L}\p{N}_$]+)|\[\s*(?:\\?["']|&quot;)(.+?)(?:\\?["']|&quot;)\s*\])/gu;

/** Markup that goes through all the parameters, or works a name out. */
const READS_ANY = /\bparams\s*\[\s*[^"'&\\\s]|mc-of=\\?["'](\{\{)?\s*params\s*(\}\})?\\?["']/;

/** How spreadsheets and their users write "false", in the commonest languages. */
const NO =
  /^(false|no|n|off|falsch|nein|faux|non|falso|onwaar|nee|falskt?|usann|epätosi|fałsz|nepravda|hamis|yanlış|ложь)$/i;

export class ClipParameters {
  private constructor(
    readonly names: string[],
    private readonly defaults: Record<string, unknown>,
    private readonly takesAny: boolean,
    private readonly isFile: (address: string) => boolean,
  ) {}

  /** Those that the clip has defaults for, and those that its files read. */
  static async of(tab: Tab, clip?: string): Promise<ClipParameters> {
    const { defaults, base } = await tab.ask('waiting for the clip', 'parameters', clip);
    const { input, server } = tab.setup;
    const files = [...server.sent].filter((file) => /^\.(html?|json|svg|mss|m?js)$/i.test(extname(file)));
    const text = [input.text, ...files.map((file) => readFileSync(file, 'utf8'))].join('\n');
    const read = Array.from(text.matchAll(READING), ([, plain, quoted]) => plain ?? quoted);
    const isFile = (address: string): boolean => !!server.fileAt(URL.parse(address, base)?.href ?? '');
    return new ClipParameters(
      [...new Set([...Object.keys(defaults), ...read])],
      defaults,
      READS_ANY.test(text),
      isFile,
    );
  }

  /** Tells of the names that fill no parameter. */
  warnOfUnused(names: string[], where: string): void {
    const unused = this.takesAny ? [] : names.filter((name) => !this.#nameFor(name));
    const has = this.names.length ? `The clip has: ${this.names.join(', ')}.` : 'The clip has none.';
    if (unused.length)
      console.warn(`${where}: ${unused.map((name) => `"${name}"`).join(', ')} fills no parameter. ${has}`);
  }

  filledFrom(values: Record<string, unknown>): Record<string, unknown> {
    return Object.fromEntries(
      Object.entries(values).map(([column, value]) => {
        const name = this.#nameFor(column) ?? column;
        return [name, typeof value === 'string' ? this.#read(name, value) : value];
      }),
    );
  }

  #nameFor(column: string): string | undefined {
    return this.names.includes(column) ? column : this.names.find((name) => looseName(name) === looseName(column));
  }

  #read(name: string, cell: string): unknown {
    if (typeof this.defaults[name] === 'boolean' && (NO.test(cell) || /^true$/i.test(cell))) return !NO.test(cell);
    // A cell names a file as its folder does, and not as an address.
    const escaped = cell.replace(/[%#?]/g, encodeURIComponent);
    return /[#?]|%[\da-f]{2}/i.test(cell) && /\.\w+$/.test(cell) && this.isFile(escaped) ? escaped : cell;
  }
}
