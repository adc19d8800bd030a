import os from 'node:os';
import type { Row } from './measure.ts';

// Each file's default export measures one topic. Arguments pick topics by name.
const topics = import.meta.glob<() => Promise<Row[]>>('./rows/*.ts', { import: 'default' });
const wanted = process.argv.slice(2);
const figure = (value: number) => Number(value.toPrecision(3)).toLocaleString('en-US');

console.log(`${os.cpus().length} x ${os.cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Work | Measured | Against | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |');
for (const [file, load] of Object.entries(topics)) {
  if (wanted.length > 0 && !wanted.some((name) => file.includes(name))) continue;
  for (const { work, against, measured, baseline, target, unit = 'ms' } of await (
    await load()
  )()) {
    const ratio = measured / baseline;
    const cells = [
      work,
      `${figure(measured)} ${unit}`,
      `${against}: ${figure(baseline)} ${unit}`,
      `${figure(ratio)}x`,
      `${target}x`,
    ];
    console.log(`| ${cells.join(' | ')} | ${ratio <= target ? 'yes' : 'no'} |`);
  }
}
