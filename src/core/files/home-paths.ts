// Only at the start of a path: `https://example.com/home/news` and `src/Users/List.php` name no home folder.
const START = String.raw`(?<=^|[^\w./\\~-]|:\/\/|\.\.)`;
const NAME = String.raw`[^\s/\\'"<>|:*?,;()[\]{}]+`;
// A baseline's patterns escape dots and dashes.
const ESCAPED_NAME = String.raw`${NAME}(?:\\+[.-]${NAME})*`;
const SLASH = String.raw`(?:\\{1,2}|\/)`;
const UNIX = String.raw`(?:\/var|\/usr|\/mnt\/[a-z])?\/(?:(?:home|Users)\/${ESCAPED_NAME}|root(?=\/))`;
// Windows names may hold spaces, which only a following slash tells from the words after the path.
const WINDOWS = String.raw`[A-Za-z]:${SLASH}[Uu]sers${SLASH}(?:${NAME}(?: ${NAME}){1,2}(?=${SLASH})|${NAME})`;
const HOME = new RegExp(`${START}(?:${UNIX}|${WINDOWS})`, 'g');

/** It starts with a slash so that an absolute path stays one. */
export const HOME_STAND_IN = '/~';

/** A quick look, which also works on JSON. */
export function mayHoldHomePath(text: string): boolean {
  return /\/(?:home|root)\/|sers[/\\]/.test(text);
}

/** `found` collects the home folders that were taken out. */
export function hideHomePaths(text: string, found?: Set<string>): string {
  if (!mayHoldHomePath(text)) return text;
  return text.replace(HOME, (home) => {
    found?.add(home);
    return HOME_STAND_IN;
  });
}

/** The same for every string of plain data, keys included. */
export function hideHomePathsIn<T>(value: T, found?: Set<string>): T {
  if (typeof value === 'string') return hideHomePaths(value, found) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => hideHomePathsIn(item, found)) as T;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value as Record<string, unknown>);
  return Object.fromEntries(
    entries.map(([key, item]) => [hideHomePaths(key, found), hideHomePathsIn(item, found)]),
  ) as T;
}
