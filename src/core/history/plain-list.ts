/**
 * Reads one version of a baseline after another, and decodes only the entries that are new.
 *
 * A generated baseline is a head, one block of lines for each entry, and in PHP a tail. Neighbouring versions share
 * nearly all their blocks, in the same order. So the bytes are compared for as long as they agree, and those blocks
 * are taken over. Where they part, one block is cut out and looked up by its text, which finds the place to go on
 * from. The blocks that are still unknown are put between the head and the tail, and given to the ordinary reader.
 * Unless that finds exactly one entry in each, the file is no plain list, and the caller must decode it whole.
 */
import { type Place, readBaseline, syntaxOf } from '../baseline/read/read.ts';
import { holdsOnlyIgnores } from '../baseline/set.ts';
import { Source } from '../files/source.ts';
import { encodeText } from '../files/text.ts';
import { readGeneratedPhp } from '../formats/generated-php.ts';
import type { CodedEntry, EntryIndex } from './entry-index.ts';

interface Block extends CodedEntry {
  text: string;
  /** In bytes. */
  size: number;
  /** Its place in the last version that had it. */
  position: number;
}

/** What a file has around its blocks. */
interface Frame {
  head: string;
  tail: string;
  /** What the first line of each block begins with. */
  opening: Uint8Array;
  /** The range of the blocks, in bytes. */
  start: number;
  end: number;
}

export interface PlainList {
  entries: readonly CodedEntry[];
  /** The file with only its first entry, which tells as much about the project's layout and is quick to read. */
  sample: Uint8Array;
}

const NEWLINE = 10;
const FRAME_BYTES = 1000;
const NEON_START = /^([^]*?\n[ \t]+ignoreErrors:[ \t]*\r?\n)([ \t]+-)\s/;
const PHP_START = /^([^]*?\n)(\$ignoreErrors\[\] = )/;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function findFrame(bytes: Uint8Array): Frame | null {
  const beginning = decoder.decode(bytes.subarray(0, FRAME_BYTES));
  const isPhp = syntaxOf(beginning) === 'php';
  const [, head, opening] = (isPhp ? PHP_START : NEON_START).exec(beginning) ?? [];
  const tail = isPhp ? /(?<=\n)return [^\n]*\s*$/.exec(decoder.decode(bytes.subarray(-FRAME_BYTES)))?.[0] : '';
  if (head === undefined || opening === undefined || tail === undefined) return null;
  const end = bytes.length - encodeText(tail).length;
  return { head, tail, opening: encodeText(opening), start: encodeText(head).length, end };
}

function startsBlock(bytes: Uint8Array, at: number, { opening, end }: Frame): boolean {
  return at === end || (bytes[at - 1] === NEWLINE && opening.every((byte, nth) => bytes[at + nth] === byte));
}

function endOfBlock(bytes: Uint8Array, start: number, frame: Frame): number {
  let at = start;
  do at = bytes.indexOf(NEWLINE, at) + 1;
  while (at !== 0 && at < frame.end && !startsBlock(bytes, at, frame));
  return at === 0 ? frame.end : Math.min(at, frame.end);
}

/** How many bytes agree from the two offsets on. Nearly all the time goes here, so it takes eight at a step. */
function sharedLength(a: Uint8Array, fromA: number, b: Uint8Array, fromB: number): number {
  const most = Math.min(a.length - fromA, b.length - fromB);
  const left = new DataView(a.buffer, a.byteOffset + fromA, most);
  const right = new DataView(b.buffer, b.byteOffset + fromB, most);
  let at = 0;
  for (; at + 8 <= most; at += 8) {
    if (left.getInt32(at, true) !== right.getInt32(at, true)) break;
    if (left.getInt32(at + 4, true) !== right.getInt32(at + 4, true)) break;
  }
  while (at < most && a[fromA + at] === b[fromB + at]) at++;
  return at;
}

