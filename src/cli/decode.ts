import path from 'node:path';
import { LIMITS } from '../core/base/limits.ts';
import { hasErrors } from '../core/base/problem.ts';
import { decodeSource } from '../core/files/file-tree.ts';
import { decodeFile } from '../core/formats/decode.ts';
import { nodeToJson } from '../core/php/write-json.ts';
import { openProject, readInput, reportProblems } from './io.ts';
import { printJsonText } from './terminal.ts';

export interface DecodeOptions {
  format?: string;
  root?: string;
  php: number;
}

export async function decode(file: string, options: DecodeOptions): Promise<void> {
  const [folder, name] = [path.dirname(file), path.basename(file)];
  const input = decodeSource(name, await readInput(file, LIMITS.configBytes));
  const project = await openProject(folder, options.root);
  const host = { project, phpVersionId: options.php, standalone: true, readVariable: () => null };
  const { root, problems } = await decodeFile(input, host, options.format ? `.${options.format}` : name);
  reportProblems(problems.map((problem) => ({ ...problem, file: problem.file && path.join(folder, problem.file) })));
  if (root && !hasErrors(problems)) printJsonText(nodeToJson(root));
}
