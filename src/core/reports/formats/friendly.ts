import { findings, type Findings, toLine, whyCountDiffers } from '../reader.ts';
import type { FoundError } from '../report.ts';
import { joinTips, totalIn } from './formatter-parts.ts';

const CODE_ROW = /^(>)? *(\d+)\|/;
const NO_CODE = /^<(?:no such file|unknown file line)>$/;

interface Item extends FoundError {
  tips: string[];
  /** Only an error of a file has more than a message. */
  isInFile: boolean;
}

/** The output of yamadashy/phpstan-friendly-formatter: under each file, a message and then its code. */
export function read(text: string): Findings | null {
  const found = findings('friendly', ['contexts']);
  const items: Item[] = [];
  let file: string | null = null;
  let item: Item | null = null;
  let isInSummary = false;
  for (const line of text.split('\n').map((each) => each.trim())) {
    isInSummary = /^[📈📊]/u.test(line) || (isInSummary && !line.startsWith('['));
    if (line.startsWith('❯ ')) [file, item] = [line.slice(2), null];
    else if (line.startsWith('✘ ')) items.push((item = { file, message: line.slice(2), tips: [], isInFile: false }));
    else if (line === '' || isInSummary) item = null;
    else if (item) addLine(item, line);
    else if (!/^-+$/.test(line) && totalIn(line) === null) found.noise.push(line);
  }
  if (!items.some(({ isInFile }) => isInFile) && file === null) return null;
  const total = totalIn(text);
  for (const { tips, isInFile, ...error } of items) {
    if (isInFile || total === null) found.errors.push({ ...error, tip: joinTips(tips) });
    else found.general.push(error.message);
  }
  return items.length === 0 ? null : { ...found, cut: whyCountDiffers('PHPStan', total, items.length) };
}

function addLine(item: Item, line: string): void {
  const row = CODE_ROW.exec(line);
  const identifier = /^🏷\ufe0f? +(\S+)$/u.exec(line)?.[1];
  if (row || identifier || NO_CODE.test(line) || line.startsWith('✏')) {
    item.isInFile = true;
    item.identifier ??= identifier;
    if (row?.[1]) item.line = toLine(row[2]);
  } else if (item.isInFile) return;
  else if (line.startsWith('💡') || item.tips.length > 0) item.tips.push(line.replace(/^💡 */u, ''));
  else item.message += `\n${line}`;
}
