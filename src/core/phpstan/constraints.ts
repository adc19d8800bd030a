/** Packages whose major version tells PHPStan's, each with how far it is ahead. */
const COMPANIONS: [RegExp, number][] = [
  [/^phpstan\/phpstan(?:-(?:deprecation-rules|doctrine|mockery|nette|phpunit|strict-rules|symfony))?$/, 0],
  [/^(?:larastan|nunomaduro)\/larastan$/, 1],
];

export function asksForPhpstan(required: Record<string, string>): boolean {
  return Object.keys(required).some((name) => COMPANIONS.some(([pattern]) => pattern.test(name)));
}

/** The version that composer.json pins PHPStan to; null for a range. */
export function pinnedVersion(required: Record<string, string>): string | null {
  return /^=*\s*v?(\d+\.\d+\.\d+)$/.exec(required['phpstan/phpstan']?.trim() ?? '')?.[1] ?? null;
}

/** The newest line that `composer install` could choose with no lock file. Each part is Infinity where it is free. */
export function newestAllowed(required: Record<string, string>): { major: number; minor: number } {
  let newest = { major: Infinity, minor: Infinity };
  for (const [name, constraint] of Object.entries(required)) {
    const ahead = COMPANIONS.find(([pattern]) => pattern.test(name))?.[1];
    if (ahead === undefined) continue;
    const [end = newest] = constraint
      .split(/\s*\|+\s*/)
      .map(upperEnd)
      .toSorted((a, b) => compare(b, a));
    const allowed = { major: end.major - ahead, minor: name === 'phpstan/phpstan' ? end.minor : Infinity };
    if (compare(allowed, newest) < 0) newest = allowed;
  }
  return newest;
}

type Line = ReturnType<typeof newestAllowed>;

function compare(a: Line, b: Line): number {
  return a.major - b.major || a.minor - b.minor || 0;
}

/** `^2.1` ends with the major version, `~2.1.3` and `2.1.*` with the minor one, and `<2.2` before it. */
function upperEnd(range: string): Line {
  const [, major, minor = '0', patch = '0'] = /<\s*v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(range) ?? [];
  if (major !== undefined) {
    if (patch !== '0') return { major: Number(major), minor: Number(minor) };
    return minor === '0'
      ? { major: Number(major) - 1, minor: Infinity }
      : { major: Number(major), minor: Number(minor) - 1 };
  }
  const [, sign, first, second, third] =
    /^([\^~]?)v?(\d+)(?:\.([\d*x]+))?(?:\.([\d*x]+))?(?:[@-]\w+)?$/.exec(range.trim()) ?? [];
  if (first === undefined) return { major: Infinity, minor: Infinity };
  const keepsMinor = /^\d+$/.test(second ?? '') && (sign === '' || (sign === '~' && third !== undefined));
  return { major: Number(first), minor: keepsMinor ? Number(second) : Infinity };
}
