import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import path from 'node:path';
import { unlessAbsent } from '../disk-tree.ts';
import { Refusal } from './refusal.ts';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.webmanifest': 'application/manifest+json',
};

/** The build is flat but for `assets/`, so no other shape of path needs to be understood. */
const BUILD_FILE = /^\/(assets\/)?\w[\w.-]*$/;

/** The page itself holds nothing of the user's and needs no token, so shared links open here too. */
export async function sendPageFile(pageFolder: string, pathname: string, response: ServerResponse): Promise<void> {
  const file = pathname === '/' ? '/index.html' : pathname;
  const match = BUILD_FILE.exec(file);
  const bytes = match && (await unlessAbsent(readFile(path.join(pageFolder, file))));
  if (!bytes) throw new Refusal(404, 'Not found.');
  if (match[1]) response.setHeader('Cache-Control', 'max-age=31536000, immutable');
  response.writeHead(200, { 'Content-Type': TYPES[path.extname(file)] ?? 'text/plain; charset=utf-8' }).end(bytes);
}
