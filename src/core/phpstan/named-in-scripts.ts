import type { EntryChoice } from '../config/model.ts';
import type { FileTree } from '../files/file-tree.ts';
import { join } from '../files/paths.ts';
import { decodeText } from '../files/text.ts';
import { readComposer, readIfPossible } from '../php/project/composer.ts';

const SCRIPT_FILES = ['Makefile', 'justfile', 'Taskfile.yml', '.gitlab-ci.yml'];
const WORKFLOWS = '.github/workflows';

/** The configs that the project's own commands hand to PHPStan with `-c`. Composer's scripts come first. */
export async function listNamedConfigs(tree: FileTree): Promise<EntryChoice[]> {
  const workflows = ((await tree.list(WORKFLOWS)) ?? []).filter(({ kind }) => kind === 'file');
  const files = [...SCRIPT_FILES, ...workflows.map(({ name }) => join(WORKFLOWS, name)).toSorted()];
  const scripts = Object.entries((await readComposer(tree)).scripts);
  const places = [
    ...scripts.map(([name, commands]) => ({ who: `the Composer script ${name}`, text: commands.join('\n') })),
    ...(await Promise.all(files.map(async (file) => ({ who: file, text: await textOf(tree, file) })))),
  ];
  const choices = new Map<string, EntryChoice>();
  for (const { who, text } of places) {
    for (const file of configsNamedIn(text)) {
      if (!choices.has(file) && (await tree.kind(file)) === 'file')
        choices.set(file, { file, reason: `${who} names it` });
    }
  }
  return [...choices.values()];
}

async function textOf(tree: FileTree, file: string): Promise<string> {
  const bytes = (await tree.kind(file)) === 'file' ? await readIfPossible(tree, file) : null;
  return bytes ? decodeText(bytes).text : '';
}

function configsNamedIn(text: string): string[] {
  const commands = text.replace(/\\\r?\n/g, ' ').split(/\r?\n|&&|;/);
  return commands.flatMap((command) => {
    const file = /\s(?:-c\s*=?|--configuration[\s=])\s*["']?([\w./-]+\.(?:neon|dist|php))\b/.exec(command)?.[1];
    const isPhpstan = /phpstan(?:\.phar)?[)}"']?\s/i.test(command);
    return file && isPhpstan && !/^(?:\/|\.\.\/)/.test(file) ? join(file) : [];
  });
}