interface ReadVersion {
  bytes: Uint8Array;
  frame: Frame;
  blocks: Block[];
  /** Where each block starts. */
  offsets: number[];
}

/** Reads the versions of the file at one path. */
export class PlainListReader {
  readonly #path: string;
  readonly #place: Place;
  readonly #index: EntryIndex;
  readonly #known = new Map<string, Block>();
  #last: ReadVersion | null = null;

  constructor(path: string, place: Place, index: EntryIndex) {
    this.#path = path;
    this.#place = place;
    this.#index = index;
  }

  /** Null if this version is anything but a plain list of entries. */
  async read(bytes: Uint8Array): Promise<PlainList | null> {
    const frame = findFrame(bytes);
    if (!frame) return null;
    const version: ReadVersion = { bytes, frame, blocks: [], offsets: [] };
    const unknown = this.#cutIntoBlocks(version);
    const [first] = version.blocks;
    if (!first || !(await this.#decode([...unknown, first], frame))) return null;
    for (const block of unknown) this.#known.set(block.text, block);
    version.blocks.forEach((block, position) => (block.position = position));
    this.#last = version;
    return { entries: version.blocks, sample: encodeText(frame.head + first.text + frame.tail) };
  }

  /** Fills in the version's blocks, and returns those that are yet to be decoded. */
  #cutIntoBlocks(version: ReadVersion): Block[] {
    const { bytes, frame, blocks, offsets } = version;
    const unknown: Block[] = [];
    for (let at = frame.start; at < frame.end;) {
      const end = endOfBlock(bytes, at, frame);
      const text = decoder.decode(bytes.subarray(at, end));
      const known = this.#known.get(text);
      const block = known ?? { text, size: end - at, position: -1, code: -1, count: undefined };
      if (!known) unknown.push(block);
      blocks.push(block);
      offsets.push(at);
      at = this.#takeSharedBlocks(version, block, end);
    }
    return unknown;
  }

  /** Takes over the blocks that follow `block` here as they did in the last version. Returns the offset after them. */
  #takeSharedBlocks({ bytes, frame, blocks, offsets }: ReadVersion, block: Block, start: number): number {
    const last = this.#last;
    const lastStart = last?.offsets[block.position + 1];
    if (!last || lastStart === undefined || last.blocks[block.position] !== block) return start;
    // A block is only known to end where it did if the opening of the next one agrees too.
    const sharedEnd = Math.min(frame.end, start + sharedLength(bytes, start, last.bytes, lastStart));
    let at = start;
    for (let position = block.position + 1; position < last.blocks.length - 1; position++) {
      const next = last.blocks[position];
      if (!next || at + next.size + frame.opening.length > sharedEnd) break;
      blocks.push(next);
      offsets.push(at);
      at += next.size;
    }
    return at;
  }

  /** Gives each block its entry. The last one is there to show that the list goes on after all the others. */
  async #decode(blocks: readonly Block[], { head, tail }: Frame): Promise<boolean> {
    const texts = blocks.map(({ text }) => (text.endsWith('\n') ? text : `${text}\n`));
    const source = new Source(this.#path, head + texts.join('') + tail);
    // Text in another encoding is left to the ordinary reader. So is PHP in which one statement may affect another.
    if (source.text.includes('\ufffd') || (tail !== '' && !readGeneratedPhp(source, ''))) return false;
    const baseline = await readBaseline(source, this.#place);
    const { items, includes, problems } = baseline;
    if (problems.length + includes.length > 0 || items.length !== blocks.length || !holdsOnlyIgnores(baseline))
      return false;

    let start = head.length;
    for (const [nth, item] of items.entries()) {
      const end = start + (texts[nth]?.length ?? 0);
      if (item.member.start < start || item.member.start >= end) return false;
      Object.assign(blocks[nth] ?? {}, this.#index.add(item, baseline));
      start = end;
    }
    return true;
  }
}
