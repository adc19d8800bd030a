const OPENING = ' (in context of ';
/** As older and newer PHPStan name an anonymous class. No `class` goes before either. */
const ANONYMOUS = /^anonymous class$|@anonymous/;

/** Parts `a.php (in context of class B)`. Formats that take the whole for a path write `B` with slashes. */
export function splitContext(place: string): { file: string; context: string | null } {
  const at = place.endsWith(')') ? place.indexOf(OPENING) : -1;
  if (at === -1) return { file: place, context: null };
  const context = place.slice(at + OPENING.length, -1).replace(/^class /, '');
  return { file: place.slice(0, at), context: context.includes('@') ? context : context.replaceAll('/', '\\') };
}

/** The key under which PHPStan's JSON lists an error. */
export function joinContext(file: string, context: string | null): string {
  return context === null ? file : `${file}${OPENING}${ANONYMOUS.test(context) ? '' : 'class '}${context})`;
}
