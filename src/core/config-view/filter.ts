import { type ConfigDocument, holdsEntries, isLeaf, isOwnLayer, type Setting } from './document.ts';
import { compileSearch } from './search.ts';

export interface KeyFilter {
  query: string;
  /** Only what this layer touched, or `''`. It takes the place of `own`. */
  layer: string;
  /** Only what the project's files and variables set. */
  own: boolean;
  /** A key is shown if it is any of those that are on. */
  overridden: boolean;
  redundant: boolean;
  changed: boolean;
}

/** A key that passes the filter, or lies above one that does. */
export interface Match {
  setting: Setting;
  children: Match[];
  /** How many keys at and below it pass. */
  count: number;
}

export function countValues(setting: Setting): number {
  return isLeaf(setting) ? 1 : setting.children!.reduce((sum, child) => sum + countValues(child), 0);
}

export function isOverriding({ history }: Setting): boolean {
  return history?.some((step) => step.lost) ?? false;
}

/** `leftOut` counts the values that fit but for their layer. */
export function filterKeys({ preset, root, layers }: ConfigDocument, filter: KeyFilter): Match & { leftOut: number } {
  const search = compileSearch(filter.query);
  const own = new Set(layers.filter(isOwnLayer).map(({ id }) => id));
  const builtIn = new Set(layers.filter(({ kind }) => kind === 'built-in').map(({ id }) => id));
  const isChosen = filter.layer ? (id: string) => id === filter.layer : filter.own ? (id: string) => own.has(id) : null;
  const hasSwitch = filter.overridden || filter.redundant || filter.changed;
  let leftOut = 0;

  function isFromChosen({ layer, history, chain, change }: Setting): boolean {
    if (!isChosen || isChosen(layer) || (change && !filter.layer)) return true;
    if (history?.some((step) => isChosen(step.layer))) return true;
    const variables = chain?.filter(({ kind }) => kind === 'variable') ?? [];
    if (filter.layer) return variables.some(({ place }) => place?.file === filter.layer);
    // A package's default that reads a variable of the project is the project's doing. So is one of Laravel's.
    return (preset === 'laravel' || !builtIn.has(layer)) && variables.some(({ value }) => value !== null);
  }

  function fitsSwitch(setting: Setting): boolean {
    if (filter.changed && setting.change) return true;
    if (filter.overridden && isOverriding(setting)) return true;
    return (
      filter.redundant &&
      (setting.history?.some((step) => step.action === 'unchanged' && (isChosen?.(step.layer) ?? true)) ?? false)
    );
  }

  function visit(setting: Setting, path: string, isSwitched: boolean): Match | null {
    const fitsHere = isSwitched || fitsSwitch(setting);
    if (isLeaf(setting)) {
      if (!fitsHere || (search && !search(path, setting.text))) return null;
      if (isFromChosen(setting)) return { setting, children: [], count: 1 };
      leftOut++;
      return null;
    }
    // The items of a list that was replaced whole have no history of their own.
    const match = below(setting, path, !hasSwitch || (fitsHere && setting.children!.every((child) => !child.history)));
    if (match.count > 0) return match;
    const lostHere = setting.history?.some(
      (step) => (step.lost || step.action === 'unchanged') && isChosen?.(step.layer),
    );
    return lostHere && fitsHere && (!search || search(path)) ? { ...match, count: 1 } : null;
  }

  function below(setting: Setting, path: string, isSwitched: boolean): Match {
    const match: Match = { setting, children: [], count: 0 };
    for (const child of setting.children ?? []) {
      const childPath = search ? (path && `${path}.`) + child.key : '';
      const found = visit(child, childPath, isSwitched);
      if (!found) continue;
      match.children.push(found);
      match.count += holdsEntries(setting) ? 1 : found.count;
    }
    return match;
  }

  return { ...below(root, '', !hasSwitch), leftOut };
}
