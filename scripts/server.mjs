import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

/** Serves the checkout on loopback only. Port 0 takes any free port. */
export async function serve(port = 0) {
  const files = sirv(fileURLToPath(new URL('..', import.meta.url)), { dev: true });
  const server = createServer((request, response) => {
    if (request.url === '/') response.writeHead(302, { location: '/demo/' }).end();
    else files(request, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
