/** The value at the end of a path of keys, in JSON of unknown shape. */
export function dig(value: unknown, ...keys: (string | number)[]): unknown {
  let found = value;
  for (const key of keys) {
    if (typeof found !== 'object' || found === null || !Object.hasOwn(found, key)) return undefined;
    found = (found as Record<string, unknown>)[key];
  }
  return found;
}

export function textAt(value: unknown, ...keys: (string | number)[]): string | null {
  const found = dig(value, ...keys);
  return typeof found === 'string' && found !== '' ? found : null;
}

export function listAt(value: unknown, ...keys: (string | number)[]): unknown[] {
  const found = dig(value, ...keys);
  return Array.isArray(found) ? found : [];
}

export function entriesAt(value: unknown, ...keys: (string | number)[]): [string, unknown][] {
  const found = dig(value, ...keys);
  return typeof found === 'object' && found !== null ? Object.entries(found) : [];
}
