import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';

const PAGE = 'dist/page';
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webmanifest': 'application/manifest+json',
};

/** Serves the production build on a free port for the whole run. Every spec loads it anew, so it is kept in memory. */
export default async function serveBuild() {
  const files = new Map();
  for (const name of readdirSync(PAGE, { recursive: true })) {
    const file = path.join(PAGE, name);
    if (statSync(file).isFile()) files.set(`/${name.replaceAll('\\', '/')}`, readFileSync(file));
  }
  const server = createServer((request, response) => {
    const name = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    response.statusCode = files.has(name) ? 200 : 404;
    response.setHeader('Content-Type', TYPES[path.extname(name)] ?? 'application/octet-stream');
    // An asset's name holds a hash of its content.
    if (name.startsWith('/assets/')) response.setHeader('Cache-Control', 'max-age=3600, immutable');
    response.end(files.get(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  process.env.STRATA_URL = `http://127.0.0.1:${server.address().port}/`;
  return () => void server.close();
}
