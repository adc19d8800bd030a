import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { writeFolder as writeProject } from '../../src/cli/fixtures/folder.ts';

export { writeProject };
export { strata } from '../../src/cli/fixtures/strata.ts';

const FIXTURES = path.join(import.meta.dirname, 'fixtures');

/** A folder of recorded files. Its `name` is its path below `fixtures`. */
export function folder(name) {
  const at = (file) => path.join(FIXTURES, name, file);
  const text = (file) => fs.readFileSync(at(file), 'utf8');
  return {
    name,
    at,
    text,
    has: (file) => fs.existsSync(at(file)),
    json: (file) => JSON.parse(text(file)),
    rows: (file) => parseLines(text(file)),
    /** Every file below `inner`, by its path from there. */
    files: (inner) =>
      fs
        .readdirSync(at(inner), { recursive: true })
        .filter((file) => fs.statSync(at(path.join(inner, file))).isFile())
        .map((file) => file.replaceAll('\\', '/'))
        .sort((a, b) => a.localeCompare(b)),
  };
}

/** The folders below `name`, at any depth, that have a `case.json`. Finding none is a fault. */
export function casesIn(name) {
  const cases = folder(name)
    .files('.')
    .filter((file) => file.endsWith('/case.json') && !file.includes('/project/'))
    .map((file) => folder(`${name}/${path.posix.dirname(file)}`));
  if (cases.length === 0) throw new Error(`There are no cases in ${name}.`);
  return cases.map((each) => ({ ...each, settings: each.json('case.json') }));
}

export function parseLines(text) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** A copy of a case's project that the command may change. Sources that the case only names are made up. */
export function copyProject(recorded) {
  const { files = [], classFiles = {} } = recorded.settings;
  const contents = Object.fromEntries(files.map((file) => [file, '<?php\n']));
  for (const [className, file] of Object.entries(classFiles)) {
    contents[file] = (contents[file] ?? '<?php\n') + declarationOf(className);
  }
  for (const file of recorded.has('project') ? recorded.files('project') : []) {
    contents[file] = fs.readFileSync(recorded.at(`project/${file}`));
  }
  return writeProject(contents);
}

function declarationOf(className) {
  if (className.includes('@anonymous')) return '';
  const parts = className.split('\\');
  const declaration = `class ${parts.pop()} {}\n`;
  return parts.length > 0 ? `namespace ${parts.join('\\')};\n${declaration}` : declaration;
}

export const readText = (project, file) => fs.readFileSync(path.join(project, file), 'utf8');

/** Makes lists into maps with the keys 0, 1, 2 and so on, since PHP has one type for both. */
function asPhpValue(value) {
  if (value === 0) return 0; // JSON has no lasting difference between 0 and -0.
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, asPhpValue(child)]));
}

export function expectSameValue(actual, recorded, message) {
  expect(asPhpValue(actual), message).toEqual(asPhpValue(recorded));
}

/** Checks the exit status, and that the command did not end in a stack trace. */
export function expectExit({ code, out, err }, wanted) {
  expect(code, err || out.slice(0, 500)).toBe(wanted);
  expect(err).not.toMatch(/^\s+at .+:\d+:\d+/m);
}
