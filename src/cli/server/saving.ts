import { readFile, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { LIMITS } from '../../core/base/limits.ts';
import { formatBytes } from '../../core/base/numbers.ts';
import { isConfigOrBaseline } from '../../core/inputs/writable.ts';
import { unlessAbsent } from '../disk-tree.ts';
import { checkWritable, makeFolder, writeAtomically } from '../disk-write.ts';
import { Refusal } from './refusal.ts';

async function readBody(request: IncomingMessage): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LIMITS.configBytes) chunks.push(chunk);
  }
  if (size > LIMITS.configBytes)
    throw new Refusal(413, `A saved file may hold at most ${formatBytes(LIMITS.configBytes)}.`);
  return Buffer.concat(chunks);
}

/** Carries out a PUT or DELETE of a real path, which is known to the user as `name`. */
export async function saveFile(request: IncomingMessage, file: string, name: string): Promise<void> {
  const after = request.method === 'PUT' ? await readBody(request) : null;
  const before = await unlessAbsent(readFile(file));
  if (!before && !after) return;
  if ([before, after].some((bytes) => bytes && !isConfigOrBaseline(name, bytes))) {
    throw new Refusal(403, `Strata writes only the project's own config and baseline files, and ${name} is not one.`);
  }
  await checkWritable(file);
  if (!after) return rm(file);
  await makeFolder(path.dirname(file));
  await writeAtomically(file, after);
}
