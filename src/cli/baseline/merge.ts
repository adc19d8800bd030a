import path from 'node:path';
import { LIMITS } from '../../core/base/limits.ts';
import { fileProblem, type Problem, ProblemError } from '../../core/base/problem.ts';
import { mergeWithoutCommonEntries } from '../../core/baseline/compare/common-entries.ts';
import { formatAllowance, NO_ANCESTOR } from '../../core/baseline/compare/diff.ts';
import { markAsOneConflict, type SideName } from '../../core/baseline/compare/markers.ts';
import { type Clash, mergeBaselines } from '../../core/baseline/compare/merge.ts';
import { whyNoBaseline } from '../../core/baseline/compare/sides.ts';
import { checkLossless } from '../../core/baseline/edit/changes.ts';
import { type LoadedFile, loadFile } from '../../core/baseline/read/load.ts';
import type { Place } from '../../core/baseline/read/read.ts';
import type { SavedFile } from '../../core/baseline/set.ts';
import { decodeSource } from '../../core/files/file-tree.ts';
import { normalize } from '../../core/files/paths.ts';
import { encodeText } from '../../core/files/text.ts';
import { writeAtomically } from '../disk-write.ts';
import { withGit } from '../git/local-git.ts';
import { readInput, reportProblems } from '../io.ts';
import { print } from '../terminal.ts';
import { formatEntry } from './diff.ts';

interface Input {
  file: string;
  bytes: Uint8Array;
}

type Inputs = Record<SideName, Input>;

/** Git's temporary names do not tell which side a problem is in. */
const SIDE_NAMES = { base: 'The common ancestor', ours: 'Our side', theirs: 'Their side' };

const here = (): { root: string } => ({ root: normalize(process.cwd()) });

const pathFromHere = (file: string): string => normalize(path.relative('.', file));

async function read(file: string): Promise<Input> {
  return { file, bytes: await readInput(file, LIMITS.configBytes) };
}

/** Throws a `ProblemError` unless it is a baseline whose every entry can be read. */
async function load({ file, bytes }: Input, place: Place = here()): Promise<LoadedFile> {
  const loaded = await loadFile(pathFromHere(file), bytes, place);
  const { problems, items } = loaded.baseline;
  const fault = problems.find(({ severity }) => severity === 'error' || items.some((item) => item.unreadable));
  if (fault) throw new ProblemError({ ...fault, severity: 'error', file });
  const reason = whyNoBaseline(loaded.baseline);
  if (reason) throw new ProblemError(fileProblem(file, reason));
  return loaded;
}

function encode(text: string, saved: SavedFile): Uint8Array {
  checkLossless(saved);
  return encodeText(text, saved.form);
}

function printClashes(clashes: readonly Clash[]): void {
  const lines = clashes.map((clash) => {
    const [ours, theirs, merged] = [clash.ours, clash.theirs, clash.merged].map(formatAllowance);
    const base = clash.base === undefined ? '' : `base ${formatAllowance(clash.base)}, `;
    return `Changed on both sides (${base}ours ${ours}, theirs ${theirs}, now ${merged}): ${formatEntry(clash)}`;
  });
  if (lines.length > 0) print(lines.join('\n'));
}

export async function mergeMarkedFile(file: string): Promise<void> {
  const input = await read(file);
  const loaded = await withGit(path.dirname(file), (git) =>
    load(input, { ...here(), stagesOf: () => git.stages(path.basename(file)) }),
  );
  if (!loaded.clashes) throw new ProblemError(fileProblem(file, 'This file has no conflict markers.'));
  await writeAtomically(file, encode(loaded.baseline.source.text, loaded.saved));
  printClashes(loaded.clashes);
  if (loaded.clashes.some(({ base }) => base === undefined)) reportProblems([fileProblem(file, NO_ANCESTOR, 'note')]);
}

export async function mergeAsDriver(base: string, ours: string, theirs: string): Promise<void> {
  const inputs = { base: await read(base), ours: await read(ours), theirs: await read(theirs) };
  const { bytes, clashes, problems } = (await mergeQuickly(inputs)) ?? (await mergeOrMark(inputs));
  await writeAtomically(ours, bytes);
  printClashes(clashes);
  reportProblems(problems);
}

interface Outcome {
  bytes: Uint8Array;
  clashes: Clash[];
  problems: Problem[];
}

/** The usual merge, of large files that differ in a few entries. Null where anything is unusual. */
async function mergeQuickly({ base, ours, theirs }: Inputs): Promise<Outcome | null> {
  const textOf = ({ file, bytes }: Input): string => decodeSource(file, bytes).source.text;
  try {
    const saved = { ...decodeSource(ours.file, ours.bytes), bytes: ours.bytes };
    const texts = { base: textOf(base), ours: saved.source.text, theirs: textOf(theirs) };
    const merged = await mergeWithoutCommonEntries(texts, pathFromHere(ours.file), here());
    return merged && { ...merged, bytes: encode(merged.text, saved) };
  } catch (error) {
    if (error instanceof ProblemError) return null;
    throw error;
  }
}

async function mergeOrMark(inputs: Inputs): Promise<Outcome> {
  let sideBeingRead: SideName | null = null;
  const loadSide = (side: SideName): Promise<LoadedFile> => load(inputs[(sideBeingRead = side)]);
  try {
    const [ours, theirs, base] = [await loadSide('ours'), await loadSide('theirs'), await loadSide('base')];
    sideBeingRead = null;
    const { text, clashes, problems } = await mergeBaselines(base.baseline, ours.baseline, theirs.baseline, here());
    return { bytes: encode(text, ours.saved), clashes, problems };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return giveUp(inputs, error.problem, sideBeingRead);
  }
}

/** Left as it is, our side would look merged, and `git add` would drop theirs unseen. */
function giveUp({ base, ours, theirs }: Inputs, cause: Problem, side: SideName | null): Outcome {
  // Latin-1 carries every byte through, whatever the files hold.
  const textOf = ({ bytes }: Input): string => Buffer.from(bytes).toString('latin1');
  const texts = { base: textOf(base), ours: textOf(ours), theirs: textOf(theirs) };
  const marked = markAsOneConflict(texts, side ? { [side]: 'cannot be read as a baseline' } : {});
  const fault = side ? `${SIDE_NAMES[side]} cannot be read as a baseline.` : 'The sides cannot be merged by entry.';
  const message = `${fault} ${cause.message} Both sides are kept between conflict markers.`;
  return { bytes: Buffer.from(marked, 'latin1'), clashes: [], problems: [{ ...cause, message }] };
}
