import { createReadStream, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';

/** Sends a file, or the range of it that is asked for: a browser can seek in a video only so. */
export function sendFile(file: string, { headers }: IncomingMessage, response: ServerResponse): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return void response.writeHead(404).end();
  const { size } = stats;
  const [range, first, last] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? [];
  const start = Number(first ?? 0);
  const end = Math.min(Number(last || Infinity), size - 1);
  if (range && start > end) return void response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
  response.writeHead(range ? 206 : 200, {
    'content-type': (lookup(file) ?? 'application/octet-stream').replace('text/html', '$&; charset=utf-8'),
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    'cache-control': 'no-cache',
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  // The browser drops a request whenever it has enough.
  if (size) pipeline(createReadStream(file, { start, end }), response, () => {});
  else response.end();
}
