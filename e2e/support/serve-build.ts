import { preview } from 'vite';

/** Serves the production build on a free port for the whole run. */
export default async function serveBuild() {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  process.env.STRATA_URL = server.resolvedUrls.local[0];
  return () => server.close();
}
