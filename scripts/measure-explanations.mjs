// Prints how much of the given PHPStan JSON reports is explained, and how well their identifiers are inferred.
import { readFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const load = async (file) => (await runnerImport(`./src/core/explain/${file}.ts`, { configFile: false })).module;
const { explain } = await load('explain');
const { inferIdentifier } = await load('infer-identifier');

const share = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`;

console.log('| Report | Errors | Explained | Explained without identifiers | Inferred right | Inferred wrong |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const file of process.argv.slice(2)) {
  const errors = Object.values(JSON.parse(readFileSync(file, 'utf8')).files).flatMap(({ messages }) => messages);
  const count = (test) => errors.filter(test).length;
  const cells = [
    count((error) => explain({ identifier: null, ...error }).meaning),
    count((error) => explain({ ...error, identifier: null }).meaning),
    count(({ message, identifier }) => inferIdentifier(message) === identifier),
  ].map((part) => share(part, errors.length));
  const wrong = count(({ message, identifier }) => ![null, identifier].includes(inferIdentifier(message)));
  console.log(`| ${[file, errors.length, ...cells, wrong].join(' | ')} |`);
}
