import { childrenOf, inLayer } from '../../config/nodes.ts';
import { dirname, normalize } from '../../files/paths.ts';
import { type Span, textOf } from '../../files/source.ts';
import { childAt, isList, stringOf } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { expandEarly } from '../expand.ts';
import type { ConfigFile } from './config-file.ts';

/** The absolute paths that a file includes, each with the place that names it. */
export function* includesOf(
  { path, content, layer }: ConfigFile,
  context: Context,
): Generator<[path: string, at: Span]> {
  const { findings, disk } = context;
  const written = childAt(content, 'includes') ?? childAt(content, 'includes!');
  if (!written || (written.kind === 'scalar' && written.value === null)) return;
  const isPlainList =
    written.kind === 'array' &&
    !childAt(content, 'includes!') &&
    (isList(written) || written.entries.some(({ value }) => value.kind === 'unknown'));
  if (!isPlainList && written.kind !== 'unknown') {
    findings.isIncomplete = true;
    return findings.report(written, 'includes must be a plain list of files, each on a line that starts with "- ".');
  }
  const expanded = expandEarly(inLayer(written, layer.id), 'includes', context);
  for (const item of expanded.kind === 'array' ? childrenOf(expanded).map(({ value }) => value) : [expanded]) {
    const name = stringOf(item);
    if (name?.includes('\\') && !/^[a-z]:/i.test(name))
      findings.report(item, 'PHPStan follows a backslash in an include on Windows only. Write /.', 'warning');
    if (name !== undefined)
      yield [/^(?:[a-z]+:)?[/\\]/i.test(name) ? normalize(name) : disk.resolve(dirname(path), `./${name}`), item];
    else if (item.kind === 'unknown') {
      findings.isIncomplete = true;
      findings.doubt(
        `The include ${textOf(item).split('\n')[0]} of ${layer.label} is left out. ${item.reason}`,
        layer.id,
      );
    } else findings.report(item, 'An include must be the path of a file.');
  }
}
