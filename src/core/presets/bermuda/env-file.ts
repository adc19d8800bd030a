import type { Problem } from '../../base/problem.ts';
import { problemAt, type Source } from '../../files/source.ts';
import { linesOf, trimmedPart } from '../../formats/dotenv/dotenv.ts';
import type { Environment } from '../../php/environment.ts';
import { stringNode } from '../../tree/build.ts';

const ESCAPES = Object.entries({ '\\n': '\n', '\\r': '\r', '\\t': '\t', '\\"': '"', '\\\\': '\\' });

/** One `NAME=value` to a line: no `export`, no references, no comment after a value. */
export function readBermudaEnv(source: Source, environment: Environment): Problem[] {
  const problems: Problem[] = [];
  for (const line of linesOf(source)) {
    if (/^\s*(?:#|0?\s*$)/.test(line.text)) continue;
    if (!/^\s*[a-z_]\w*\s*=/i.test(line.text)) {
      problems.push(problemAt(line, 'Expected NAME=value: bermuda knows neither export nor values of several lines.'));
      continue;
    }
    const equals = line.text.indexOf('=');
    const key = trimmedPart(line, 0, equals);
    const written = trimmedPart(line, equals + 1);
    const surprise = surpriseOf(written.text);
    if (surprise) problems.push(problemAt(written, `In ${key.text}, ${surprise}.`, 'warning'));
    environment.assign({ name: key.text, key, value: stringNode(written, unquote(written.text)) });
  }
  return problems;
}

function unquote(text: string): string {
  if (text === '0') return '';
  if (!/^(["']).*\1$/s.test(text)) return text;
  const inner = text.slice(1, -1);
  return text[0] === '"' ? ESCAPES.reduce((result, [escape, char]) => result.replaceAll(escape, char), inner) : inner;
}

function surpriseOf(text: string): string | null {
  if (text === '0') return 'an unquoted 0 becomes an empty string';
  if (/\s#/.test(text) && !/["']$/.test(text)) return 'the comment becomes part of the value';
  if (/^0[0-7]{2,}$/.test(text)) return 'env() reads the leading zero as octal';
  return /\$\{\w+\}/.test(text) ? '${…} is not expanded' : null;
}
