import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const app = fileURLToPath(new URL('..', import.meta.url));
const base = '/any/base/';
const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export async function buildSite(folder: string): Promise<void> {
  const args = [join(app, 'node_modules/vite/bin/vite.js'), 'build', '--outDir', folder, '--emptyOutDir'];
  await promisify(execFile)(process.execPath, args, { cwd: app, env: { ...process.env, NODE_ENV: 'production' } });
}

/** Serves a folder under a base path, as a plain file host does, and records the path of each request. */
export async function serveSite(folder: string) {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    requests.push(pathname);
    const file = join(folder, pathname.slice(base.length).replace(/(^|\/)$/, '$1index.html'));
    const body = pathname.startsWith(base) ? await readFile(file).catch(() => undefined) : undefined;
    const headers = { 'content-type': types[extname(file)] ?? 'application/octet-stream' };
    response.writeHead(body ? 200 : 404, headers).end(body);
  });
  server.on('upgrade', (request, socket) => {
    requests.push(request.url);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    url: origin + base,
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
