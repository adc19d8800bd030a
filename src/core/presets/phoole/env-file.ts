import type { Problem } from '../../base/problem.ts';
import { delimitedSyntax, type Part } from '../../config/references/syntax.ts';
import type { Source } from '../../files/source.ts';
import { collectFault } from '../../formats/dotenv/dotenv.ts';
import { Expansion } from '../../formats/dotenv/expansion.ts';
import type { Environment } from '../../php/environment.ts';
import { stringNode } from '../../tree/build.ts';
import { matchPairs, type Pair } from '../common/line-pairs.ts';

const PAIR =
  /^[ \t]*(?<name>[^#\s=]+)\s*=\s*(?!\s)(?<value>[^"'#\s][^#\n]*|"(?:\\"|[^\n])*?"|'(?:\\'|[^\n])*?')?[ \t]*(?:#.*)?$/dgm;
const syntax = delimitedSyntax('${', '}');

/** phoole/env: quotes are dropped but protect nothing, and `${X:-default}` and `${X:=default}` are known. */
export function readPhooleEnv(source: Source, environment: Environment): Problem[] {
  const problems: Problem[] = [];
  for (const pair of matchPairs(source, PAIR, problems)) collectFault(problems, () => assign(pair, environment));
  return problems;
}

function assign({ name, key, text, span }: Pair, environment: Environment): void {
  const expansion = new Expansion(environment, span);
  const expand = (part: Part): string => {
    if (typeof part === 'string') return part;
    const [, other = '', operator, fallback] = /^(.*?)(?::([-=])(.*))?$/s.exec(part.name.map(expand).join(''))!;
    const found = expansion.take(other, fallback !== undefined);
    if (found === undefined && operator === '=')
      environment.assign({ name: other, key, value: stringNode(span, fallback!) });
    return found ?? fallback ?? '';
  };
  const unquoted = /^["']/.test(text) ? text.slice(1, -1) : text;
  environment.assign({ name, key, value: expansion.finish((syntax(unquoted) ?? [unquoted]).map(expand).join('')) });
}
