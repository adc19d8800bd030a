import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import type { Call, PhpFunction } from '../../php/host.ts';
import { unknownAt } from '../../php/values.ts';
import { ArrayBuilder, stringNode } from '../../tree/build.ts';
import type { ArrayNode } from '../../tree/node.ts';
import { COLLECTION, itemsOf, merged } from './collections.ts';
import { frameworkFolderOf } from './framework.ts';

const SUPPORT = 'src/Illuminate/Support';
const PROVIDERS = 'Illuminate\\Support\\DefaultProviders';

/** `ServiceProvider::defaultProviders()` and `Facade::defaultAliases()`. They differ by version, so they are read from vendor/. */
export function defaultLists(tree: FileTree): Record<string, PhpFunction> {
  const start = (className: string, file: string) => async (call: Call) =>
    call.object(className, await readClassList(tree, `${SUPPORT}/${file}`, call));
  return {
    'Illuminate\\Support\\ServiceProvider::defaultProviders': start(PROVIDERS, 'DefaultProviders.php'),
    'Illuminate\\Support\\Facades\\Facade::defaultAliases': start(COLLECTION, 'Facades/Facade.php'),
    [`${PROVIDERS}->merge`]: (call) => call.object(PROVIDERS, merged(itemsOf(call), call.array(0))),
    [`${PROVIDERS}->toArray`]: itemsOf,
  };
}

/** The lines of the form `Name::class,` or `'Alias' => Name::class,` in one of the framework's classes. */
async function readClassList(tree: FileTree, file: string, call: Call): Promise<ArrayNode> {
  const source = (await readCachedSource(tree, `${await frameworkFolderOf(tree)}/${file}`))?.source;
  const items = new ArrayBuilder();
  const lines = [...(source?.text.matchAll(/^[ \t]+(?:'(\w+)' => )?([\w\\]+)::class,/gm) ?? [])];
  if (!source || lines.length === 0) {
    const { start } = call.span;
    const value = unknownAt(call.span, "The framework's own list is in vendor/.");
    return { ...items.build(call.span), entries: [{ key: 0, start, keyEnd: start, value, doubt: 'keys' }] };
  }
  const namespace = /^namespace ([\w\\]+);/m.exec(source.text)?.[1];
  const imports = Array.from(source.text.matchAll(/^use ([\w\\]+);/gm), (match) => match[1]!);
  for (const { index, 0: line, 1: alias, 2: name } of lines) {
    const imported = imports.find((each) => each.endsWith(`\\${name}`));
    const className = name!.startsWith('\\') ? name!.slice(1) : (imported ?? `${namespace}\\${name}`);
    const value = stringNode({ source, start: index + line.search(/\S/), end: index + line.length - 1 }, className);
    if (alias) items.set(alias, value);
    else items.push(value);
  }
  return items.build(call.span);
}
