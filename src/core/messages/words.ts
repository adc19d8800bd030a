import {
  anonymousEnd,
  codeAt,
  identifierEnd,
  isDigit,
  isLower,
  isNameStart,
  isSpace,
  matchEnd,
  nameEnd,
  numberEnd,
  startsName,
  stringEnd,
} from './characters.ts';

export type WordType =
  | 'common_word'
  | 'function_name'
  | 'method_name'
  | 'variable_name'
  | 'namespaced_name'
  | 'static_property'
  | 'static_constant'
  | 'static_keyword'
  | 'property_name'
  | 'doc_tag'
  | 'parameter_number'
  | 'number'
  | 'single_quoted_string'
  | 'double_quoted_string'
  | 'period'
  | 'comma'
  | 'colon'
  | 'double_colon'
  | 'arrow'
  | 'ellipsis'
  | 'question'
  | 'pipe'
  | 'ampersand'
  | 'lparen'
  | 'rparen'
  | 'langle'
  | 'rangle'
  | 'lbrace'
  | 'rbrace'
  | 'lbracket'
  | 'rbracket'
  | 'symbol';

export interface Word {
  type: WordType;
  value: string;
  /** Offsets into the message in UTF-16 units, from 0, end exclusive. A line break does not reset them. */
  location: { startColumn: number; endColumn: number };
}

const PUNCTUATION: Record<string, WordType> = {
  '.': 'period',
  ',': 'comma',
  ':': 'colon',
  '?': 'question',
  '|': 'pipe',
  '&': 'ampersand',
  '(': 'lparen',
  ')': 'rparen',
  '<': 'langle',
  '>': 'rangle',
  '{': 'lbrace',
  '}': 'rbrace',
  '[': 'lbracket',
  ']': 'rbracket',
};
const PUNCTUATION_BY_CODE = Array.from({ length: 128 }, (_, code) => PUNCTUATION[String.fromCharCode(code)]);

const OPERATOR = /=>|[=!]=*|\+\+|--(?!>)|\*\*|[^]/y;

/** Splits a message into words. Every character that is not white space is in exactly one of them. */
export function parse(message: string): Word[] {
  const words: Word[] = [];
  for (let at = 0; at < message.length;) {
    if (isSpace(message.charCodeAt(at))) {
      at++;
      continue;
    }
    const next = startsName(message, at) ? readName(message, at, words.at(-1)) : readOther(message, at);
    words.push(next);
    at = next.location.endColumn;
  }
  return words;
}

function word(type: WordType, message: string, startColumn: number, endColumn: number): Word {
  return { type, value: message.slice(startColumn, endColumn), location: { startColumn, endColumn } };
}

function readOther(message: string, start: number): Word {
  const code = message.charCodeAt(start);
  const next = codeAt(message, start + 1);
  switch (message[start]) {
    case '$':
      if (isNameStart(next)) return word('variable_name', message, start, identifierEnd(message, start + 1));
      break;
    case '@':
      if (isNameStart(next)) return word('doc_tag', message, start, nameEnd(message, start + 1));
      break;
    case '#':
      if (isDigit(next)) return word('parameter_number', message, start, numberEnd(message, start + 1));
      break;
    case "'":
    case '"': {
      const end = stringEnd(message, start);
      if (end > start) return word(code === 34 ? 'double_quoted_string' : 'single_quoted_string', message, start, end);
      break;
    }
    case '-':
      if (next === 62) return word('arrow', message, start, start + 2);
      if (isDigit(next)) return word('number', message, start, numberEnd(message, start));
      break;
    case '?':
      if (message.startsWith('?->', start)) return word('arrow', message, start, start + 3);
      break;
    case ':':
      if (next === code) return word('double_colon', message, start, start + 2);
      break;
    case '.':
      if (message.startsWith('...', start)) return word('ellipsis', message, start, start + 3);
  }
  const punctuation = PUNCTUATION_BY_CODE[code];
  if (punctuation) return word(punctuation, message, start, start + 1);
  if (isDigit(code)) return word('number', message, start, numberEnd(message, start));
  return word('symbol', message, start, matchEnd(OPERATOR, message, start));
}

function readName(message: string, start: number, previous: Word | undefined): Word {
  const plainEnd = nameEnd(message, start);
  const end = anonymousEnd(message, plainEnd);
  const following = codeAt(message, end);
  if (following === 58 && codeAt(message, end + 1) === 58) {
    const member = readMember(message, start, end + 2, previous);
    if (member) return member;
  }

  const role = previous && roleAfter(previous, message, start);
  if (role === 'function_name') return word(role, message, start, end);
  // In `Method Box<int>::get()` the method's name is still to come.
  if (role === 'method_name' && following !== 60) return word(role, message, start, callEnd(message, end));
  if (role === 'property_name' || role === 'static_constant') {
    const called = callEnd(message, end);
    return word(called > end ? 'method_name' : role, message, start, called);
  }

  const isContraction = following === 39 && isLower(codeAt(message, end + 1));
  const name = word('common_word', message, start, isContraction ? identifierEnd(message, end + 1) : end);
  if (end > plainEnd || name.value.includes('\\')) name.type = 'namespaced_name';
  return name;
}

function readMember(message: string, start: number, memberStart: number, previous: Word | undefined): Word | null {
  const first = codeAt(message, memberStart);
  if (first === 36 && isNameStart(codeAt(message, memberStart + 1))) {
    return word('static_property', message, start, identifierEnd(message, memberStart + 1));
  }
  if (!isNameStart(first)) {
    const owner = word('static_keyword', message, start, memberStart);
    return /^(?:static|self|parent)::$/.test(owner.value) ? owner : null;
  }
  const end = identifierEnd(message, memberStart);
  const called = callEnd(message, end);
  const isMethod = called > end || (isLower(first) && /^(?:[Mm]ethod|Unused)$/.test(previous?.value ?? ''));
  return word(isMethod ? 'method_name' : 'static_constant', message, start, called);
}

function callEnd(message: string, end: number): number {
  return codeAt(message, end) === 40 && codeAt(message, end + 1) === 41 ? end + 2 : end;
}

/** As in phpstan-error-parser, whatever follows "function" or "method" is a name, with one exception for each. */
function roleAfter({ type, value, location }: Word, message: string, start: number): WordType | null {
  if (location.endColumn === start) {
    return type === 'arrow' ? 'property_name' : type === 'double_colon' ? 'static_constant' : null;
  }
  if (location.endColumn !== start - 1 || message.charCodeAt(start - 1) !== 32) return null;
  if (value === 'function' || value === 'Function') {
    return message.endsWith('nonymous ', location.startColumn) ? null : 'function_name';
  }
  if (value !== 'method' && value !== 'Method') return null;
  const isProse = message.endsWith('the ', location.startColumn) || message.endsWith('The ', location.startColumn);
  return isProse ? null : 'method_name';
}
