import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { LIMITS } from '../core/base/limits.ts';
import { formatBytes } from '../core/base/numbers.ts';
import { fileProblem, formatProblem, hasErrors, messageOf, type Problem, ProblemError } from '../core/base/problem.ts';
import { normalize } from '../core/files/paths.ts';
import type { Project } from '../core/files/project.ts';
import { diskTree, kindOnDisk, unlessAbsent } from './disk-tree.ts';
import { printToStderr } from './terminal.ts';

export { print, printJson } from './terminal.ts';

export function causeOf(error: unknown): string {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}

/** One line for the user, in the form of every other problem where it is about a file. */
export function describeFailure(error: unknown): string {
  if (error instanceof ProblemError) return error.message;
  const file = (error as NodeJS.ErrnoException | null)?.path;
  return file ? `${file}: It could not be opened: ${causeOf(error)}.` : `strata: ${messageOf(error)}`;
}

/** The bytes of a file named on the command line, where `-` is standard input. A pipe is read up to `limit`. */
export async function readInput(file: string, limit: number = LIMITS.reportBytes): Promise<Uint8Array> {
  if (file === '-') return readStream(process.stdin, 'standard input', limit);
  const found = await unlessAbsent(stat(file));
  if (!found) throw new ProblemError(fileProblem(file, 'No such file.'));
  if (found.isDirectory()) throw new ProblemError(fileProblem(file, 'This is a folder; a file is needed.'));
  return found.isFile() ? readFile(file) : readStream(createReadStream(file), file, limit);
}

async function readStream(stream: AsyncIterable<Uint8Array>, name: string, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit)
      throw new ProblemError(fileProblem(name, `This is over ${formatBytes(limit)}, the most that Strata reads.`));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function openProject(folder: string, root?: string): Promise<Project> {
  if ((await kindOnDisk(folder)) !== 'folder') throw new ProblemError(fileProblem(folder, 'No such folder.'));
  return { tree: diskTree(folder), root: normalize(root ?? path.resolve(folder)) };
}

/** Prints to stderr, and makes the exit status 1 if any is an error. */
export function reportProblems(problems: readonly Problem[]): void {
  for (const problem of problems) printToStderr(formatProblem(problem));
  if (hasErrors(problems)) process.exitCode = 1;
}
