import { normalize } from '../../files/paths.ts';
import type { Report } from '../../reports/report.ts';
import { type BaselineDraft, type Listed, listEntries } from '../edit/draft.ts';
import { familyOf, type SetFile, type PhpstanSetup, topBaselines } from '../set.ts';
import { doubtAboutScope, incompleteness, namedFiles } from './coverage.ts';
import { whyForeign, whyLossy, whyOlder } from './fitness.ts';
import { type LocatedReport, locateReport } from './located.ts';
import { type ErrorMatches, NONE, IgnoreMatcher } from './matcher.ts';
import { isNotice, type Notice, noticeFinder, readNotice } from './notices.ts';
import { entryResolver, prepareRules, type IgnoreRule, shownPaths } from './rules.ts';

/** What the user says about a report, where the report cannot. */
export interface ReportAnswers {
  /** Whether the baseline was in force when the report was made. */
  made?: 'with' | 'without';
  /** Whether it speaks for the whole project, or only for the files that it names. */
  covers?: 'whole' | 'named';
}

/** What the user must say before a report can prove anything. An answer settles each but `unfit`. */
export interface OpenQuestion {
  about: 'kind' | 'scope' | 'cut' | 'unfit';
  reason: string;
}

/** What a report made with the baseline says of one rule, or of one member of its `paths`. */
export interface HiddenErrors {
  rule: IgnoreRule;
  /** All its hits, where PHPStan's notice or its silence tells. */
  hits: number | null;
  /** How many errors it keeps out of the report; a lower bound for a rule without a count. */
  hidden: number;
}

export interface Evidence {
  located: LocatedReport;
  /** The report's errors in PHPStan's order, without its notices about entries. */
  rows: Uint32Array;
  made: 'with' | 'without' | null;
  question: OpenQuestion | null;
  /** How many of its notices are about no entry that is there now. */
  strays: number;
  /** The saved entries applied to the report as it is, which for one made without them is the whole answer. */
  replay: { entries: readonly Listed[]; matcher: IgnoreMatcher; matches: ErrorMatches };
  /** By `keysOf` each saved rule. Empty for a report made without the baseline. */
  known: Map<string, HiddenErrors>;
  /** Why the lack of errors says nothing about a rule of a file; null if it does. */
  whyUnproven: (rule: IgnoreRule, file: SetFile) => string | null;
}

export function rulesOf(entries: readonly Listed[], setup: PhpstanSetup): Promise<IgnoreRule[]> {
  const resolvers = new Map<SetFile, ReturnType<typeof entryResolver>>();
  const resolved = entries.map(({ file, entry, item }) => {
    if (!resolvers.has(file)) resolvers.set(file, entryResolver(file, setup));
    return item?.unreadable ? null : resolvers.get(file)!(entry);
  });
  return prepareRules(resolved, setup);
}

/** A name for each of a rule's paths that lasts through edits which keep its meaning. */
export function keysOf(rule: IgnoreRule): string[] {
  const text = `${rule.literal ?? rule.rawMessage ?? rule.message}\0${rule.identifier}\0`;
  const paths = shownPaths(rule);
  return paths.length === 0 ? [text] : paths.map((path) => text + (rule.file ?? normalize(path)));
}

