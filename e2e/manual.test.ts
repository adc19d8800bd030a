// Holds the manual to the program: its commands and flags exist, its labels are in the page, and its links lead somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../src/cli/run.ts';

const CODE_BLOCK = /^ *```(\w*)\n(.*?)^ *```$/gms;

const read = (file) => readFileSync(file, 'utf8');
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => path.join(folder, name))
    .filter((file) => pattern.test(file));
const proseOf = (page) => read(page).replace(CODE_BLOCK, '');
const captures = (text, pattern, group = 1) => [...text.matchAll(pattern)].map((match) => match[group]);

const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /\.md$/)];
const program = createProgram();

/** What follows `strata` in each call, in code blocks and in code within a sentence. */
function callsIn(page) {
  const blocks = [...read(page).matchAll(CODE_BLOCK)].filter(([, language]) => ['sh', 'yaml'].includes(language));
  const code = [...blocks.map((block) => block[2]), ...captures(proseOf(page), /`([^`]+)`/g)];
  return code.flatMap((text) => captures(text.replaceAll('\\\n', ' '), /(?:^|[\s'])strata +(.+)/gm));
}

/** The words of a call that are no command or flag of the program. */
function unknownWordsIn(call) {
  const [ownPart] = call.replace(/'[^']*'|"[^"]*"/g, 'TEXT').split(/ [|>#&]/);
  const words = ownPart.trim().split(/\s+/);
  let command = program;
  // A plain word in the place of a command must be one. A path has a dot or a slash, or is in capitals.
  while (command.commands.length > 0 && /^[a-z]+$/.test(words[0] ?? '')) {
    const name = words.shift();
    command = command.commands.find((each) => each.name() === name || each.aliases().includes(name));
    if (!command) return [name];
  }
  const known = ['--help', ...command.options.map((option) => option.long)];
  return captures(words.join(' '), /(?:^|[ [])(--[\w-]+)/g).filter((flag) => !known.includes(flag));
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return captures(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(path.dirname(page), file) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

test('a wrong command, flag or link is noticed', () => {
  expect(unknownWordsIn('baseline shrnk . --run')).toEqual(['shrnk']);
  expect(unknownWordsIn('baseline stats a.neon --run | git apply --check')).toEqual(['--run']);
  expect(callsIn('docs/ci.md')).toContain('analyse . --out phpstan.json');
  expect(leadsSomewhere('README.md', 'docs/ci.md#jenkins')).toBe(false);
});

test('every call names only commands and flags that the program has', () => {
  const wrong = PAGES.flatMap((page) =>
    callsIn(page).flatMap((call) => unknownWordsIn(call).map((word) => `${page}: ${word} in strata ${call}`)),
  );
  expect(wrong).toEqual([]);
});

test('every relative link and anchor resolves', () => {
  const broken = PAGES.flatMap((page) =>
    captures(proseOf(page).replace(/`[^`]+`/g, ''), /\]\((?!https?:)([^)]+)\)/g)
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  const readme = read('README.md');
  expect(filesIn('docs', /\.md$/).filter((page) => !readme.includes(`(${page.replaceAll('\\', '/')})`))).toEqual([]);
});

test('every label in bold is in the source of the page', () => {
  const sources = filesIn('src', /(?<!\.test)\.tsx?$/).map(read);
  const source = sources.join('\n').replace(/\s+/g, ' ');
  // Bold text that opens a paragraph or a list item is a heading. Numbers in a label are filled in by the page.
  const missing = filesIn('docs', /\.md$/).flatMap((page) =>
    captures(proseOf(page).replace(/`[^`]+`|(?<=\n\n|\n- )\*\*[^*]+\*\*/g, ''), /\*\*([^*]+)\*\*/g)
      .flatMap((label) => label.replace(/\s+/g, ' ').split(' → '))
      .filter((label) => /^[A-Z]\D*[^.:?\d]$/.test(label) && !source.includes(label))
      .map((label) => `${page}: ${label}`),
  );
  expect(missing).toEqual([]);
});
