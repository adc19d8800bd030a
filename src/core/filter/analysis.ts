import { type Column, Interner, lookUp } from '../base/column.ts';
import { perOwner } from '../base/memo.ts';
import { shapeOf } from '../messages/shape.ts';
import { type MessageSymbol, type SymbolKind, symbolsOf } from '../messages/symbols.ts';
import { Gradual } from './gradual.ts';

/** What parsing a table's messages gives. */
export interface Analysis {
  shape: Column;
  /** The declaration that each row is about. */
  subject: Column<string | null>;
  /** Every symbol that any message names. */
  symbols: readonly string[];
  kinds: readonly SymbolKind[];
  /** The symbols of distinct message `m` are `mentions[starts[m]]` up to `mentions[starts[m + 1]]`. */
  mentions: Uint32Array;
  starts: Uint32Array;
}

const MESSAGES_A_STEP = 64;

export const analysisOf = perOwner((message: Column) => new Gradual(analyseRows(message)));

/** With one row for each value. Columns that share their values, as before and after an edit, share this work. */
const analysisOfValues = perOwner((values: readonly string[]) => new Gradual(analyse(values)));

function* analyseRows({ values, codes }: Column): Generator<void, Analysis> {
  const work = analysisOfValues(values);
  while (!work.isDone) yield work.step();
  const { shape, subject, ...symbols } = work.finish();
  return {
    ...symbols,
    shape: { ...shape, codes: lookUp(shape.codes, codes) },
    subject: { ...subject, codes: lookUp(subject.codes, codes) },
  };
}

/** Nothing in `sprintf` is to be fixed, however many calls pass it the wrong thing. */
function isMerelyCalled({ kind, text }: MessageSymbol, message: string): boolean {
  return kind === 'function' && !text.includes('\\') && !message.startsWith('Function ');
}

function* analyse(values: readonly string[]): Generator<void, Analysis> {
  const shapes = new Interner<string>();
  const subjects = new Interner<string | null>();
  const symbols = new Interner<string>();
  const kinds: SymbolKind[] = [];
  const mentions: number[] = [];
  const shapeCodes = new Uint32Array(values.length);
  const subjectCodes = new Uint32Array(values.length);
  const starts = new Uint32Array(values.length + 1);

  function add(code: number): void {
    const message = values[code]!;
    shapeCodes[code] = shapes.codeOf(shapeOf(message));
    const { named, subject } = symbolsOf(message);
    subjectCodes[code] = subjects.codeOf(subject && !isMerelyCalled(subject, message) ? subject.text : null);
    for (const { kind, text } of subject && !named.some((each) => each.text === subject.text)
      ? [...named, subject]
      : named) {
      const symbol = symbols.codeOf(text);
      kinds[symbol] ??= kind;
      mentions.push(symbol);
    }
    starts[code + 1] = mentions.length;
  }

  for (let code = 0; code < values.length; code++) {
    add(code);
    if (code % MESSAGES_A_STEP === MESSAGES_A_STEP - 1) yield;
  }
  return {
    shape: { values: shapes.values, codes: shapeCodes },
    subject: { values: subjects.values, codes: subjectCodes },
    symbols: symbols.values,
    kinds,
    mentions: new Uint32Array(mentions),
    starts,
  };
}
