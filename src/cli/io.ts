import { randomBytes } from 'node:crypto';
import { open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import { fileProblem, formatProblem, hasErrors, messageOf, type Problem, ProblemError } from '../core/base/problem.ts';
import { normalize } from '../core/files/paths.ts';
import type { Project } from '../core/files/project.ts';
import { diskTree, kindOnDisk, unlessAbsent } from './disk-tree.ts';

function causeOf(error: unknown): string {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}

/** One line for the user, in the form of every other problem where it is about a file. */
export function describeFailure(error: unknown): string {
  if (error instanceof ProblemError) return error.message;
  const file = (error as NodeJS.ErrnoException | null)?.path;
  return file ? `${file}: It could not be opened: ${causeOf(error)}.` : `strata: ${messageOf(error)}`;
}

/** The bytes of a file named on the command line, where `-` is standard input. */
export async function readInput(file: string): Promise<Uint8Array> {
  if (file === '-') return buffer(process.stdin);
  const bytes = await unlessAbsent(readFile(file));
  if (bytes) return bytes;
  const cause = (await kindOnDisk(file)) === 'folder' ? 'This is a folder; a file is needed.' : 'No such file.';
  throw new ProblemError(fileProblem(file, cause));
}

export async function openProject(folder: string, root?: string): Promise<Project> {
  if ((await kindOnDisk(folder)) !== 'folder') throw new ProblemError(fileProblem(folder, 'No such folder.'));
  return { tree: diskTree(folder), root: normalize(root ?? path.resolve(folder)) };
}

/** Writes beside the file and renames, so that a reader sees the old bytes or the new ones, never half. */
export async function writeAtomically(file: string, bytes: Uint8Array): Promise<void> {
  const target = (await unlessAbsent(realpath(file))) ?? file;
  const existing = await unlessAbsent(stat(target));
  const temporary = path.join(path.dirname(target), `.${path.basename(target)}.${randomBytes(6).toString('hex')}`);
  try {
    const handle = await open(temporary, 'wx');
    try {
      if (existing) await handle.chmod(existing.mode);
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw new ProblemError(fileProblem(file, `It could not be written: ${causeOf(error)}.`));
  }
}

export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Prints to stderr, and makes the exit status 1 if any is an error. */
export function reportProblems(problems: readonly Problem[]): void {
  for (const problem of problems) console.error(formatProblem(problem));
  if (hasErrors(problems)) process.exitCode = 1;
}
