import type { Advice } from '../core/explain/explain.ts';
import type { Phrase } from '../core/explain/fill.ts';
import { decodeText } from '../core/files/text.ts';
import { leadingDifferences, sentenceOf } from '../core/messages/diff/type-diff.ts';
import { type MessageFacts, readMessageLines } from '../core/messages/message-lines.ts';
import { readReport } from '../core/reports/read-report.ts';
import { errorsOf } from '../core/reports/report.ts';
import { type Explained, explained } from '../engine/message/explained.ts';
import { readInput, reportProblems } from './io.ts';
import { print, printJsonText } from './terminal.ts';
import { openWorkspace } from './workspace.ts';

export interface ExplainOptions {
  project?: string;
  root?: string;
  json?: boolean;
}

export async function explainMessages(message: string | undefined, { project, root, json }: ExplainOptions) {
  const workspace = await openWorkspace({ folder: project, root, reports: [] });
  const asked = message === undefined || message === '-' ? await readLines() : await readPasted(message);
  const answers: string[] = [];
  for (const facts of asked) {
    const answer = await explained(workspace, facts);
    answers.push(json ? JSON.stringify(toJson(facts.message, answer)) : toText(facts.message, answer));
  }
  if (answers.length === 0) return;
  if (json) printJsonText(answers.join('\n'));
  else print(answers.join('\n\n\n'));
}

/** Finds the errors in a table cell, a fence or any other paste. Text that shows none is itself the message. */
async function readPasted(text: string): Promise<MessageFacts[]> {
  const result = await readReport(new TextEncoder().encode(text), { name: 'message' });
  const errors = 'report' in result ? errorsOf(result.report) : [];
  return errors.length > 0 ? errors : [{ message: text, identifier: null, tip: null }];
}

async function readLines(): Promise<MessageFacts[]> {
  const { messages, problems } = readMessageLines('-', decodeText(await readInput('-')).text);
  reportProblems(problems);
  // Answers are paired with lines by position, so a gap would shift every later one.
  return problems.length > 0 ? [] : messages;
}

function toJson(message: string, { identifier, level, diff, explanation }: Explained) {
  const leading = diff ? leadingDifferences(diff).length : 0;
  const differences = (diff?.differences ?? []).map((difference) => ({
    certain: difference.verdict === 'fault',
    text: sentenceOf(difference),
    // An expected type that the message gives only in words has no place in it.
    marks: difference.marks.filter(({ end }) => end <= message.length).map(({ start, end }) => ({ start, end })),
  }));
  const { meaning, reportedBy, fixes, hints, ignore, link } = explanation;
  const advise = ({ text, code }: Advice) => ({ text: spell(text), code });
  return {
    message,
    identifier,
    level,
    faults: differences.slice(0, leading),
    doubts: differences.slice(leading),
    explanation: {
      meaning: meaning && spell(meaning),
      reportedBy: reportedBy && spell(reportedBy),
      fixes: fixes.map(advise),
      hints: hints.map((hint) => ({ title: hint.title, ...advise(hint) })),
      ignore: ignore && advise(ignore),
      link,
    },
  };
}

function toText(message: string, { identifier, diff, explanation }: Explained): string {
  const { inferred, meaning, reportedBy, fixes, hints, ignore, link } = explanation;
  const name = identifier === null ? [] : [`${identifier}${inferred ? ' (inferred)' : ''}`];
  const differences = (diff?.differences ?? []).map(
    (difference) => `${difference.verdict === 'fault' ? 'At fault' : 'Cannot tell'}: ${sentenceOf(difference)}`,
  );
  const paragraphs = [
    [message, ...name],
    differences,
    [
      meaning ? spell(meaning) : 'Strata has no explanation for this message.',
      ...(reportedBy ? [spell(reportedBy)] : []),
    ],
    ...[...fixes, ...hints, ...(ignore ? [ignore] : [])].map(adviceLines),
    link === null ? [] : [link],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function adviceLines({ text, code }: Advice): string[] {
  return [`- ${spell(text)}`, ...(code?.split('\n') ?? []).map((line) => `      ${line}`)];
}

function spell(phrases: readonly Phrase[]): string {
  return phrases.map(({ kind, text }) => (kind === 'text' ? text : `\`${text}\``)).join('');
}
