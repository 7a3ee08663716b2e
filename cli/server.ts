/** Serves an input's folder and the library, on loopback. */
import { once } from 'node:events';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unescaped } from './addresses.js';
import { atEnd } from './cleanup.js';
import { Failure, messageOf } from './failure.js';
import { isInside, pageOf, readText, type Input } from './input.js';
import { LIBRARY_CODE } from './page/protocol.js';
import { withPlacesInHtml, withPlacesInJson } from './places.js';
import { sendFile } from './send-file.js';

/** Where the library's `dist` is on the server. */
export const OURS = '/@motion-clip';

const DIST = fileURLToPath(new URL('..', import.meta.url));

/** Wherever a page has the library from, it gets the one that the command came with. */
const LIBRARY = /\/(motion-clip(?:\.all)?\.(?:js|css)|chunks\/[\da-f]{8}\/[\w-]+\.js|(?<=dist\/)(?:script|enter)\.js)$/;
const LIBRARY_TAG = /(<script\b[^>]*\bsrc\s*=\s*["']?)[^"'\s>]*?(motion-clip(?:\.all)?\.js)/gi;

/** The one-file build has a core of its own, which the command could not reach. */
const AS_GLOBAL = `import('${OURS}/script.js').then((exports) => (window.MotionClip = exports));`;

export interface Server {
  origin: string;
  /** The address of the input as a page. */
  page: string;
  /** That of an empty page in the input's place. It gets files as they are, with no notes of their lines. */
  blank: string;
  /** The folder's files that have been sent. */
  sent: Set<string>;
  /** Files to send in place of others. */
  standIns: Map<string, string>;
  /** The file that an address stands for, if it is one of the folder's. */
  fileAt(address: string): string | undefined;
  isLibrary(address: string): boolean;
  close(): Promise<void>;
}

export interface Serving {
  port?: number;
  /** Is asked first, and returns whether it has answered. */
  intercept?(url: URL, response: ServerResponse): boolean;
  /** Hears of each of the folder's files that is asked for, whether it is there or not. */
  asked?(file: string): void;
}

export function pageWithLibrary(input: Input): string {
  const page = pageOf({ ...input, text: withPlacesInHtml(input.text, input.name) });
  return `${page.replace(LIBRARY_TAG, `$1${OURS}/$2`)}<script type="module" src="${OURS}/motion-clip.js"></script>`;
}

export function sendText(response: ServerResponse, type: string, body: string): void {
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
}

const partsOf = (path: string): string[] => unescaped(path).split(/[\\/]/);

/** Such as `.env`, or `..`. */
const isHidden = (path: string): boolean => partsOf(path).some((part) => part.startsWith('.'));

export async function serve(input: Input, { port = 0, intercept, asked }: Serving = {}): Promise<Server> {
  const sent = new Set<string>();
  const standIns = new Map<string, string>();

  function fileOf(path: string): string | undefined {
    const written = join(input.root, ...partsOf(path));
    if (!existsSync(written)) return;
    const file = realpathSync(written);
    // A link may lead out of the folder.
    return path === input.path || (isInside(input.root, file) && !isHidden(path)) ? file : undefined;
  }

  /** Its name in `dist`. A page may have a `dist/script.js` that is its own. */
  function libraryAt(path: string): string | undefined {
    if (path.startsWith(`${OURS}/`)) return isHidden(path) ? undefined : path.slice(OURS.length + 1);
    const name = LIBRARY.exec(path)?.[1];
    const file = name && !name.startsWith('motion-clip') && fileOf(path);
    return file && !LIBRARY_CODE.test(readFileSync(file, 'latin1')) ? undefined : name;
  }

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const url = new URL(origin + request.url!);
    const { pathname, search } = url;
    const { host = '', referer = '', 'sec-fetch-dest': use } = request.headers;
    if (host.replace(/^localhost:/, '127.0.0.1:') !== url.host) return void response.writeHead(403).end();
    if (intercept?.(url, response)) return;
    if (pathname === input.path && search === '?page') return sendText(response, 'text/html', pageWithLibrary(input));
    if (pathname === input.path && search === '?blank') return sendText(response, 'text/html', '<!doctype html>');
    const library = libraryAt(pathname);
    if (library === 'motion-clip.all.js') return sendText(response, 'text/javascript', AS_GLOBAL);
    if (library) return sendFile(join(DIST, library), request, response);
    if (!isHidden(pathname)) asked?.(join(input.root, ...partsOf(pathname)));
    const file = fileOf(pathname);
    if (!file) return void response.writeHead(404).end();
    sent.add(file);
    const name = join(dirname(input.name), relative(realpathSync(dirname(input.name)), file));
    const notesPlaces = use === 'empty' && !referer.endsWith('?blank');
    if (notesPlaces && /\.html?$/i.test(file))
      return sendText(response, 'text/html', withPlacesInHtml(readText(file).text, name));
    if (notesPlaces && /\.json$/i.test(file))
      return sendText(response, 'application/json', withPlacesInJson(readText(file).text, name));
    sendFile(standIns.get(file) ?? file, request, response);
  }

  const server = createServer((request, response) => {
    try {
      answer(request, response);
    } catch (error) {
      // The page reports the file as not loaded, and only this says why.
      console.error(`${request.url} cannot be served: ${messageOf(error)}`);
      response.writeHead(500).end();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(() => {
    throw new Failure(`Port ${port} is in use, or not allowed. Choose another with --port.`);
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    page: `${origin}${input.path}?page`,
    blank: `${origin}${input.path}?blank`,
    sent,
    standIns,
    fileAt: (address) => (address.startsWith(`${origin}/`) ? fileOf(new URL(address).pathname) : undefined),
    isLibrary: (address) => !!libraryAt(new URL(address, origin + input.path).pathname),
    close: atEnd(() => server.close().closeAllConnections()),
  };
}
