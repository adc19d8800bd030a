const SPECIAL = /[.\\+*?[^\]$(){}=!<>|:\-#]/g;

/** PHP's `preg_quote`. */
export function pregQuote(text: string, delimiter = ''): string {
  const quoted = text.replace(SPECIAL, '\\$&').replaceAll('\0', '\\000');
  const mark = delimiter.charAt(0);
  return mark === '' || mark === '\0' || mark.search(SPECIAL) === 0 ? quoted : quoted.replaceAll(mark, `\\${mark}`);
}

const BACKSLASH = 0x5c;
const USUAL_DELIMITERS = '#~/@%!';
const IS_SYNTAX = asciiTable(/[.+*?[^$(){|\0]/);
const IS_ALPHANUMERIC = asciiTable(/[a-z\d]/i);

function asciiTable(members: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => Number(members.test(String.fromCharCode(code))));
}

/**
 * The text that a pattern such as `#^Foo\:\:bar\(\)$#` spells out, or null if it may be more than that.
 * As `$` allows for a final line break, the pattern fits this text and this text followed by `\n`.
 */
export function anchoredLiteral(pattern: string): string | null {
  const end = pattern.length - 2;
  if (end < 2 || pattern[1] !== '^' || pattern[end] !== '$') return null;
  if (pattern[0] !== pattern[end + 1] || !USUAL_DELIMITERS.includes(pattern[0]!)) return null;
  const delimiter = pattern.charCodeAt(0);
  const parts: string[] = [];
  let partStart = 2;
  for (let i = 2; i < end; i++) {
    const code = pattern.charCodeAt(i);
    if (code === BACKSLASH) {
      parts.push(pattern.slice(partStart, i));
      partStart = ++i;
      const escaped = pattern.charCodeAt(i);
      if (i === end || (escaped < 128 && IS_ALPHANUMERIC[escaped] === 1)) return null;
    } else if (code === delimiter || (code < 128 && IS_SYNTAX[code] === 1)) return null;
  }
  parts.push(pattern.slice(partStart, end));
  return parts.join('');
}
