/** `1,999`. Setting up `Intl` takes as long as reading a large baseline, so whole numbers go without it. */
export function formatCount(count: number): string {
  return Number.isSafeInteger(count) ? String(count).replace(/\B(?=(?:\d{3})+$)/g, ',') : count.toLocaleString('en-US');
}

/** `1 error`, `1,999 errors`. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** `12 of 1,999 errors`, or `1,999 errors` when nothing is hidden. */
export function shownOf(shown: number, total: number, one: string, many?: string): string {
  return `${shown === total ? '' : `${formatCount(shown)} of `}${countOf(total, one, many)}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return countOf(bytes, 'byte');
  const [size, unit] = bytes < 1024 * 1024 ? [bytes / 1024, 'kB'] : [bytes / (1024 * 1024), 'MB'];
  return `${formatCount(Number(size.toFixed(1)))} ${unit}`;
}
