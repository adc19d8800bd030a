import type { ConfigNode } from '../../config/model.ts';
import { nodeAt, type Place } from '../../config/nodes.ts';
import { compilePattern } from '../../php/pcre/compile.ts';
import type { ClassIndex } from '../../php/project/class-index.ts';
import { stringOf } from '../../tree/node.ts';
import type { PhpstanResolution } from '../details.ts';
import { itemsOf } from '../ignores.ts';
import { BUILT_IN_EXCEPTIONS } from './built-in-exceptions.ts';
import { INCOMPLETE, type Reason, reasonOf } from './reason.ts';

type Verdict = 'checked' | 'unchecked' | 'unknown';

export interface ExceptionProbe {
  verdict: Verdict | 'custom';
  summary: string;
  reasons: Reason[];
  /** The class and all that it extends or implements, nearest first. */
  ancestry: { name: string; place: Place | null; isFound: boolean }[];
  caveats: string[];
}

interface KnownClass {
  name: string;
  /** What it extends and implements. */
  parents: string[];
  /** Null for one of PHP's own. */
  place: Place | null;
}

interface Lineage {
  name: string;
  ancestry: ExceptionProbe['ancestry'];
}

/** A line that fits for certain, or those that may. */
type Fit = { sure: Reason; through: string | null } | { maybe: Reason[] };

const DEFAULT_RESOLVER = /^@?\\?PHPStan\\Rules\\Exceptions\\DefaultExceptionTypeResolver$/;

/** Follows PHPStan's DefaultExceptionTypeResolver: the unchecked lists come first, and in each pair the patterns. */
export async function probeException(
  { root, phpstan }: PhpstanResolution,
  typed: string,
  index: ClassIndex,
): Promise<ExceptionProbe> {
  const lineage = await traceLineage(
    typed
      .trim()
      .replace(/^\\/, '')
      .replace(/::class$/, ''),
    index,
  );
  const { ancestry } = lineage;
  const caveats = phpstan?.isIncomplete ? [INCOMPLETE] : [];
  const unfound = ancestry.filter(({ isFound }) => !isFound).map(({ name }) => name);
  if (unfound.length > 0)
    caveats.push(
      `${unfound.join(' and ')} ${unfound.length > 1 ? 'were' : 'was'} not found in this folder, so the parents are not all known.`,
    );
  else if (!ancestry.some(({ name }) => name === 'Throwable')) caveats.push(`${lineage.name} is not a Throwable.`);
  const isEnforced = nodeAt(root, 'exceptions', 'check', 'missingCheckedExceptionInThrows');
  const byLists = decide(nodeAt(root, 'exceptions'), lineage);
  if (byLists.verdict === 'checked' && isEnforced?.kind === 'scalar' && !isEnforced.value) {
    caveats.push('A missing @throws is reported only once exceptions.check.missingCheckedExceptionInThrows is true.');
  }

  const resolver = nodeAt(phpstan?.services.find(({ key }) => key === 'exceptionTypeResolver')?.value, 'factory');
  if (!resolver || DEFAULT_RESOLVER.test(stringOf(resolver) ?? '')) return { ...byLists, ancestry, caveats };
  const fallback =
    byLists.verdict === 'unknown'
      ? ''
      : ` If it leaves this class to PHPStan's own lists, they make it ${byLists.verdict}.`;
  const reasons = [reasonOf('services.exceptionTypeResolver', resolver), ...byLists.reasons];
  return {
    verdict: 'custom',
    summary: `The resolver is PHP code, which Strata does not run.${fallback}`,
    reasons,
    ancestry,
    caveats,
  };
}

function decide(
  settings: ConfigNode | undefined,
  lineage: Lineage,
): { verdict: Verdict; summary: string; reasons: Reason[] } {
  const because = ({ through }: { through: string | null }): string =>
    through === null ? 'Its name fits this line.' : `It is a kind of ${through}.`;
  const unchecked = findFit(settings, 'unchecked', lineage);
  if ('sure' in unchecked) return { verdict: 'unchecked', summary: because(unchecked), reasons: [unchecked.sure] };
  const checked = findFit(settings, 'checked', lineage);
  const listsChecked = ['checkedExceptionRegexes', 'checkedExceptionClasses'].some(
    (key) => itemsOf(nodeAt(settings, key)).length > 0,
  );
  if (listsChecked && 'maybe' in checked && checked.maybe.length === 0) {
    return {
      verdict: 'unchecked',
      summary: 'The config lists its checked exceptions, and this is none of them.',
      reasons: [],
    };
  }
  const open = [...unchecked.maybe, ...('maybe' in checked ? checked.maybe : [])];
  if (open.length > 0)
    return { verdict: 'unknown', summary: 'It depends on whether it fits one of these lines.', reasons: open };
  if ('sure' in checked) return { verdict: 'checked', summary: because(checked), reasons: [checked.sure] };
  return {
    verdict: 'checked',
    summary: 'Every exception is checked unless a line makes it unchecked, and none does.',
    reasons: [],
  };
}

function findFit(settings: ConfigNode | undefined, side: 'checked' | 'unchecked', { name, ancestry }: Lineage): Fit {
  const maybe: Reason[] = [];
  const lines = (key: string): [Reason, string | undefined][] => {
    const list = nodeAt(settings, key);
    return (list?.kind === 'unknown' ? [list] : itemsOf(list)).map((node) => [
      reasonOf(`exceptions.${key}`, node),
      stringOf(node),
    ]);
  };
  for (const [reason, pattern] of lines(`${side}ExceptionRegexes`)) {
    const compiled = compilePattern(pattern ?? '');
    const fits = compiled.status === 'ok' ? compiled.matcher.test(name) : null;
    if (fits) return { sure: reason, through: null };
    if (fits === null) maybe.push(reason);
  }
  const isWhole = ancestry.every(({ isFound }) => isFound);
  for (const [reason, listed] of lines(`${side}ExceptionClasses`)) {
    const wanted = listed?.replace(/^\\/, '').toLowerCase();
    const through =
      ancestry.find((each) => each.name.toLowerCase() === wanted)?.name ??
      (!isWhole && wanted === 'throwable' ? 'Throwable' : undefined);
    if (through !== undefined) return { sure: reason, through: through === name ? null : through };
    if (!isWhole || listed === undefined) maybe.push(reason);
  }
  return { maybe };
}

async function findClass(name: string, index: ClassIndex): Promise<KnownClass | null> {
  const builtIn = BUILT_IN_EXCEPTIONS.get(name.toLowerCase());
  if (builtIn) return { ...builtIn, place: null };
  const found = await index.find(name, /exception|error/i);
  if (!found) return null;
  const { parent, interfaces, file, line } = found;
  return { name: found.name, parents: parent === null ? interfaces : [parent, ...interfaces], place: { file, line } };
}

async function traceLineage(typed: string, index: ClassIndex): Promise<Lineage> {
  const classes = new Map<string, KnownClass | string>();
  const queue = [typed];
  for (const name of queue) {
    if (classes.has(name.toLowerCase())) continue;
    const found = await findClass(name, index);
    classes.set(name.toLowerCase(), found ?? name);
    queue.push(...(found?.parents ?? []));
  }
  const ancestry = Array.from(classes.values(), (each) =>
    typeof each === 'string'
      ? { name: each, place: null, isFound: false }
      : { name: each.name, place: each.place, isFound: true },
  );
  return { name: ancestry[0]!.name, ancestry };
}
