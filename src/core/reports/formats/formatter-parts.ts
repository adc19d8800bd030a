// What PHPStan's table and the formatters that replace it have in common.

/** The number of errors that a closing line gives. Null if there is none. */
export function totalIn(text: string): number | null {
  const total = /^ *(?:Error: +)?(?:\[ERROR\] )?Found (\d+) errors?\b/m.exec(text)?.[1];
  return total === undefined ? null : Number(total);
}

/** Tips that were printed one to a line, as JSON has them. */
export function joinTips(tips: readonly string[]): string | null {
  if (tips.length < 2) return tips[0] ?? null;
  return tips.map((tip) => `• ${tip.replace(/^• /, '')}`).join('\n');
}
