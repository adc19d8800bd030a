import { countOf, formatCount } from '../../core/base/numbers.ts';
import { statsOf } from '../../core/baseline/stats.ts';
import { print, printJson } from '../io.ts';
import { openBaseline } from './inputs.ts';

export async function stats(file: string, options: { json?: true; php?: number }): Promise<void> {
  const set = await openBaseline(file, options.php);
  if (!set) return;
  const figures = statsOf(set.files);
  if (options.json) return printJson(figures);
  const { entries, errors, files, byIdentifier } = figures;
  print(`${countOf(entries, 'entry', 'entries')} for ${countOf(errors, 'error')} in ${countOf(files, 'file')}`);
  const width = formatCount(errors).length;
  for (const [identifier, count] of Object.entries(byIdentifier))
    print(`  ${formatCount(count).padStart(width)}  ${identifier}`);
}
