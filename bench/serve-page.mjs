import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

/** Serves one page, and the scripts of the checkout, gzipped and on loopback. */
export async function servePage(markup) {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${markup}`;
  const server = createServer(({ url }, response) => {
    const [type, body] = url === '/' ? ['html', html] : ['javascript', readFileSync(`.${url}`)];
    response.writeHead(200, { 'content-type': `text/${type}`, 'content-encoding': 'gzip' }).end(gzipSync(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { address: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
