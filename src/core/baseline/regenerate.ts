/**
 * Generating a baseline over one that exists drops every entry that the report lacks, just as shrinking does.
 * So it goes by the same evidence: it asks the same questions, and carries over the entries that may still be needed.
 */
import { fileProblem, hasErrors, type Problem } from '../base/problem.ts';
import { extension } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import type { Report } from '../reports/report.ts';
import { childAt, entriesOf } from '../tree/node.ts';
import { dialectOf, whyNoRawMessage } from './dialect.ts';
import { draftOf, type Listed, listEntries } from './edit/draft.ts';
import { type Evidence, weighReport } from './evidence/evidence.ts';
import { whyAlreadyIgnored, whyForeign, whyLossy, whyRunFailed } from './evidence/fitness.ts';
import type { OpenQuestion, ReportAnswers } from './evidence/questions.ts';
import { generateBaseline } from './generate.ts';
import { classNotFoundProblems } from './match/check.ts';
import { judgeEntries } from './match/judge.ts';
import { matchErrors } from './match/match-errors.ts';
import { IgnoreMatcher, NONE } from './match/matcher.ts';
import { rulesOf } from './match/rules.ts';
import { type CountedGap, countGaps } from './match/status.ts';
import { type ConfigChoice, loadProject } from './read/project.ts';
import { type BaselineSet, holdsOnlyIgnores, type SetFile } from './set.ts';

export interface GenerateRequest {
  config: ConfigChoice;
  answers: ReportAnswers;
  /** The baseline to write, from the project's folder. */
  out: string;
  raw: boolean;
}

export type Generated =
  | { question: OpenQuestion }
  | { refusal: string }
  | { text: string; entries: number; entriesBefore: number | null; notes: Problem[]; gaps: CountedGap[] };

export async function generateForProject(
  project: Project,
  report: Report,
  request: GenerateRequest,
): Promise<Generated> {
  const { out, raw } = request;
  const loaded = await loadProject(project, { ...request.config, baseline: out });
  const target = loaded.files.find(({ path }) => path === out);
  const dialect = report.stamp?.phpstan ? dialectOf(report.stamp.phpstan) : loaded.setup.dialect;
  const exists = (await project.tree.kind(out)) !== null;
  const fault = (exists ? whyNotOverwritten(target) : null) ?? (raw ? whyNoRawMessage(dialect) : null);
  if (fault) return { refusal: fault };

  const set = withOnlyBaseline(loaded, out);
  const saved = draftOf(set);
  const entries = listEntries(saved);
  const own = entries.filter(({ file }) => file.path === out);
  const evidence = await weighReport(saved, report, request.answers);
  const question = questionBeforeWriting(evidence, project.root, request.answers, own.length > 0);
  if (question) return { question };

  const { statuses } = await judgeEntries(entries, entries, set.setup, evidence);
  const isCarriedOver = (_: unknown, index: number): boolean =>
    entries[index]?.file.path === out && (statuses[index]?.gap?.about ?? 'other') !== 'other';
  const kept = entries.filter(isCarriedOver);
  const rows = await rowsNotIgnoredElsewhere(evidence, entries, set, out);
  const home = { path: out, syntax: extension(out) === 'php' ? 'php' : 'neon' } as const;
  const generated = generateBaseline(evidence.located, project.root, home, { raw, dialect, rows, kept });

  const warning = report.cut ?? (own.length === 0 ? whyAlreadyIgnored(evidence.located) : null);
  const gaps = countGaps(statuses.filter(isCarriedOver));
  const notes = [
    ...(warning ? [fileProblem(null, warning, 'warning')] : []),
    ...classNotFoundProblems(evidence.located, "They are filed under the trait's own file, which PHPStan accepts too."),
  ];
  return { ...generated, entriesBefore: target ? own.length : null, notes, gaps };
}

/** Why an existing file must not be replaced by a baseline; null if it is one. */
function whyNotOverwritten(file: SetFile | undefined): string | null {
  if (file?.source.text.trim() === '') return null;
  if (file && file.includes.length > 0 && holdsOnlyIgnores(file))
    return 'This file includes others, which a generated baseline would lose. Name another for --out.';
  const root = file?.root;
  const isEmptyList = root?.kind === 'array' && entriesOf(root).length === 0;
  const hasList = isEmptyList || childAt(root, 'parameters', 'ignoreErrors') !== undefined;
  if (file?.role === 'package') return 'This file belongs to a package, or is not in force. Name another for --out.';
  const isBaseline = file && hasList && holdsOnlyIgnores(file) && !hasErrors(file.problems);
  return isBaseline
    ? null
    : 'This file exists and is not a baseline, so it is not overwritten. Name another for --out.';
}

/** To PHPStan, a second baseline is part of the config while it generates this one. */
function withOnlyBaseline(set: BaselineSet, out: string): BaselineSet {
  const roleOf = ({ path, role }: SetFile): SetFile['role'] =>
    path === out ? 'baseline' : role === 'baseline' ? 'config' : role;
  return { ...set, files: set.files.map((file) => ({ ...file, role: roleOf(file) })) };
}

function questionBeforeWriting(
  { located, question, made }: Evidence,
  root: string,
  answers: ReportAnswers,
  hasEntries: boolean,
): OpenQuestion | null {
  const unfit = whyForeign(located, root) ?? whyLossy(located, false) ?? whyRunFailed(located.report);
  if (unfit) return { about: 'unfit', reason: unfit };
  const { cut } = located.report;
  if (cut && answers.covers !== 'named') return { about: 'cut', reason: cut };
  if (!hasEntries) return null;
  const inForce = 'The report was made with the baseline in force, so it lacks the errors that the baseline hides.';
  return made === 'with' ? { about: 'kind', reason: inForce } : question;
}

/** The errors that the project's other entries leave. Those that PHPStan had in force have taken theirs already. */
async function rowsNotIgnoredElsewhere(
  { located, rows, filesWithNotices }: Evidence,
  entries: readonly Listed[],
  { setup }: BaselineSet,
  out: string,
): Promise<Uint32Array> {
  const others = entries.filter(({ file }) => file.path !== out && !filesWithNotices.has(file.path));
  const { hiddenBy, unsure } = await matchErrors(new IgnoreMatcher(await rulesOf(others, setup)), located, rows, setup);
  return rows.filter((row) => hiddenBy[row] === NONE || unsure.has(row));
}
