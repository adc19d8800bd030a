import { Source } from '../../src/core/files/source.ts';
import { parseNeon } from '../../src/core/formats/neon/parse.ts';
import { pregQuote } from '../../src/core/php/pcre/literal.ts';
import { toJson } from '../../src/core/tree/to-json.ts';
import { makeErrors } from '../inputs/report.ts';
import { race, type Row } from '../measure.ts';

function makeBaseline(quote: (pattern: string) => string): string {
  const entries = makeErrors(10_000).map(({ message, identifier, file }, index) => {
    const pattern = quote(`#^${pregQuote(message, '#')}$#`);
    const fields = [
      `message: ${pattern}`,
      `identifier: ${identifier}`,
      `count: ${1 + (index % 3)}`,
      `path: ${file.slice(5)}`,
    ];
    return `\t\t-\n${fields.map((field) => `\t\t\t${field}\n`).join('')}`;
  });
  // Decoded from bytes, as a file is: text that is joined from pieces is slower to scan.
  return Buffer.from(`parameters:\n\tignoreErrors:\n${entries.join('\n')}`).toString();
}

export default async function measure(): Promise<Row[]> {
  const current = makeBaseline((pattern) => `'${pattern.replaceAll("'", "''")}'`);
  const forms = {
    '': current,
    ', CRLF': Buffer.from(current.replaceAll('\n', '\r\n')).toString(),
    ', double quotes as PHPStan 1 writes': makeBaseline(JSON.stringify),
  };
  const rows: Row[] = [];
  for (const [form, text] of Object.entries(forms)) {
    const decode = () => parseNeon(new Source('baseline.neon', text));
    const json = Buffer.from(JSON.stringify(toJson(decode().root!))).toString();
    const work = `Decode a 10,000-entry NEON baseline, with positions${form}`;
    rows.push({ work, against: 'JSON.parse', target: 8, ...(await race(decode, () => JSON.parse(json))) });
  }
  return rows;
}
