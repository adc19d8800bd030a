export interface DocTag {
  /** With its `@` and any `phpstan-` or `psalm-` prefix. */
  name: string;
  /** On one line. For a method, its return type; for a template or an alias, the whole `T of Bound = Default`. */
  type: string | null;
  /** What the tag declares: `$id`, `...$rest`, `static find(int $id)`. */
  subject: string | null;
  description: string;
}

export interface Docblock {
  summary: string;
  description: string;
  tags: DocTag[];
}

const TAG = /^@[\w\\:-]+/;

/** Reads a doc comment, closed or not, with any line ends. What it does not understand stays in a description. */
export function parseDocblock(comment: string): Docblock {
  const lines = comment
    .trim()
    .replace(/^\/\*\*(?!\/)|^\/\*/, '')
    .replace(/(?<!\*)\*+\/$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*\*+ ?/, '').trimEnd());

  const blocks: string[][] = [[]];
  let inFence = false;
  for (const line of lines) {
    if (line.trimStart().startsWith('```')) inFence = !inFence;
    if (!inFence && TAG.test(line.trimStart()) && !continuesAnnotation(blocks)) blocks.push([]);
    blocks.at(-1)!.push(line);
  }
  const [text, ...tags] = blocks.map((block) => block.join('\n').trim());
  return { ...splitSummary(text!), tags: tags.map(parseTag) };
}

/** In `@ORM\Table(indexes={` the annotations on the next lines are arguments. */
function continuesAnnotation(blocks: string[][]): boolean {
  const block = blocks.at(-1)!;
  return blocks.length > 1 && /^\s*@[\w\\]+\(/.test(block[0]!) && /[({,]$/.test(block.at(-1)!);
}

/** As in phpDocumentor, the summary ends at a blank line or with a line that ends in a full stop. */
function splitSummary(text: string): Pick<Docblock, 'summary' | 'description'> {
  const end = /(?<=\.)\n|\n\n/.exec(text)?.index ?? text.length;
  return { summary: oneLine(text.slice(0, end)), description: text.slice(end).trim() };
}

function oneLine(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

type Fields = Pick<DocTag, 'type' | 'subject'> & { rest: string };

const READERS: [RegExp, (body: string) => Fields][] = [
  [/^(?:param(?:-out|-closure-this)?|var|property(?:-read|-write)?|assert(?:-if-(?:true|false))?)$/, readVariable],
  [
    /^(?:return|throws|mixin|(?:template-)?(?:extends|implements|use)|require-(?:extends|implements)|(?:self|this)-out|sealed)$/,
    readType,
  ],
  [/^template(?:-covariant|-contravariant)?$/, readTemplate],
  [/^method$/, readMethod],
  [/^type$/, readAlias],
];

function parseTag(text: string): DocTag {
  const name = TAG.exec(text)![0];
  const body = text.slice(name.length).trim();
  const kind = name.replace(/^@(?:phpstan-|psalm-|phan-)?/, '');
  const read = READERS.find(([pattern]) => pattern.test(kind))?.[1];
  const { type, subject, rest } = read ? read(body) : { type: null, subject: null, rest: body };
  return {
    name,
    type,
    subject,
    description: rest
      .split(/\n\s*\n/)
      .map(oneLine)
      .join('\n\n')
      .trim(),
  };
}

const TYPE_TOKEN = /'[^'\n]*'|"[^"\n]*"|[=-]>|\s+|[^]/g;

/** A type ends at a space outside brackets, unless a `|`, an `&` or a callable's `:` joins the two sides. */
function typeLength(text: string): number {
  let open = 0;
  for (const { 0: token, index } of text.matchAll(TYPE_TOKEN)) {
    if ('<{(['.includes(token)) open++;
    else if ('>})]'.includes(token)) open = Math.max(0, open - 1);
    else if (open === 0 && token.trim() === '') {
      const after = text.slice(index + token.length, index + token.length + 2);
      if (!/(?:[|&]|\):)$/.test(text.slice(Math.max(0, index - 2), index)) && !/^(?:\||&[^$.])/.test(after))
        return index;
    }
  }
  return text.length;
}

function compact(type: string): string | null {
  return oneLine(type).replace(/(?<=[<{(]) |,? (?=[>})])/g, '') || null;
}

function readType(body: string): Fields {
  const length = typeLength(body);
  return { type: compact(body.slice(0, length)), subject: null, rest: body.slice(length) };
}

const VARIABLE = /^\s*(&?(?:\.\.\.)?\$[\w\x80-\uffff]+(?:->\w+(?:\(\))?)*)(?=[\s,]|$)/;

function readVariable(body: string): Fields {
  const isUntyped = VARIABLE.test(body) && !/^\$this\s+\$/.test(body);
  const { type, rest } = isUntyped ? { type: null, rest: body } : readType(body);
  const variable = VARIABLE.exec(rest);
  return { type, subject: variable?.[1] ?? null, rest: rest.slice(variable?.[0].length) };
}

function readTemplate(body: string): Fields {
  const [head, subject, joiner] = /^([^\s=]*)(\s+(?:of|as)\s+)?/.exec(body)!;
  const bound = joiner ? readType(body.slice(head.length)) : { type: null, rest: body.slice(head.length) };
  const equals = /^\s*=\s*/.exec(bound.rest)?.[0];
  const fallback = equals ? readType(bound.rest.slice(equals.length)) : { type: null, rest: bound.rest };
  const declared = `${subject}${bound.type ? ` of ${bound.type}` : ''}${fallback.type ? ` = ${fallback.type}` : ''}`;
  return { type: declared || null, subject: null, rest: fallback.rest };
}

function readAlias(body: string): Fields {
  const [head, subject] = /^([^\s=]*)\s*=?\s*/.exec(body)!;
  const { type, rest } = readType(body.slice(head.length));
  return { type: type ? `${subject} = ${type}` : subject || null, subject: null, rest };
}

const SIGNATURE = /^[\w\x80-\uffff]+(?:<[^()]*>)?\(/;

function readMethod(body: string): Fields {
  const afterStatic = body.replace(/^static\s+/, '');
  const first = readType(afterStatic);
  const second = readType(first.rest.trimStart());
  if (
    second.type &&
    SIGNATURE.test(second.type) &&
    (!SIGNATURE.test(first.type!) || /^(?:callable|Closure)\b/.test(first.type!))
  ) {
    return { type: first.type, subject: `${afterStatic === body ? '' : 'static '}${second.type}`, rest: second.rest };
  }
  if (!first.type || !SIGNATURE.test(first.type)) return { type: null, subject: null, rest: body };
  // With no other type before the name, `static` is the return type.
  return { type: afterStatic === body ? null : 'static', subject: first.type, rest: first.rest };
}
