import { readCachedSource } from '../../config/source-cache.ts';
import { Source } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import type { Loader } from '../common/loader.ts';

const TAGGED = /!php\/(?:const|enum) +['"]?(\\?(?:\w+\\)*\w+::\w+(?:->value)?)/g;

/** The values of the class constants and enum cases that a YAML file names, as far as the project's classes tell. */
export async function classConstantsOf(loader: Loader, file: string): Promise<Map<string, Node>> {
  const text = (await readCachedSource(loader.tree, file).catch(() => null))?.source.text ?? '';
  const constants = new Map<string, Node>();
  for (const name of new Set(Array.from(text.matchAll(TAGGED), (match) => match[1]!))) {
    const { evaluatePhp } = await import('../../php/evaluate.ts');
    const question = new Source(file, `<?php return ${name};`);
    const { root } = await evaluatePhp(question, loader.hostFor(question));
    if (root?.kind === 'scalar' || root?.kind === 'opaque')
      constants.set(name, { ...root, via: root.via?.filter(({ span }) => span?.source !== question) });
  }
  return constants;
}
