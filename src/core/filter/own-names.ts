// Tells the project's own classes from PHP's and those of packages, by a table alone.
import { type Column, valueAt } from '../base/column.ts';
import { perOwner } from '../base/memo.ts';
import { analysisOf } from './analysis.ts';
import type { Table } from './table.ts';

/** Used only where no row shows a namespace to be the project's. */
const COMMON_PACKAGES = /^(?:Illuminate|Symfony|Doctrine|Psr|PHPUnit|Carbon|GuzzleHttp|Laminas|Nette|Cake|Mockery)\\/;

/** A class or function, and its members: `Shop\Order` of `Shop\Order::add($item)` and of `Shop\Order<int>|null`. */
export function ownerOf(name: string): string {
  return /^(?:\$this\(|static\()?([\w\\\x80-\uffff]*)/.exec(name)?.[1] ?? '';
}

/**
 * A test for whether a class or function is the project's. A class is if an error in the file of its name is about it,
 * and then so is all in the namespace that this file's folders map to.
 */
export function ownNameTest({ message, path }: Table): (name: string) => boolean {
  return testByColumns(message)(path);
}

const testByColumns = perOwner((message: Column) =>
  perOwner((path: Column<string | null>) => buildTest(message, path)),
);

function buildTest(message: Column, path: Column<string | null>): (name: string) => boolean {
  const { subject } = analysisOf(message).finish();
  const owners = subject.values.map((name) => ownerOf(name ?? ''));
  const [declared, namespaces] = [new Set<string>(), new Set<string>()];
  for (let row = 0; row < path.codes.length; row++) {
    const owner = valueAt({ values: owners, codes: subject.codes }, row);
    if (owner === '' || declared.has(owner)) continue;
    const text = valueAt(message, row);
    const namespace = mappedNamespace(owner, valueAt(path, row) ?? '');
    // Only the project's own code is checked for these.
    const isDeclaration = /^(?:Method|Function|Property) \S+ (?:has |should return |return type )/.test(text);
    if (isDeclaration || (namespace !== null && !text.includes('unknown '))) declared.add(owner);
    if (namespace && declared.has(owner)) namespaces.add(namespace);
  }
  return (name) => {
    if (declared.has(name)) return true;
    if (namespaces.size === 0) return name.includes('\\') && !COMMON_PACKAGES.test(name);
    return [...namespaces].some((namespace) => name.startsWith(namespace));
  };
}

/** `Shop\` for `Shop\Billing\Invoice` in `src/Billing/Invoice.php`. Null if the file is not named after the class. */
function mappedNamespace(className: string, path: string): string | null {
  const segments = className.split('\\');
  const folders = path.replace(/(?:\.class)?\.php$/, '').split('/');
  if (segments.pop() !== folders.pop()) return null;
  while (segments.length > 1 && segments.at(-1) === folders.pop()) segments.pop();
  return segments.map((segment) => `${segment}\\`).join('');
}
