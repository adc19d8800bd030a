import { mapColumn } from '../../base/column.ts';
import { ByteCursor, Unexpected, word } from '../byte-cursor.ts';
import { ByteStrings } from '../byte-strings.ts';
import { splitContext } from '../context.ts';
import { NO_LINE, NOT_IGNORABLE, type Report, reportOf, type StrataMarks } from '../report.ts';
import { readStrataKey } from '../stamp.ts';

const TOTALS = word('"totals":');
const FILES = word('"files":');
const ERRORS = word('"errors":');
const FILE_ERRORS = word('"file_errors":');
const MESSAGES = word('"messages":');
const MESSAGE = word('"message":');
const LINE = word('"line":');
const IGNORABLE = word('"ignorable":');
const TIP = word('"tip":');
const IDENTIFIER = word('"identifier":');
const STRATA = word('"strata":');
const NULL = word('null');
const TRUE = word('true');
const FALSE = word('false');

const [OPEN, CLOSE, OPEN_LIST, CLOSE_LIST, COMMA, COLON] = [0x7b, 0x7d, 0x5b, 0x5d, 0x2c, 0x3a];
const SHORTEST_ERROR = '{"message":"","line":1,"ignorable":true}'.length;
const PROGRESS_BYTES = 4 << 20;

/**
 * Reads PHPStan's JSON, exactly as PHPStan lays it out, straight from UTF-8 into columns: no object is made for an
 * error, and no string for a repeated message. Null for anything else, which the general reader then takes.
 */
export function scanPhpstanJson(bytes: Uint8Array, onProgress?: (share: number) => void): Report | null {
  try {
    return new Scan(bytes).read(onProgress);
  } catch (error) {
    if (error instanceof Unexpected) return null;
    throw error;
  }
}

class Scan {
  readonly #bytes: Uint8Array;
  readonly #cursor: ByteCursor;
  readonly #places: ByteStrings;
  readonly #messages: ByteStrings;
  readonly #identifiers: ByteStrings;
  readonly #tips: ByteStrings;
  readonly #lines: Int32Array;
  readonly #flags: Uint8Array;
  #size = 0;

  /** The totals come first, and say how much room the columns need. */
  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    const cursor = (this.#cursor = new ByteCursor(bytes));
    cursor.expect(OPEN).expectKey(TOTALS).expect(OPEN).expectKey(ERRORS).integer();
    const size = cursor.expect(COMMA).expectKey(FILE_ERRORS).integer();
    if (size < 0 || size * SHORTEST_ERROR > bytes.length) throw new Unexpected();
    this.#places = new ByteStrings(bytes, size);
    this.#messages = new ByteStrings(bytes, size);
    this.#identifiers = new ByteStrings(bytes, size);
    this.#tips = new ByteStrings(bytes, size);
    this.#lines = new Int32Array(size);
    this.#flags = new Uint8Array(size);
  }

  read(onProgress?: (share: number) => void): Report {
    const cursor = this.#cursor;
    cursor.expect(CLOSE).expect(COMMA).expectKey(FILES).expect(OPEN);
    let reported = 0;
    do {
      this.#readFile();
      if (cursor.at - reported > PROGRESS_BYTES) onProgress?.((reported = cursor.at) / this.#bytes.length);
    } while (cursor.take(COMMA));
    cursor.expect(CLOSE).expect(COMMA).expectKey(ERRORS);
    if (this.#size !== this.#lines.length) throw new Unexpected();

    const general = this.#readGeneral();
    const marks = this.#readEnd();
    const { values, codes } = this.#places.toColumn();
    const places = { codes, values: values.map((place) => splitContext(place!)) };
    const identifier = this.#identifiers.toColumn();
    const columns = {
      size: this.#size,
      file: mapColumn(places, (place) => place.file),
      context: mapColumn(places, (place) => place.context),
      message: this.#messages.toColumn<string>(),
      identifier,
      tip: this.#tips.toColumn(),
      lines: this.#lines,
      flags: this.#flags,
    };
    return reportOf(columns, { ...marks, general, lacks: identifier.values.some(Boolean) ? [] : ['identifiers'] });
  }

  #readFile(): void {
    const cursor = this.#cursor;
    const first = this.#size;
    const place = cursor.string(this.#places);
    cursor.expect(COLON).expect(OPEN).expectKey(ERRORS).integer();
    cursor.expect(COMMA).expectKey(MESSAGES).expect(OPEN_LIST);
    do this.#readError(this.#size++);
    while (cursor.take(COMMA));
    cursor.expect(CLOSE_LIST).expect(CLOSE);
    this.#places.codes.fill(place, first, this.#size);
  }

  #readError(row: number): void {
    const cursor = this.#cursor;
    this.#messages.codes[row] = cursor.expect(OPEN).expectKey(MESSAGE).string(this.#messages);
    this.#lines[row] = cursor.expect(COMMA).expectKey(LINE).takeWord(NULL) ? NO_LINE : cursor.integer();
    if (!cursor.expect(COMMA).expectKey(IGNORABLE).takeWord(TRUE)) {
      if (!cursor.takeWord(FALSE)) throw new Unexpected();
      this.#flags[row] = NOT_IGNORABLE;
    }
    let tip = -1;
    let identifier = -1;
    while (cursor.take(COMMA)) {
      if (cursor.takeWord(IDENTIFIER)) identifier = cursor.string(this.#identifiers);
      else tip = cursor.expectKey(TIP).string(this.#tips);
    }
    cursor.expect(CLOSE);
    this.#tips.codes[row] = tip === -1 ? this.#tips.nullCode() : tip;
    this.#identifiers.codes[row] = identifier === -1 ? this.#identifiers.nullCode() : identifier;
  }

  #readGeneral(): string[] {
    const cursor = this.#cursor;
    const strings = new ByteStrings(this.#bytes, 0);
    const codes: number[] = [];
    if (!cursor.expect(OPEN_LIST).take(CLOSE_LIST)) {
      do codes.push(cursor.string(strings));
      while (cursor.take(COMMA));
      cursor.expect(CLOSE_LIST);
    }
    const { values } = strings.toColumn<string>();
    return codes.map((code) => values[code]!);
  }

  /** Reads the closing brace, and before it what Strata added to a report of its own. */
  #readEnd(): StrataMarks {
    const cursor = this.#cursor;
    if (!cursor.take(COMMA)) {
      cursor.expect(CLOSE).expectEnd();
      return {};
    }
    const start = cursor.expectKey(STRATA).at;
    cursor.at = this.#bytes.lastIndexOf(CLOSE);
    const text = new TextDecoder().decode(this.#bytes.subarray(start, cursor.at));
    cursor.expect(CLOSE).expectEnd();
    try {
      return readStrataKey(JSON.parse(text));
    } catch {
      throw new Unexpected();
    }
  }
}
