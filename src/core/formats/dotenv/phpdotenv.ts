import { type Problem, ProblemError } from '../../base/problem.ts';
import { problemAt, type Source } from '../../files/source.ts';
import { Environment } from '../../php/environment.ts';
import { ArrayBuilder, NULL, scalarNode } from '../../tree/build.ts';
import type { Decoded, Node } from '../../tree/node.ts';
import { collectFault, type Line, linesOf, trimmedPart } from './dotenv.ts';
import { Expansion } from './expansion.ts';

/** One file by itself, with no process variables. */
export function decodeDotenv(source: Source): Decoded {
  const environment = new Environment();
  const problems = readPhpdotenv(source, environment);
  const values = new ArrayBuilder();
  for (const { name, key, value } of environment.assignments) values.set(name, value, key.start, key.end);
  return { root: values.build({ source, start: 0, end: source.text.length }), problems };
}

/** vlucas/phpdotenv 5, which Laravel uses. */
export function readPhpdotenv(source: Source, environment: Environment): Problem[] {
  const problems: Problem[] = [];
  for (const statement of statementsOf(source, problems)) {
    collectFault(problems, () => readStatement(statement, environment, problems));
  }
  return problems;
}

/** Whether a value goes on in the next line is decided by counting quotes, before anything is parsed. */
function* statementsOf(source: Source, problems: Problem[]): Generator<Line> {
  let open: Line | undefined;
  for (const line of linesOf(source)) {
    if (open) {
      if (line.text !== '"' && countQuotes(line.text) === 0) continue;
      yield { ...open, end: line.end, text: source.text.slice(open.start, line.end) };
      open = undefined;
    } else if (/^[^#]*="/.test(line.text) && countQuotes(line.text) < 2) open = line;
    else if (!/^\s*(?:#|$)/.test(line.text)) yield line;
  }
  const message = 'This quote is never closed, so this line and the rest of the file are silently dropped.';
  if (open) problems.push(source.problemAt(open.start + open.text.indexOf('="') + 1, message, 'warning'));
}

function countQuotes(line: string): number {
  return line.replaceAll('\\\\', '').match(/(?<=[^\\])"/g)?.length ?? 0;
}

function readStatement(line: Line, environment: Environment, problems: Problem[]): void {
  const equals = line.text.indexOf('=');
  const key = equals === -1 ? line : trimmedPart(line, 0, equals);
  const name = key.text.replace(/^export\s+(?=\S{2})/, '').replace(/^(["'])(.+)\1$/, '$2');
  if (!/^[\p{Ll}\p{Lu}\p{M}\p{N}_.]+$/u.test(name)) {
    const rule = 'a name holds only letters, digits, _ and dots';
    throw new ProblemError(problemAt(key, equals === -1 ? 'Expected NAME=value.' : `Invalid variable name: ${rule}.`));
  }
  const value =
    equals === -1 ? scalarNode(key, NULL) : readValue(name, trimmedPart(line, equals + 1), environment, problems);
  environment.assign({ name, key, value });
}

const ESCAPES = new Map(Object.entries({ '"': '"', '\\': '\\', $: '$', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));

function readValue(name: string, written: Line, environment: Environment, problems: Problem[]): Node {
  const { source, start, text } = written;
  const fail = (at: number, message: string) => new ProblemError(source.problemAt(start + at, message));
  const warn = (at: number, message: string) => problems.push(source.problemAt(start + at, message, 'warning'));
  const quote = /^["']/.exec(text)?.[0] ?? '';
  const dollars: number[] = [];
  let value = '';
  let at = quote.length;
  for (; at < text.length && (quote ? text[at] !== quote : !/[ \t-\r#]/.test(text[at]!)); at++) {
    let char = text[at]!;
    if (char === '$' && quote !== "'") dollars.push(value.length);
    if (char === '\r') char = text[at + 1] === '\n' ? '' : '\n';
    if (char === '\\' && quote === '"' && at + 1 < text.length) {
      const escaped = ESCAPES.get(text[++at]!);
      if (!escaped) throw fail(at - 1, `Unknown escape in ${name}. Double the backslash, or use single quotes.`);
      char = escaped;
    }
    value += char;
  }
  if (quote && at++ >= text.length) throw fail(0, `The value of ${name} lacks its closing quote.`);
  if (!/^\s*(?:#|$)/.test(text.slice(at))) {
    throw fail(at, quote ? `Text follows the closing quote of ${name}.` : `${name} holds a space, so it needs quotes.`);
  }
  if (!quote && text[at] === '#' && (at > 0 || (source.text[start - 1] === '=' && /\S/.test(text[1] ?? '')))) {
    warn(at, `This # starts a comment and cuts the value of ${name} short. Put the value in quotes to keep it.`);
  }
  const expansion = new Expansion(environment, { source, start, end: start + at });
  // From the right, which is how `${${KEY}}` comes to work.
  for (const dollar of dollars.toReversed()) {
    const [reference, other] = /^\$\{([\w.]+)\}/.exec(value.slice(dollar)) ?? [];
    if (!reference && /^\$\{\w+:[-=]/.test(value.slice(dollar)))
      warn(0, `phpdotenv knows no defaults, so \${…:-…} stays in ${name} as written.`);
    if (!reference) continue;
    const found = expansion.take(other!);
    if (found === undefined)
      warn(0, `${other} is not set before this line, so ${reference} stays in ${name} as written.`);
    else value = value.slice(0, dollar) + found + value.slice(dollar + reference.length);
  }
  return expansion.finish(value);
}
