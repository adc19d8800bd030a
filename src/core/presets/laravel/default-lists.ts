import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import type { Call, PhpFunction } from '../../php/host.ts';
import { unknownAt } from '../../php/values.ts';
import { ArrayBuilder, stringNode } from '../../tree/build.ts';
import type { ArrayNode } from '../../tree/node.ts';
import { COLLECTION, itemsOf, merged } from './collections.ts';
import { defaultClasses, defaultConfigSource, isInTable } from './defaults.ts';
import { frameworkFolderOf } from './framework.ts';
import { readLaravelVersion } from './version.ts';

const SUPPORT = 'src/Illuminate/Support';
const PROVIDERS = 'Illuminate\\Support\\DefaultProviders';

/** `ServiceProvider::defaultProviders()` and `Facade::defaultAliases()`. They differ by version, so they are read from vendor/, or else from our table. */
export function defaultLists(tree: FileTree): Record<string, PhpFunction> {
  const start = (className: string, file: string, list: string) => async (call: Call) =>
    call.object(
      className,
      (await readClassList(tree, `${SUPPORT}/${file}`, call)) ?? (await tabledList(tree, list, call)),
    );
  return {
    'Illuminate\\Support\\ServiceProvider::defaultProviders': start(PROVIDERS, 'DefaultProviders.php', 'providers'),
    'Illuminate\\Support\\Facades\\Facade::defaultAliases': start(COLLECTION, 'Facades/Facade.php', 'aliases'),
    [`${PROVIDERS}->merge`]: (call) => call.object(PROVIDERS, merged(itemsOf(call), call.array(0))),
    [`${PROVIDERS}->toArray`]: itemsOf,
  };
}

async function tabledList(tree: FileTree, list: string, call: Call): Promise<ArrayNode> {
  const version = await readLaravelVersion(tree);
  const items = new ArrayBuilder();
  if (!version || !isInTable(version)) {
    const { start } = call.span;
    const value = unknownAt(call.span, "The framework's own list is in vendor/.");
    return { ...items.build(call.span), entries: [{ key: 0, start, keyEnd: start, value, doubt: 'keys' }] };
  }
  const place = { source: defaultConfigSource(version.number), start: 0, end: 0 };
  for (const [key, className] of defaultClasses(version.number, list)) items.set(key, stringNode(place, className));
  return items.build(call.span);
}

/** The lines of the form `Name::class,` or `'Alias' => Name::class,` in one of the framework's classes. */
async function readClassList(tree: FileTree, file: string, call: Call): Promise<ArrayNode | null> {
  const source = (await readCachedSource(tree, `${await frameworkFolderOf(tree)}/${file}`))?.source;
  const items = new ArrayBuilder();
  const lines = [...(source?.text.matchAll(/^[ \t]+(?:'(\w+)' => )?([\w\\]+)::class,/gm) ?? [])];
  if (!source || lines.length === 0) return null;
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
