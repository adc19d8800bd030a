import { TOKEN } from '../php/declarations.ts';

export type Colour = 'plain' | 'comment' | 'literal' | 'variable' | 'keyword' | 'member' | 'name';

export interface ColouredText {
  text: string;
  colour: Colour;
}

const KEYWORDS = new Set(
  `abstract and array as bool break callable case catch class clone const continue declare default do echo else elseif
  empty enum extends false final finally float fn for foreach function global if implements instanceof int interface
  isset iterable list match mixed namespace never new null object or parent print private protected public readonly
  return self static string switch throw trait true try unset use var void while yield`.split(/\s+/),
);

function colourOf(token: string, before: string, after: string): Colour {
  if (/^(?:\/[/*]|#)/.test(token) && after !== '[') return 'comment';
  if (/^(?:['"\d]|<<<)/.test(token)) return 'literal';
  if (token.startsWith('$')) return 'variable';
  if (!/^[\w\\]/.test(token)) return 'plain';
  if (before === '->' || before === '::' || before === 'function') return 'member';
  if (KEYWORDS.has(token.toLowerCase())) return 'keyword';
  return after === '(' && before !== 'new' ? 'member' : 'name';
}

/**
 * Colours the lines of PHP from `first` to `last`, or as many of them as there are.
 * It reads from the top of the file, since a line may lie inside a comment or a string.
 */
export function colourLines(php: string, first: number, last: number): ColouredText[][] {
  const lines = php.split(/\r\n?|\n/, last);
  if (first > lines.length) return [];
  const text = lines.join('\n');
  const start = text.length - lines.slice(first - 1).join('\n').length;
  const coloured: ColouredText[][] = [[]];
  let done = start;

  function addUpTo(end: number, colour: Colour): void {
    if (end <= done) return;
    for (const [index, part] of text.slice(done, end).split('\n').entries()) {
      if (index > 0) coloured.push([]);
      if (part !== '') coloured.at(-1)?.push({ text: part, colour });
    }
    done = end;
  }

  const pattern = new RegExp(TOKEN);
  pattern.lastIndex = Math.max(0, text.indexOf('<?'));
  let before = '';
  for (const { 0: token, index } of text.matchAll(pattern)) {
    const end = index + token.length;
    if (end > start) {
      addUpTo(index, 'plain');
      addUpTo(end, colourOf(token, before, text[end] ?? ''));
    }
    before = token;
  }
  addUpTo(text.length, 'plain');
  return coloured;
}
