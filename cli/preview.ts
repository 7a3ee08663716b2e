/** `motion-clip preview`: serves an input with the player and the timeline, and has it reload when a file changes. */
import { unwatchFile, watchFile } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import { atEnd } from './cleanup.js';
import { messageOf } from './failure.js';
import { filesNamed, readInput } from './input.js';
import { numberOf, onlyInput, readCall, TEXT } from './options.js';
import type { Previewing } from './page/protocol.js';
import { OURS, pageWithLibrary, sendText, serve } from './server.js';

/** Files are looked at by name this often. Events would be lost with editors that save by renaming, and on shared drives. */
const INTERVAL = 100;

const asHtml = (text: string): string => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export async function preview(args: string[]): Promise<number> {
  const { values, positionals } = readCall(args, { root: TEXT, clip: TEXT, params: TEXT, port: TEXT });
  const name = onlyInput(positionals.flatMap(filesNamed));
  const input = readInput(name, values.root);
  const watched = new Set<string>();
  const listeners = new Set<ServerResponse>();
  let version = Date.now();

  const tell = (listener: ServerResponse): unknown => listener.write(`data: ${version}\n\n`);

  function watch(file: string): void {
    if (watched.has(file)) return;
    watched.add(file);
    watchFile(file, { interval: INTERVAL }, (now, before) => {
      if (now.mtimeMs === before.mtimeMs && now.ino === before.ino && now.size === before.size) return;
      version++;
      listeners.forEach(tell);
    });
    atEnd(() => unwatchFile(file));
  }

  function page(): string {
    const previewing: Previewing = { version, changes: `${OURS}/changes`, clip: values.clip, params: values.params };
    const script = `<script type="module" src="${OURS}/cli/preview.js" data-mc-preview="${asHtml(JSON.stringify(previewing))}"></script>`;
    // First, so that a tag that is still unclosed cannot swallow it.
    const withScript = (html: string): string => html.replace(/^\s*(<!doctype[^>]*>)?/i, (start) => start + script);
    try {
      return withScript(pageWithLibrary(readInput(name, values.root)));
    } catch (error) {
      return withScript(`<!doctype html><p>${asHtml(messageOf(error))}</p>`);
    }
  }

  function intercept({ pathname, search }: URL, response: ServerResponse): boolean {
    if (pathname === '/') response.writeHead(302, { location: `${input.path}?page` }).end();
    else if (pathname === input.path && search === '?page') sendText(response, 'text/html', page());
    else if (pathname === `${OURS}/changes`) {
      listeners.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
      response.on('close', () => listeners.delete(response));
      tell(response);
    } else return false;
    return true;
  }

  watch(resolve(name));
  const { origin } = await serve(input, { port: numberOf('port', values.port, 0, 65_535), intercept, asked: watch });
  console.log(`${name} is at ${origin}/ and shows each save. Ctrl-C stops.`);
  return new Promise(() => {});
}
