import type { Problem } from '../../base/problem.ts';
import type { Source } from '../../files/source.ts';
import { type Line, linesOf, trimmedPart } from '../../formats/dotenv/dotenv.ts';
import type { Environment } from '../../php/environment.ts';
import { stringNode } from '../../tree/build.ts';
import { stringOf, type Via } from '../../tree/node.ts';

/** CodeIgniter's own `DotEnv`: `name = value`, one a line, where the first value that is not empty stays. */
export function readCodeigniterDotenv(source: Source, environment: Environment): Problem[] {
  const problems: Problem[] = [];
  for (const line of linesOf(source)) {
    const equals = line.text.indexOf('=');
    if (equals === -1 || line.text.trim().startsWith('#')) continue;
    const key = trimmedPart(line, 0, equals);
    const name = key.text.replace(/^export[ \t]+/, '').replace(/['"]/g, '');
    const written = trimmedPart(line, equals + 1);
    const value = /^['"]/.test(written.text) ? unquote(written) : withoutComment(written);
    const earlier = stringOf(environment.assignments.findLast((each) => each.name === name)?.value);
    if (!/^['"]/.test(written.text) && /\s/.test(value.text)) {
      problems.push(source.problemAt(value.start, 'A value with a space in it needs quotes.'));
    } else if (earlier && earlier !== '0') {
      problems.push(source.problemAt(key.start, `${name} is set further up, and the first value stays.`, 'warning'));
    } else {
      const via: Via[] = [];
      const text = value.text.replace(/\$\{([\w.]+)\}/g, (reference, other: string) => {
        const reading = environment.read(other, value, true);
        via.push(...reading.via);
        return reading.text ?? reference;
      });
      environment.assign({ name, key, value: stringNode(value, text, via.length > 0 ? via : undefined) });
    }
  }
  return problems;
}

function withoutComment(written: Line): Line {
  const comment = written.text.indexOf(' #');
  return comment === -1 ? written : trimmedPart(written, 0, comment);
}

/** What follows the closing quote is dropped. A value whose quote is not closed keeps it. */
function unquote(written: Line): Line {
  const quote = written.text.charAt(0);
  const match = new RegExp(String.raw`^${quote}((?:[^${quote}\\]|\\[\\${quote}])*)${quote}`).exec(written.text);
  const text = (match?.[1] ?? written.text).replaceAll(`\\${quote}`, quote).replaceAll('\\\\', '\\');
  return { ...written, end: match ? written.start + match[0].length : written.end, text };
}
