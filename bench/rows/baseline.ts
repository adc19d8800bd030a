import { applyOperations } from '../../src/core/baseline/edit/apply.ts';
import { changesOf, formatChanges } from '../../src/core/baseline/edit/changes.ts';
import { draftOf, listEntries } from '../../src/core/baseline/edit/draft.ts';
import { planRecount } from '../../src/core/baseline/edit/plan.ts';
import { weighReport } from '../../src/core/baseline/evidence/evidence.ts';
import { judgeEntries } from '../../src/core/baseline/match/judge.ts';
import { loadSet } from '../../src/core/baseline/read/load.ts';
import { readBaseline } from '../../src/core/baseline/read/read.ts';
import { memoryTree } from '../../src/core/files/memory-tree.ts';
import { Source } from '../../src/core/files/source.ts';
import { parseNeon } from '../../src/core/formats/neon/parse.ts';
import { toPhpstanJson } from '../../src/core/reports/export/phpstan-json.ts';
import { readReport } from '../../src/core/reports/read-report.ts';
import { toJson } from '../../src/core/tree/to-json.ts';
import { flat, makeBaseline, place } from '../inputs/baseline.ts';
import { makeErrors } from '../inputs/report.ts';
import { race, type Row, RUNS_A_ROUND } from '../measure.ts';

async function open(text: string) {
  return draftOf(await loadSet(memoryTree({ 'baseline.neon': text }), ['baseline.neon'], place));
}

/** Rules as people write them: anchored or not, with wildcards, alternatives, identifiers and paths. */
function makeFreePatterns(): string {
  const nouns = 'Order Invoice Cart Product Parcel Refund Voucher Account Address Payment'.split(' ');
  const rules = nouns.flatMap((noun) => [
    `'#^Call to an undefined method App\\\\Legacy\\\\.*${noun}Factory::[a-z]+\\w*\\(\\)\\.$#'`,
    `'#${noun}(Reader|Writer)\\|null given#'`,
    `'#^Method .+::render${noun}\\(\\) has (no return type|parameter \\$\\w+ with no type) specified#'`,
    `{message: '#Offset .${noun.toLowerCase()}\\w*. does not exist#', path: src/*/Import/*}`,
    `{message: '#\\$${noun.toLowerCase()}(Id|Code)\\b#i', identifier: variable.undefined}`,
  ]);
  return rules.map((rule) => `\t\t- ${rule}\n`).join('');
}

async function decodePhp(errors: ReturnType<typeof makeErrors>): Promise<Row> {
  const text = await makeBaseline(errors, 10_000, 'php');
  const decode = () => readBaseline(new Source('baseline.php', text), place);
  const json = flat(JSON.stringify(toJson((await decode()).root!)));
  const work = 'Decode a 10,000-entry PHP baseline, with positions';
  return { work, against: 'JSON.parse', target: 12, ...(await race(decode, () => JSON.parse(json))) };
}

/** All that the view and `shrink` do, from entries and a report to each entry's state. */
async function match(errors: ReturnType<typeof makeErrors>): Promise<Row> {
  const text = (await makeBaseline(errors, 30_000, 'neon')) + makeFreePatterns();
  const json = flat(JSON.stringify(toPhpstanJson(errors)));
  const read = await readReport(Buffer.from(json), { name: 'report.json' });
  if (!('report' in read)) throw new Error(read.problem.message);
  const rounds = 3;
  // Each run gets entries of its own, so that nothing is remembered from the last.
  const drafts = await Promise.all(Array.from({ length: rounds * RUNS_A_ROUND }, () => open(text)));
  const run = async () => {
    const draft = drafts.pop()!;
    const entries = listEntries(draft);
    return judgeEntries(entries, entries, draft.set.setup, await weighReport(draft, read.report, {}));
  };
  const work = 'Match 100,000 errors with a 30,000-entry baseline and 50 free patterns';
  return { work, against: 'JSON.parse', target: 5, ...(await race(run, () => JSON.parse(json), rounds)) };
}

async function editOne(errors: ReturnType<typeof makeErrors>): Promise<Row> {
  const sample = await makeBaseline(errors, 10_000, 'neon');
  const text = await makeBaseline(errors, (10_000 * 8 * 2 ** 20) / sample.length, 'neon');
  const draft = await open(text);
  const entries = listEntries(draft);
  let next = entries.length >> 1;
  const edit = async () => formatChanges(changesOf(await applyOperations(draft, planRecount([entries[next++]], 0))));
  const decode = () => parseNeon(new Source('baseline.neon', text));
  return {
    work: 'One edit and its diff in an 8 MB baseline',
    against: 'decoding it',
    target: 0.25,
    ...(await race(edit, decode)),
  };
}

export default async function measure(): Promise<Row[]> {
  const errors = makeErrors(100_000);
  return [await decodePhp(errors), await match(errors), await editOne(errors)];
}
