const BACKSLASH = 92;

/** Past the end, `charCodeAt` gives NaN and throws the optimised caller back to the interpreter. This gives 0. */
export function codeAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? text.charCodeAt(at) : 0;
}

export function isSpace(code: number): boolean {
  return code < 0x80 ? code === 32 || (code >= 9 && code <= 13) : /\s/.test(String.fromCharCode(code));
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLower(code: number): boolean {
  return code >= 97 && code <= 122;
}

/** As in PHP, anything outside ASCII may be part of a name. */
export function isNameStart(code: number): boolean {
  return isLower(code | 32) || code === 95 || (code >= 0x80 && !isSpace(code));
}

export function identifierEnd(text: string, start: number): number {
  let at = start;
  for (let code = codeAt(text, at); isNameStart(code) || isDigit(code); code = codeAt(text, at)) at++;
  return at;
}

export function startsName(text: string, at: number): boolean {
  const code = codeAt(text, at);
  return isNameStart(code === BACKSLASH ? codeAt(text, at + 1) : code);
}

/** The end of `App\Order` or `non-empty-list`. */
export function nameEnd(text: string, start: number): number {
  let at = identifierEnd(text, start);
  for (;;) {
    const code = codeAt(text, at);
    if ((code !== BACKSLASH && code !== 45) || !isNameStart(codeAt(text, at + 1))) return at;
    at = identifierEnd(text, at + 1);
  }
}

/** Where a sticky pattern stops matching, or `start` if it does not match there. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

export function numberEnd(text: string, start: number): number {
  return matchEnd(NUMBER, text, start);
}

/** The end of the string that opens at `start`, or `start` if it is never closed. */
export function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  let lastEscapedQuote = start;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === BACKSLASH && codeAt(text, ++at) === quote) lastEscapedQuote = at + 1;
  }
  // Some rules quote without escaping, as in 'App\'.
  return lastEscapedQuote;
}

const ANONYMOUS_PLACE = /@anonymous(?:\/(?:[A-Z]:)?[^:\n]{1,400}:\d+(?::\d+)?)?/y;

/** Goes past the `@anonymous/src/a.php:12` that follows the parent's name in an anonymous class. */
export function anonymousEnd(text: string, at: number): number {
  return codeAt(text, at) === 64 ? matchEnd(ANONYMOUS_PLACE, text, at) : at;
}
