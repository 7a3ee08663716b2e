/** Serves an input's folder and the library, on loopback. */
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { atEnd } from './cleanup.js';
import { isInside, pageOf, readText, type Input } from './input.js';
import { withPlacesInHtml, withPlacesInJson } from './places.js';

/** Where the library's `dist` is on the server. */
export const OURS = '/@motion-clip';

const DIST = fileURLToPath(new URL('..', import.meta.url));

/** Wherever a page has the library from, it gets the one that the command came with. */
const LIBRARY = /\/(motion-clip(?:\.all)?\.(?:js|css)|chunks\/[\da-f]{8}\/[\w-]+\.js|(?<=dist\/)(?:script|enter)\.js)$/;

const LIBRARY_TAG = /(<script\b[^>]*\bsrc\s*=\s*["']?)[^"'\s>]*?(motion-clip(?:\.all)?\.js)/gi;

/** The one-file build has a core of its own, which the command could not reach. */
const AS_GLOBAL = `import('${OURS}/script.js').then((exports) => (window.MotionClip = exports));`;

const BLANK = '<!doctype html>';

export interface Server {
  origin: string;
  /** The address of the input as a page. */
  page: string;
  /** The file that an address stands for, if it is one of the folder's. */
  fileAt(address: string): string | undefined;
  close(): Promise<void>;
}

function pageWithLibrary(input: Input): string {
  const page = pageOf({ ...input, text: withPlacesInHtml(input.text, input.name) });
  return `${page.replace(LIBRARY_TAG, `$1${OURS}/$2`)}<script type="module" src="${OURS}/motion-clip.js"></script>`;
}

/** @param notesPlaces Whether clip files are to say where their tags were written. */
export async function serve(input: Input, notesPlaces = true): Promise<Server> {
  const [own, ours] = [input.root, DIST].map((folder) => sirv(folder, { dev: true, extensions: [] }));

  function fileOf(path: string): string | undefined {
    try {
      const parts = decodeURIComponent(path).split(/[\\/]/);
      const file = realpathSync(join(input.root, ...parts));
      // Neither a link out of the folder, nor a hidden file such as .env.
      return path === input.path || (isInside(input.root, file) && !parts.some((part) => part.startsWith('.')))
        ? file
        : undefined;
    } catch {
      return undefined;
    }
  }

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const { pathname, search } = new URL(request.url!, origin);
    const send = (type: string, body: string | Buffer): void =>
      void response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
    if (request.headers.host !== new URL(origin).host) return void response.writeHead(403).end();
    if (pathname === input.path && search === '?page') return send('text/html', pageWithLibrary(input));
    if (pathname === `${OURS}/blank`) return send('text/html', BLANK);
    const library = pathname.startsWith(OURS) ? pathname.slice(OURS.length + 1) : LIBRARY.exec(pathname)?.[1];
    if (library === 'motion-clip.all.js') return send('text/javascript', AS_GLOBAL);
    if (library) return ours(Object.assign(request, { url: `/${library}` }), response);

    const file = fileOf(pathname);
    if (!file) return void response.writeHead(404).end();
    const name = join(dirname(input.name), relative(realpathSync(dirname(input.name)), file));
    const isFetched = notesPlaces && request.headers['sec-fetch-dest'] === 'empty';
    if (isFetched && /\.html?$/i.test(file)) return send('text/html', withPlacesInHtml(readText(file).text, name));
    if (isFetched && /\.json$/i.test(file))
      return send('application/json', withPlacesInJson(readText(file).text, name));
    own(request, response);
  }

  const server = createServer((request, response) => {
    try {
      answer(request, response);
    } catch {
      response.writeHead(500).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    page: `${origin}${input.path}?page`,
    fileAt: (address) => (address.startsWith(`${origin}/`) ? fileOf(new URL(address).pathname) : undefined),
    close: atEnd(() => server.close().closeAllConnections()),
  };
}
