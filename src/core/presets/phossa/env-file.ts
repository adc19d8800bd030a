import type { Problem } from '../../base/problem.ts';
import { join } from '../../files/paths.ts';
import { problemAt } from '../../files/source.ts';
import { collectFault, type DotenvDialect } from '../../formats/dotenv/dotenv.ts';
import { Expansion } from '../../formats/dotenv/expansion.ts';
import { matchPairs } from '../common/line-pairs.ts';

const PAIR = /^[ \t]*(?<name>[a-z_][\w.]*)\s*=\s*(?<value>[^\s#][^#\r\n]*)/dgim;

/** Phossa's own .env reader: quotes stay, `${__DIR__}` is known, and an unknown variable is refused. */
export function phossaEnv(root: string): DotenvDialect {
  return (source, environment) => {
    const problems: Problem[] = [];
    for (const { name, key, text, span } of matchPairs(source, PAIR, problems)) {
      const expansion = new Expansion(environment, span);
      const expand = (written: string, other: string): string => {
        if (other === '__DIR__' || other === '__FILE__') return other === '__DIR__' ? root : join(root, source.path);
        const found = other.startsWith('_SERVER.') ? environment.process.get(other.slice(8)) : expansion.take(other);
        if (found === undefined) problems.push(problemAt(span, `${written} is not set, which phossa refuses.`));
        return found ?? written;
      };
      if (/^["']/.test(text)) problems.push(problemAt(span, `The quotes become part of ${name}.`, 'warning'));
      collectFault(problems, () => {
        environment.assign({ name, key, value: expansion.finish(text.replace(/\$\{([a-z_][\w.]*)\}/gi, expand)) });
      });
    }
    return problems;
  };
}
