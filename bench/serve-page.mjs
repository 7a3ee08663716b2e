import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

/** A real host compresses a file once, and not while its reader waits. */
const compressed = new Map();

/** Serves one page, and the scripts of the checkout, gzipped and on loopback. */
export async function servePage(markup) {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${markup}`;
  const server = createServer(({ url }, response) => {
    if (url !== '/' && !compressed.has(url)) compressed.set(url, gzipSync(readFileSync(`.${url}`)));
    const [type, body] =
      url === '/' ? ['html', gzipSync(html)] : [url.endsWith('.css') ? 'css' : 'javascript', compressed.get(url)];
    response.writeHead(200, { 'content-type': `text/${type}`, 'content-encoding': 'gzip' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { address: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

/** Gives a page the connection that Lighthouse calls slow 4G. */
export async function slowDown(devtools) {
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 1.6e6 / 8,
    uploadThroughput: 750e3 / 8,
  });
}
