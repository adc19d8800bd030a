import type { FileTree } from '../../files/file-tree.ts';
import { readComposer, readInstalledPackages, readLockedPackages } from '../../php/project/composer.ts';

const PACKAGE = 'laravel/framework';
/** Stands for the last minor or patch release, whichever that is. */
const LAST = 999;

export interface LaravelVersion {
  /** Comparable, as `versionNumber` gives it. */
  number: number;
  major: number;
  /** `12.4.1`, or `12.x` for the newest release that a constraint allows. */
  name: string;
}

/** `11.0.7` as 11000007. Parts that are left out are 0. */
export function versionNumber(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map(Number);
  return (major * 1000 + minor) * 1000 + patch;
}

/** The version that is installed, or else the one that `composer install` would bring. Null if nothing tells. */
export async function readLaravelVersion(tree: FileTree): Promise<LaravelVersion | null> {
  const composer = await readComposer(tree);
  for (const read of [readInstalledPackages, readLockedPackages]) {
    const written = (await read(tree, composer)).find(({ name }) => name === PACKAGE)?.version;
    const version = written && newestAllowedBy(written);
    if (version) return version;
  }
  const constraint = composer.require[PACKAGE] ?? composer.requireDev[PACKAGE] ?? '';
  const choices = constraint.split(/\|+/).map((choice) => newestAllowedBy(choice.trim()));
  return choices.reduce((newest, each) => (newest && each && each.number <= newest.number ? newest : each));
}

/** For `^12.1`, `~12.1.3`, `12.*`, `12.x-dev` and `12.1.3`. Null for an open range or a branch. */
function newestAllowedBy(constraint: string): LaravelVersion | null {
  const [, operator, digits, wildcard] = /^([~^]?)v?(\d+(?:\.\d+){0,2})(\.[*x])?(?:[-@]\w+)?$/.exec(constraint) ?? [];
  if (digits === undefined) return null;
  const parts = digits.split('.').map(Number);
  let fixed = parts;
  if (operator === '^') fixed = parts.slice(0, 1);
  else if (operator === '~') fixed = parts.slice(0, Math.max(parts.length - 1, 1));
  else if (!wildcard) fixed = [...parts, 0, 0].slice(0, 3);
  const [major = 0, minor = LAST, patch = LAST] = fixed;
  const name = fixed.join('.') + (fixed.length < 3 ? '.x' : '');
  return { number: versionNumber(`${major}.${minor}.${patch}`), major, name };
}
