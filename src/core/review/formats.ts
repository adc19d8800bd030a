import { countOf, formatCount } from '../base/numbers.ts';
import { formatProblem } from '../base/problem.ts';
import { type EntryChange, formatAllowance, type PlainEntry } from '../baseline/compare/diff.ts';
import { join } from '../files/paths.ts';
import { shortHash } from '../git/git.ts';
import { NodeJson, writeJson } from '../php/write-json.ts';
import { code } from '../reports/export/markdown.ts';
import type { ValueChange } from './config-changes.ts';
import {
  describeChange,
  describeEnvironments,
  describePlace,
  describeTotals,
  failuresOf,
  grownEntries,
  type Review,
  type ReviewedChange,
  shrunkEntries,
  verdictOf,
} from './review.ts';

/** Sets text that came from the project, so that the format cannot take it for anything else. */
type Quote = (text: string) => string;

interface Section {
  title: string;
  lines: string[];
}

const words = (...parts: (string | null | false)[]): string => parts.filter(Boolean).join(' ');

function entryLine({ path, message, identifier }: PlainEntry, quote: Quote): string {
  return words(path && `${quote(path)}:`, message && quote(message), identifier && `[${quote(identifier)}]`);
}

function sectionsOf(review: Review, quote: Quote): Section[] {
  const countLine = (change: EntryChange): string =>
    `${formatAllowance(change.before)} -> ${formatAllowance(change.after)} ${entryLine(change, quote)}`;
  const changeLine = (change: ReviewedChange): string => {
    const environments = describeEnvironments(change);
    const place = `(${quote(describePlace(change))})`;
    return words(
      quote(describeChange(change, review.root)),
      environments && quote(environments),
      place,
      change.loosens,
    );
  };
  const errorLines = (review.errors ?? []).map((error) => entryLine({ ...error, path: describePlace(error) }, quote));
  const configLines = (isPhpstans: boolean): string[] =>
    review.config.filter(({ preset }) => (preset === 'phpstan') === isPhpstans).map(changeLine);
  return [
    { title: 'Errors that nothing hides', lines: errorLines },
    { title: 'Added to the baseline', lines: grownEntries(review).map(countLine) },
    { title: "Changed in PHPStan's config", lines: configLines(true) },
    { title: "Changed in the application's config", lines: configLines(false) },
    { title: 'Taken out of the baseline', lines: shrunkEntries(review).map(countLine) },
    {
      title: 'Baselined in the changed files',
      lines: review.touched.map((entry) => `${formatAllowance(entry.count)}x ${entryLine(entry, quote)}`),
    },
  ].filter(({ lines }) => lines.length > 0);
}

function summaryOf({ base, changedFiles, baseline }: Review, quote: Quote): string {
  const since = `since ${shortHash(base.commit)}, the merge base with ${quote(base.revision)}.`;
  return words(`${countOf(changedFiles.length, 'file')} changed ${since}`, baseline && describeTotals(baseline));
}

function firstLines(lines: string[], most: number): string[] {
  return lines.length <= most ? lines : [...lines.slice(0, most), `and ${formatCount(lines.length - most)} more`];
}

const oneLine: Quote = (text) => text.replace(/\s*[\r\n]\s*/g, ' ').replace(/\p{Cc}/gu, '\ufffd');

const MOST_TEXT_LINES = 200;

function toText(review: Review): string {
  const blocks = sectionsOf(review, oneLine).map(({ title, lines }) =>
    [`${title} (${formatCount(lines.length)})`, ...firstLines(lines, MOST_TEXT_LINES)].join('\n  '),
  );
  return [summaryOf(review, oneLine), ...blocks, verdictOf(review)].join('\n\n');
}

// GitHub takes 65,536 characters in a comment, and there are seven sections at most.
const SECTION_CHARACTERS = 8000;

function toMarkdown(review: Review): string {
  const quote: Quote = (text) => code(oneLine(text));
  const problems = { title: 'Problems', lines: review.problems.map((problem) => quote(formatProblem(problem))) };
  const sections = [...(problems.lines.length > 0 ? [problems] : []), ...sectionsOf(review, quote)];
  const blocks = sections.map(({ title, lines }) => {
    let room = SECTION_CHARACTERS;
    const fitting = lines.filter((line) => (room -= line.length + 3) >= 0).length;
    const items = firstLines(lines, fitting).map((line) => `- ${line}`);
    return `#### ${title} (${formatCount(lines.length)})\n\n${items.join('\n')}`;
  });
  return [`### ${verdictOf(review)}`, summaryOf(review, quote), ...blocks].join('\n\n');
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent).replace(/\p{Cc}/gu, '\ufffd');
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub shows on the lines of a pull request. */
function toGithub(review: Review): string {
  const annotate = (level: string, title: string, file: string | null, line: number | null, text: string): string => {
    const properties = [
      ...(file === null ? [] : [`file=${escapeProperty(join(review.prefix, file))}`]),
      ...(file === null || line === null ? [] : [`line=${line}`]),
      `title=${escapeProperty(title)}`,
    ];
    return `::${level} ${properties.join(',')}::${escapeData(text)}`;
  };
  const textOf = ({ message, identifier }: Omit<PlainEntry, 'path'>): string =>
    words(message, identifier && `[${identifier}]`);
  const summary = `${verdictOf(review)} ${summaryOf(review, oneLine)}`;
  return [
    ...(review.errors ?? []).map((error) => annotate('error', 'PHPStan', error.file, error.line, textOf(error))),
    ...grownEntries(review).map((change) => {
      const title = `Added to the baseline (${formatAllowance(change.before)} -> ${formatAllowance(change.after)})`;
      return annotate('error', title, change.path, null, textOf(change));
    }),
    ...review.problems.map(({ severity, file, line, message }) =>
      annotate(severity === 'note' ? 'notice' : severity, 'Strata', file, line, message),
    ),
    ...review.config.map((change) => {
      const title = change.loosens ? `This ${change.loosens}` : 'Changed config';
      const text = words(describeChange(change, review.root), describeEnvironments(change));
      // A built-in layer is no file, and the line of a removed value is one of the earlier text.
      const [file, line] = [change.line === null ? null : change.file, change.after && change.line];
      return annotate(change.loosens ? 'warning' : 'notice', title, file, line, text);
    }),
    // GitHub shows only the first few notices of a step.
    annotate('notice', 'Strata', null, null, summary),
    ...review.touched.map((entry) => annotate('notice', 'Baselined in this file', entry.path, null, textOf(entry))),
  ].join('\n');
}

/** A change for `writeJson`. `kind` tells a value that is null from one that is not there. */
export function changeToJson<Change extends ValueChange>({ path, before, after, ...rest }: Change) {
  const kind = before && after ? 'changed' : after ? 'added' : 'removed';
  return { path, before: before && new NodeJson(before), after: after && new NodeJson(after), kind, ...rest };
}

function toJson(review: Review): string {
  const { base, changedFiles, errors, baseline, config, touched, problems } = review;
  return writeJson({
    passed: failuresOf(review).length === 0,
    base,
    changedFiles,
    errors,
    baseline: baseline && { grew: grownEntries(review).length > 0, ...baseline },
    config: config.map(changeToJson),
    touched,
    problems,
  });
}

export const REVIEW_FORMATS = { text: toText, markdown: toMarkdown, github: toGithub, json: toJson };

export type ReviewFormat = keyof typeof REVIEW_FORMATS;
