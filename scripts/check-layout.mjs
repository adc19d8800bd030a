import { readdirSync, readFileSync } from 'node:fs';
import { findLayoutFaults } from './layout.mjs';

// Tests may reach anywhere, and the library's entry lies in no folder.
const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\/.*\.tsx?$/.test(file) && !/\.test\.ts$|\/fixtures\//.test(file));

const faults = findLayoutFaults(Object.fromEntries(files.map((file) => [file, readFileSync(`src/${file}`, 'utf8')])));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
