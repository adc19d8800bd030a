export type TokenType =
  | 'label'
  | 'label['
  | 'raw'
  | 'word'
  | 'number'
  | 'text'
  | 'true'
  | 'false'
  | 'null'
  | 'operator'
  | 'line-end'
  | 'end'
  | '['
  | ']'
  | '='
  | '"'
  | '${'
  | 'stray';

export interface Token {
  type: TokenType;
  text: string;
  start: number;
  end: number;
}

type Rule = readonly [TokenType, RegExp];

const KEYWORDS: Rule[] = [
  ['true', /(?:true|on|yes)[ \t]*/iy],
  ['false', /(?:false|off|none|no)[ \t]*/iy],
  ['null', /null[ \t]*/iy],
];
const LINE_END: Rule = ['line-end', /[ \t]*(?:;[^\r\n]*)?(?:\r\n|\r|\n|$)/y];
const PIECES: Rule[] = [
  ['raw', /'[^']+'/y],
  ['${', /\$\{/y],
  ['"', /[ \t]*"/y],
  ['word', /[a-z_]\w*/iy],
  ['number', /\d*\.\d+|\d+\.\d*|-?\d+/y],
];

/** As in PHP's own scanner, the longest match wins, and the earlier rule among equals. */
const RULES = {
  statement: [
    ['[', /\[/y],
    ['label[', /[^=\n\r\t;&|^$~(){}!"[]+\[[ \t]*/y],
    ...KEYWORDS,
    LINE_END,
    ['=', /[ \t]*=[ \t]*/y],
    ['label', /[^=\n\r\t;&|^$~(){}!"[]+/y],
  ],
  value: [
    ...KEYWORDS,
    LINE_END,
    ...PIECES,
    ['operator', /[&|^~()!][ \t]*/y],
    ['=', /=/y],
    ['text', /(?:[^$= \t\n\r;&|^~()!"'\0]+|\$(?:\\[^]|[^{\0]))+/y],
    ['text', /[ \t]+/y],
  ],
  brackets: [[']', /[ \t]*\]/y], ...PIECES, ['text', /(?:[^$\n\r;"'\]\\]+|\\[^]|\$[^{\0])+/y]],
} satisfies Record<string, Rule[]>;

export type ScannerState = keyof typeof RULES;

/** The token at `start`. The parser knows the state, so the scanner keeps none. */
export function scan(text: string, start: number, state: ScannerState): Token {
  if (start >= text.length) return { type: 'end', text: '', start, end: start };
  let type: TokenType = 'stray';
  let end = start;
  for (const [candidate, pattern] of RULES[state]) {
    pattern.lastIndex = start;
    if (pattern.test(text) && pattern.lastIndex > end) [type, end] = [candidate, pattern.lastIndex];
  }
  if (type === 'stray') end++;
  return { type, text: text.slice(start, end), start, end };
}
