/**
 * Patches for `git apply`. Under a `diff --git` line, git counts a path from the top of the repository, and skips it
 * in silence if it lies outside the working folder. Without that line, git counts from the working folder and fails
 * if the file is not there. So the line is written only where the path from the top is known.
 */
import { join } from '../../files/paths.ts';
import { type Hunk, sideOf } from './hunks.ts';

export interface FilePatch {
  path: string;
  status: 'changed' | 'added' | 'deleted';
  hunks: Hunk[];
}

/** Where the project's folder lies. */
export interface PatchPlace {
  folder: string;
  from: 'repository' | 'working folder';
}

export const IN_PROJECT_FOLDER: PatchPlace = { folder: '', from: 'working folder' };

const MODE_LINES = { changed: '', added: 'new file mode 100644\n', deleted: 'deleted file mode 100644\n' };

export function formatPatch({ path, status, hunks }: FilePatch, place: PatchPlace): string {
  const [a, b] = ['a', 'b'].map((side) => quoted(`${side}/${join(place.folder, path)}`));
  const gitHeader = `diff --git ${a} ${b}\n${MODE_LINES[status]}`;
  // Nothing else can name an empty file.
  if (hunks.length === 0) return gitHeader;
  const names = `--- ${status === 'added' ? '/dev/null' : a}\n+++ ${status === 'deleted' ? '/dev/null' : b}\n`;
  return (place.from === 'repository' ? gitHeader : '') + names + formatHunks(hunks);
}

/** Git quotes a name as C does. */
function quoted(name: string): string {
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const escaped = name.replace(/["\\\0-\x1f\x7f]/g, octal);
  return escaped === name ? name : `"${escaped}"`;
}

function formatHunks(hunks: readonly Hunk[]): string {
  const range = (line: number, count: number): string => `${count === 0 ? line - 1 : line},${count}`;
  const ended = (line: string): string => (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`);
  let shift = 0;
  const bodies = hunks.map((hunk) => {
    const [before, after] = [sideOf(hunk, 'before').length, sideOf(hunk, 'after').length];
    const heading = `@@ -${range(hunk.line, before)} +${range(hunk.line + shift, after)} @@\n`;
    shift += after - before;
    return heading + hunk.lines.map(ended).join('');
  });
  return bodies.join('');
}