/** Works out what kind of report this is, by holding it against the entries as they are saved. */
export async function weighReport(saved: BaselineDraft, report: Report, answers: ReportAnswers): Promise<Evidence> {
  const { set } = saved;
  const entries = listEntries(saved);
  const [rules, located] = await Promise.all([rulesOf(entries, set.setup), locateReport(report, set.setup)]);
  const noticeCodes = report.message.values.map(isNotice);
  const rows = located.order.filter((row) => !noticeCodes[report.message.codes[row]!]);
  const matcher = new IgnoreMatcher(rules);
  const matches = matcher.apply(located, rows);

  const fileOf = (index: number): SetFile => entries[rules[index]!.sources[0]!.entry]!.file;
  const role = entries.some(({ file }) => file.role === 'baseline') ? 'baseline' : 'config';
  const texts = [...report.message.values.filter((_, code) => noticeCodes[code]), ...report.general];
  const { notices, strays } = attribute(texts, rules);
  const hasHidden = new Uint8Array(rules.length);
  for (const index of matches.hiddenBy) if (index !== NONE) hasHidden[index] = 1;
  const hiding = [...rules.keys()].filter((index) => hasHidden[index] && !notices.get(index)?.notice.counts);
  const seemsWith = strays > 0 || [...notices.keys()].some((index) => fileOf(index).role === role);
  const seemsWithout = hiding.some((index) => fileOf(index).role === role);
  const made =
    entries.length === 0
      ? 'without'
      : (answers.made ?? (seemsWith === seemsWithout ? null : seemsWith ? 'with' : 'without'));

  const judged = rules
    .map((rule, index) => ({ rule, hits: matcher.hits[index]! }))
    .filter((_, index) => fileOf(index).role === role);
  const cut = incompleteness(report);
  const question = ((): OpenQuestion | null => {
    const unfit = unfitness(located, rules, set.setup, made);
    if (unfit) return { about: 'unfit', reason: unfit };
    if (made === null) return { about: 'kind', reason: seemsWith ? MIXED_SIGNS : NO_SIGNS };
    if (cut) return answers.covers === 'named' ? null : { about: 'cut', reason: cut };
    const scope = made === 'without' && !answers.covers && doubtAboutScope(located, judged, set.setup);
    return scope ? { about: 'scope', reason: scope } : null;
  })();

  // A report "without the baseline" may still have been made with the config's own entries, or with a second baseline.
  const hit = new Set(hiding.map(fileOf));
  const families = [
    ...topBaselines(set).map((top) => familyOf(set, top)),
    set.files.filter((file) => file.role !== 'baseline'),
  ];
  const switchedOff = new Set(
    families
      .filter((family) => family.some((file) => hit.has(file) || (file.role === role && answers.made === 'without')))
      .flat()
      .map(({ path }) => path),
  );
  const isAnalysed = (file: string): boolean => located.files.has(file) || set.setup.isAnalysed(file);
  const isNew = (file: SetFile): boolean => !set.saved.has(file.path);
  const named = answers.covers === 'named' ? await namedFiles(located, set.setup) : null;

  function whyUnproven(rule: IgnoreRule, file: SetFile): string | null {
    if (question) return question.reason;
    if (made === 'with') return null;
    if (named && !named.has(rule.file ?? '')) return 'The report does not speak for its file.';
    if (rule.file !== null && !isAnalysed(rule.file)) return 'Its file is not among those that PHPStan analyses.';
    if (switchedOff.has(file.path) || isNew(file)) return null;
    return `No entry of ${file.path} fits an error, so the report may have been made with that file in force.`;
  }

  const silenceTells = (rule: IgnoreRule): boolean =>
    made === 'with' && !cut && !named && rule.reporting && (rule.file === null || isAnalysed(rule.file));
  const known = made === 'without' ? new Map<string, HiddenErrors>() : knowledgeOf(matcher, notices, silenceTells);
  return { located, rows, made, question, strays, replay: { entries, matcher, matches }, known, whyUnproven };
}

const NO_SIGNS =
  'No error in the report fits an entry, and PHPStan says nothing in it about the entries. The baseline hid them all, they are all fixed, or the report is of other code.';
const MIXED_SIGNS =
  'The report has errors that the baseline would hide, but also notices that PHPStan only gives with a baseline in force. The baseline may have changed since.';

function unfitness(
  located: LocatedReport,
  rules: IgnoreRule[],
  { root }: PhpstanSetup,
  made: Evidence['made'],
): string | null {
  const foreign = whyForeign(located, root, new Set(rules.map(({ file }) => file)));
  // Notices name their entries in full, so any format will do for them.
  if (foreign || made === 'with') return foreign;
  const needsIdentifiers = rules.some((rule) => rule.identifier !== undefined);
  return whyLossy(located, needsIdentifiers) ?? whyOlder(located, needsIdentifiers);
}

type Notices = Map<number, { notice: Notice; members: number[] | 'ambiguous' }>;

function attribute(texts: string[], rules: IgnoreRule[]): { notices: Notices; strays: number } {
  const notices: Notices = new Map();
  let strays = 0;
  let find: ReturnType<typeof noticeFinder> | undefined;
  for (const notice of texts.flatMap((text) => readNotice(text) ?? [])) {
    const named = (find ??= noticeFinder(rules))(notice);
    if (named.length === 0) strays++;
    for (const { index, members } of named)
      notices.set(index, { notice, members: named.length > 1 ? 'ambiguous' : members });
  }
  return { notices, strays };
}

/** What is taken to be known of each rule when there is no report: it hides as many errors as it says. */
export function assumedKnowledge(rules: readonly IgnoreRule[]): Map<string, HiddenErrors> {
  return knowledgeOf(new IgnoreMatcher(rules), new Map(), () => false);
}

function knowledgeOf(
  matcher: IgnoreMatcher,
  notices: Notices,
  silenceTells: (rule: IgnoreRule) => boolean,
): Map<string, HiddenErrors> {
  const known = new Map<string, HiddenErrors>();
  matcher.rules.forEach((rule, index) => {
    const { notice, members } = notices.get(index) ?? {};
    const allowed = rule.count ?? 1;
    keysOf(rule).forEach((key, member) => {
      let hits = silenceTells(rule) ? allowed : null;
      // Equal entries that PHPStan does not add up have one name, and a count that has changed since makes a notice stale.
      if (members === 'ambiguous' || known.has(key)) hits = null;
      else if (notice?.counts)
        hits = [notice.counts.expected, notice.counts.found].includes(allowed) ? notice.counts.found : null;
      else if (notice && (!rule.paths || members!.includes(member))) hits = 0;
      const shown = rule.count === undefined ? 0 : matcher.hits[index]!;
      known.set(key, { rule, hits, hidden: Math.max(0, Math.min(allowed, (hits ?? allowed) - shown)) });
    });
  });
  return known;
}
