import { CUT_AT_END, CUT_AT_START, findings, type Findings, toLine } from '../reader.ts';
import type { FoundError } from '../report.ts';

const ROW = /^\s*(\d+) \| (ERROR|WARNING) *\| (?:\[[ x]\] )?(.*)$/;
const MORE = /^\s*\| +\| +(.*)$/;
const SNIFF = /\s\(([A-Za-z]\w*(?:\.[\w-]+){1,3})\)$/;
const FRAME = /^(?:-{20,}|FOUND \d+ (?:ERROR|WARNING).*|PHPCBF CAN FIX .*)$/;

export function read(text: string): Findings | null {
  const found = findings('phpcs-full', ['exact messages']);
  let file: string | null = null;
  let open: FoundError | null = null;
  let awaitsRows = false;
  for (const untrimmed of text.split('\n')) {
    const line = untrimmed.trimEnd();
    const row = ROW.exec(line);
    const more = MORE.exec(line);
    if (row) {
      open = { file, line: toLine(row[1]), message: row[3]!, warning: row[2] === 'WARNING' };
      found.errors.push(open);
      awaitsRows = false;
      if (file === null) found.cut = CUT_AT_START;
    } else if (more && open) open.message += ` ${more[1]}`;
    else if (line.startsWith('FILE:')) [file, awaitsRows] = [line.slice('FILE: '.length), true];
    else if (FRAME.test(line)) open = null;
    else found.noise.push(line);
  }
  if (open || awaitsRows) found.cut = CUT_AT_END;

  for (const error of found.errors) {
    const sniff = SNIFF.exec(error.message);
    if (sniff) Object.assign(error, { identifier: sniff[1], message: error.message.slice(0, sniff.index) });
  }
  // Where the others end in a sniff's code, a last row without one is not whole.
  if (open && !open.identifier && found.errors[0]!.identifier) found.errors.pop();
  return found.errors.length > 0 ? found : null;
}
