import path from 'node:path';
import { countOf } from '../../core/base/numbers.ts';
import { decodeText } from '../../core/files/text.ts';
import { makeFolder, writeAtomically } from '../disk-write.ts';
import { print, printJsonText } from '../terminal.ts';
import type { PhpstanFlags } from './flags.ts';
import { runOnce } from './run-once.ts';

export interface AnalyseOptions extends PhpstanFlags {
  out?: string;
}

export async function analyse(folder: string, options: AnalyseOptions): Promise<void> {
  const { json, report } = await runOnce(folder, options);
  const { out = '-' } = options;
  if (out === '-') return printJsonText(decodeText(json).text);
  await makeFolder(path.dirname(out));
  await writeAtomically(out, json);
  print(`Wrote ${out}: ${countOf(report.size + report.general.length, 'error')}, with ignoreErrors off.`);
}
