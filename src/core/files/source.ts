import type { Problem, Severity } from '../base/problem.ts';

/** Both count from 1; columns are in UTF-16 units, as editors count them. */
export interface Position {
  line: number;
  column: number;
}

/** A file's text. Nodes keep offsets only, and lines are worked out when somebody asks. */
export class Source {
  readonly path: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
  }

  get lineStarts(): readonly number[] {
    return (this.#lineStarts ??= findLineStarts(this.text));
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  }

  offsetAt(line: number, column = 1): number {
    return Math.min((this.lineStarts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  problemAt(offset: number, message: string, severity: Severity = 'error'): Problem {
    return { severity, message, file: this.path, ...this.positionAt(offset) };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  for (let at = text.indexOf(lineEnd); at !== -1; at = text.indexOf(lineEnd, at + 1)) starts.push(at + 1);
  return starts;
}

/** A range of a source, end exclusive. */
export interface Span {
  source: Source;
  start: number;
  end: number;
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function problemAt(span: Span, message: string, severity?: Severity): Problem {
  return span.source.problemAt(span.start, message, severity);
}
