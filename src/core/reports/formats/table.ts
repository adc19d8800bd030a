import { formatCount } from '../../base/numbers.ts';
import { joinContext, splitContext } from '../context.ts';
import { isKnownNoise } from '../noise.ts';
import { CUT_AT_END, CUT_AT_START, findings, type Findings, toLine, whyCountDiffers } from '../reader.ts';
import { looksFinished } from './last-line.ts';
import { restoreFromAnnotations } from './table-annotations.ts';
import { IDENTIFIER_ROW, readCell, type TableCell } from './table-cell.ts';
import { Unwrapper } from './unwrap.ts';

const RULE = /^\s*-{2,}(?: -{3,})?$/;
const HEADER = /^(\s*Line {2,})(\S.*)$/;
const LIST_HEADER = /^(\s+)(Error|Warning)$/;
const NUMBERED = /^(\s*:?(-?\d+) {2,})(\S.*)$/;
/** The log page of GitHub Actions puts a label before it. Other tools go on after "No errors". */
const FOOTER =
  /^\s*(?:(?:Error|Warning): +|##\[(?:error|warning)\] *)?\[(?:ERROR|WARNING)\] Found (\d+)(\+?) (errors?|warnings?)|^\s*\[OK\] No errors$/;
/** These go on for many sentences. */
const CRASH = /^(?:Internal error|Child process |Reached internal errors)/;

interface Block {
  kind: 'file' | 'Error' | 'Warning';
  /** The lines of the file's name; none where the header is lost. */
  title: string[];
  /** Where the text column starts. */
  column: number;
  cells: TableCell[];
  /** Whether the rule under the header is still to come. */
  inHeader: boolean;
}

export function read(text: string): Findings | null {
  const found = findings('table', ['exact messages']);
  const { blocks, footer, unclosed } = splitBlocks(text, found.noise);
  const linesOf = (inFiles: boolean) =>
    blocks.flatMap(({ kind, cells }) => ((kind === 'file') === inFiles ? cells.map((cell) => cell.lines) : []));
  // The table of general errors has no column for the line, and wraps at a width of its own.
  const [inFiles, inGeneral] = [new Unwrapper(linesOf(true)), new Unwrapper(linesOf(false))];
  if (unclosed && !footer) dropBrokenEnd(unclosed, text, blocks.length === 1);
  for (const { kind, title, cells } of blocks) {
    const place = title.length > 0 ? splitContext(joinTitle(title)) : null;
    for (const cell of cells) {
      const error = readCell(cell, kind === 'file' ? inFiles : inGeneral);
      if (kind === 'file') found.errors.push({ ...place, ...error });
      else if (kind === 'Error') found.general.push(error.message);
      else found.noise.push(error.message);
    }
  }

  restoreFromAnnotations(found);

  const count = found.errors.length + found.general.length;
  const isClean = footer !== null && !footer[3]?.startsWith('error');
  if (count === 0) return isClean ? found : null;
  const isHeadless = blocks[0]!.kind === 'file' && blocks[0]!.title.length === 0;
  // Numbered lines alone might be anything.
  if (isHeadless && blocks.length === 1 && !footer && !found.errors.some((error) => error.identifier)) return null;
  found.cut = whyCut(footer, count, isHeadless, unclosed !== null);
  return found;
}

function whyCut(footer: RegExpExecArray | null, count: number, isHeadless: boolean, isOpen: boolean): string | null {
  if (footer?.[2]) {
    return `PHPStan stops its table at ${formatCount(Number(footer[1]))} errors. Use --error-format=json to get them all.`;
  }
  const missing = whyCountDiffers('PHPStan', footer && Number(footer[1] ?? 0), count);
  if (footer && missing) return missing;
  if (isHeadless) return CUT_AT_START;
  return isOpen && !footer ? CUT_AT_END : missing;
}

function splitBlocks(text: string, noise: string[]) {
  const blocks: Block[] = [];
  let footer: RegExpExecArray | null = null;
  let open: Block | null = null;
  const start = (kind: Block['kind'], column: number, title: string[], inHeader = true): Block => {
    blocks.push({ kind, column, title, inHeader, cells: [] });
    return blocks.at(-1)!;
  };
  let afterRule = false;
  for (const untrimmed of text.split('\n')) {
    const line = untrimmed.trimEnd();
    if (line === '') continue;
    const header = HEADER.exec(line);
    const list = afterRule && !open ? LIST_HEADER.exec(line) : null;
    const numbered = blocks.length === 0 ? NUMBERED.exec(line) : null;
    const followsRule: boolean = afterRule;
    afterRule = RULE.test(line);
    if (afterRule) {
      if (open?.inHeader) open.inHeader = false;
      else open = null;
    } else if (FOOTER.test(line)) [footer, open] = [FOOTER.exec(line), null];
    else if (header && (followsRule || !open) && !open?.cells.length && /[./\\]/.test(header[2]!)) {
      open = start('file', header[1]!.length, [header[2]!]);
    } else if (list) open = start(list[2] as Block['kind'], list[1]!.length, []);
    else if (numbered) addLine((open = start('file', numbered[1]!.length, [], false)), line);
    else if (!open || isKnownNoise(line) || !addLine(open, line)) noise.push(line);
  }
  return { blocks, footer, unclosed: open };
}

/** False if the line is not the table's. */
function addLine(block: Block, line: string): boolean {
  const indent = line.search(/\S/);
  const numbered = block.kind === 'file' && indent < block.column ? NUMBERED.exec(line) : null;
  if (numbered) {
    block.inHeader = false;
    block.cells.push({ line: toLine(numbered[2]), lines: [numbered[3]!] });
    return true;
  }
  // Chat tools and editors may take the indentation away.
  if (indent < block.column && block.column > 8 && !IDENTIFIER_ROW.test(line.trimStart())) return false;
  // One space more is the message's own, carried over from a full line.
  const text = line.slice(indent === block.column + 1 && block.title.length > 0 ? block.column : indent);
  const last = block.cells.at(-1);
  if (block.inHeader) block.title.push(text);
  else if (last && !startsCell(last, text)) last.lines.push(text);
  else block.cells.push({ line: null, lines: [text] });
  return true;
}

/** An error without a line number has nothing to mark its start, but what it says and what went before. */
function startsCell({ line, lines }: TableCell, text: string): boolean {
  const previous = lines.at(-1)!;
  if (/^Ignored error (?:pattern |")/.test(text) || CRASH.test(text)) return true;
  if (!/^[A-Z]\w* /.test(text)) return false;
  return IDENTIFIER_ROW.test(previous) || (line === null && previous.endsWith('.') && !CRASH.test(lines[0]!));
}

/** A path breaks anywhere, and the words of its context at their spaces. */
function joinTitle(lines: readonly string[]): string {
  return lines
    .join('')
    .replace(/ ?\(in ?context ?of ?(?:(anonymous ?class)|class ?(?!@))?(.*)\)$/, (_, anonymous, name: string) =>
      joinContext('', anonymous ? 'anonymous class' : name),
    );
}

/** Half a message or half an identifier would be a wrong answer. */
function dropBrokenEnd({ cells }: Block, text: string, isOnlyBlock: boolean): void {
  const lines = cells.at(-1)?.lines;
  if (!lines || (isOnlyBlock && cells.length === 1)) return;
  const marked = lines.findIndex((line) => /^[🪪💡\ufffd]/u.test(line));
  if (marked === -1 && !looksFinished(lines.join(' '))) cells.pop();
  // Rows are padded with spaces, so one that ends in a letter was cut.
  else if (marked !== -1 && /\S$/.test(text) && / \n/.test(text)) {
    lines.length = marked < lines.length - 1 && IDENTIFIER_ROW.test(lines[marked]!) ? marked + 1 : marked;
  }
}
