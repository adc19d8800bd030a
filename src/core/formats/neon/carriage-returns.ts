import type { Node } from '../../tree/node.ts';

/**
 * nette/neon drops every carriage return before it reads, even one in the middle of a word. For a file that has such
 * strays, this leads from the shorter text back to the file.
 */
export class CarriageReturns {
  /** For each one, the offset that it was dropped at in the shorter text. */
  readonly #dropped: number[] = [];
  #passed = 0;

  constructor(text: string) {
    for (let at = text.indexOf('\r'); at !== -1; at = text.indexOf('\r', at + 1)) {
      this.#dropped.push(at - this.#dropped.length);
    }
  }

  /** Offsets are asked for nearly in order, so a cursor beats a search. */
  offsetInFile(offset: number): number {
    while (this.#passed < this.#dropped.length && this.#dropped[this.#passed]! <= offset) this.#passed++;
    while (this.#passed > 0 && this.#dropped[this.#passed - 1]! > offset) this.#passed--;
    return offset + this.#passed;
  }

  /** An end stays with the character before it, ahead of the line's carriage return. */
  #endInFile(offset: number): number {
    return offset === 0 ? 0 : this.offsetInFile(offset - 1) + 1;
  }

  restore(node: Node): void {
    node.start = node.start === node.end ? this.#endInFile(node.start) : this.offsetInFile(node.start);
    if (node.kind === 'entity') {
      this.restore(node.name);
      this.restore(node.arguments);
    } else if (node.kind === 'array') {
      for (const entry of node.entries) {
        const hasKey = entry.keyEnd > entry.start;
        entry.start = this.offsetInFile(entry.start);
        entry.keyEnd = hasKey ? this.#endInFile(entry.keyEnd) : entry.start;
        this.restore(entry.value);
      }
    }
    node.end = this.#endInFile(node.end);
  }
}
