import { basename, extension } from '../../files/paths.ts';
import { isSecretName } from './names.ts';
import { isPlaceholder, type Range } from './patterns.ts';

// These scans read text, not a tree, so they also reach comments, branches not taken and files that do not parse.

type NameTest = (name: string) => boolean;

const QUOTED = String.raw`'(?:[^'\\\n]|\\.|'')*'|"(?:[^"\\\n]|\\.)*"`;
const QUOTED_LINES = /'''[^]*?'''|"""[^]*?"""|'(?:[^'\\]|\\[^]|'')*'|"(?:[^"\\]|\\[^])*"/y;

/** The part of a written value that is worth hiding, without its quotes. */
export function valueRange(text: string, start: number, end: number): Range[] {
  const written = text.slice(start, end).trimEnd();
  const quote = /^('''|"""|['"])[^]*\1$/.exec(written)?.[1]!.length ?? 0;
  const inner = written.slice(quote, written.length - quote);
  return isPlaceholder(inner) ? [] : [[start + quote, start + quote + inner.length]];
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function* inLines(text: string, isSecret: NameTest): Generator<Range> {
  for (const match of text.matchAll(/^[ \t#;]*(?:export[ \t]+)?["']?([\w.-]+)["']?(?:\[\w*\])?[ \t]*[=:][ \t]*/gm)) {
    if (!isSecret(match[1]!)) continue;
    const start = match.index + match[0].length;
    const quoted = matchAt(QUOTED_LINES, text, start);
    const rest = matchAt(/.*?(?=[ \t][#;]|$)/my, text, start + quoted.length);
    yield* valueRange(text, start, start + quoted.length + rest.length);
  }
}

/** The lines below a key that hold its value: a block of text or a list, but not further keys. */
function* inBlock(text: string, keyAt: number, from: number, isText: boolean): Generator<Range> {
  const depth = keyAt - text.lastIndexOf('\n', keyAt) - 1;
  const line = /.*\r?\n([ \t]*)(-[ \t]+)?(?=(.*))/y;
  line.lastIndex = from;
  for (let match = line.exec(text); match; match = line.exec(text)) {
    const [, indent, dash, content] = match as string[];
    if (content === '') continue;
    if (indent!.length < depth + (dash ? 0 : 1) || (!isText && /^[\w.'"-]+:(?:\s|$)/.test(content!))) return;
    yield* valueRange(text, line.lastIndex, line.lastIndex + content!.length);
  }
}

function* inMappings(text: string, isSecret: NameTest): Generator<Range> {
  // A string that is no key is matched too, so that nothing inside it is taken for one.
  const keyOrString = new RegExp(
    String.raw`(?<![\w.\\-])(?:(${QUOTED}|[\w.-]+(?:\(\w+\))?)!?[ \t]*[:=][ \t]*|${QUOTED})`,
    'g',
  );
  for (let match = keyOrString.exec(text); match; match = keyOrString.exec(text)) {
    if (match[1] === undefined || !isSecret(match[1])) continue;
    const start = keyOrString.lastIndex;
    const isInFlow = match[1].startsWith('"') || /[{,]\s*$/.test(text.slice(Math.max(0, match.index - 4), match.index));
    const rest =
      matchAt(QUOTED_LINES, text, start) ||
      matchAt(isInFlow ? /\[[^\]\r\n]*\]?|[^,}\r\n]*/y : /.*?(?=[ \t]#|$)/my, text, start);
    if (/^(?:[|>][-+\d]*|\[)?\s*$/.test(rest)) yield* inBlock(text, match.index, start, rest.trim() !== '');
    else if (!rest.startsWith('{')) {
      yield* valueRange(text, start, start + rest.length);
      keyOrString.lastIndex += rest.length;
    }
  }
}

/** A heredoc, a string (one that is not closed runs to the end of its line), a number or punctuation. */
const PHP_TOKEN =
  /<<<['"]?(\w+)['"]?\r?\n([^]*?)\n[ \t]*\1|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|['"].*|\b\d[\d_]*|[()[\],;]/dg;
const NAMES_SOMETHING = /(?:\b(?:env|getenv|config|explode|\w+_path)\(|[\w\]]\[)\s*$/;

/** The literals of the PHP expression that starts here, but for those that name a variable, a key or a file. */
export function* literalsInPhp(text: string, start: number, end = text.length): Generator<Range> {
  const token = new RegExp(PHP_TOKEN);
  token.lastIndex = start;
  let depth = 0;
  for (let match = token.exec(text); match && match.index < end; match = token.exec(text)) {
    const [written] = match;
    if (written === '(' || written === '[') depth++;
    else if (written === ')' || written === ']') depth--;
    else if (written === ';' || (written === ',' && depth === 0)) return;
    else if (match[2] !== undefined) yield match.indices![2]!;
    else if (matchAt(/\s*=>/y, text, token.lastIndex) !== '') return;
    else if (written !== ',' && !NAMES_SOMETHING.test(text.slice(Math.max(0, match.index - 40), match.index))) {
      yield* valueRange(text, match.index, token.lastIndex);
    }
    if (depth < 0) return;
  }
}

function* inPhp(text: string, isSecret: NameTest): Generator<Range> {
  // `'name' => `, `['name'] = `, `env('NAME', `, `getenv('NAME') ?: `, `$name = `, `const NAME = ` and `name: `.
  const named =
    /['"]([\w.-]+)['"]\s*(?:=>|\]\s*=(?!=)|[\])]\s*\?[?:])|\(\s*['"]([\w.-]+)['"]\s*,|\b(\w+)[ \t]*(?:=(?![=>])|:(?=[ \t]*['"]))/g;
  let done = 0;
  for (const match of text.matchAll(named)) {
    const name = match[1] ?? match[2] ?? match[3]!;
    // In PHP, `$key` is far more often an array's key, and Laravel's `passwords` names a broker.
    if (match.index < done || match[3] === 'key' || name === 'passwords' || !isSecret(name)) continue;
    for (const range of literalsInPhp(text, match.index + match[0].length)) {
      yield range;
      done = range[1];
    }
  }
}

function* inXml(text: string, isSecret: NameTest): Generator<Range> {
  for (const tag of text.matchAll(/<([\w.:-]+)(\s[^<>]*)?>\s*(?:<!\[CDATA\[([^]*?)\]\]>|([^<]*))/dg)) {
    const attributes = [...(tag[2] ?? '').matchAll(/(?<![\w.:-])([\w.:-]+)\s*=\s*("[^"]*"|'[^']*')/dg)];
    const label = attributes.find(([, name]) => name === 'name' || name === 'key' || name === 'id');
    const secret = isSecret(tag[1]!) || (label !== undefined && isSecret(label[2]!));
    if (secret) yield* valueRange(text, ...(tag.indices![3] ?? tag.indices![4]!));
    for (const attribute of attributes) {
      if (attribute === label || !(isSecret(attribute[1]!) || (secret && attribute[1] === 'value'))) continue;
      const [start, end] = attribute.indices![2]!;
      yield* valueRange(text, tag.indices![2]![0] + start, tag.indices![2]![0] + end);
    }
  }
}

/** Where a file's text gives a value to a secret's name. */
export function assignedSecrets(path: string, text: string, isSecret: NameTest = isSecretName): Range[] {
  const format = extension(path.replace(/\.dist$/i, ''));
  if (format === 'php') return [...inPhp(text, isSecret)];
  if (format === 'xml') return [...inXml(text, isSecret)];
  if (format === 'ini' || format === 'env' || /^\.env/i.test(basename(path))) return [...inLines(text, isSecret)];
  return [...inMappings(text, isSecret)];
}
