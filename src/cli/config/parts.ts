import { isPartShown, otherParts } from '../../core/config-view/elsewhere.ts';
import type { Resolution } from '../../core/config/model.ts';
import type { Project } from '../../core/files/project.ts';
import { listParts, optionsOfPart, type Part } from '../../core/presets/parts.ts';
import { resolveConfig } from '../../core/presets/resolve.ts';
import { table } from './text.ts';

function quoted(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", String.raw`'\''`)}'`;
}

/** The flags that choose a part. */
function flagsOf({ preset, folder, entry }: Part): string {
  return [`--preset ${preset}`, folder && `--folder ${quoted(folder)}`, entry && `--entry ${quoted(entry)}`]
    .filter(Boolean)
    .join(' ');
}

/** What the command says about the project's other configs. */
export async function describeParts(project: Project, shown: Resolution) {
  const all = await listParts(project);
  const rows = all
    .filter((part) => !isPartShown(part, shown))
    .map((part) => [part.label + (part.isUnsupported ? ' (not supported)' : ''), part.place, flagsOf(part)]);
  return {
    json: all.map((part) => ({ ...part, isShown: isPartShown(part, shown) })),
    text: rows.length === 0 ? '' : `Also in this folder\n${table(rows, '  ')}`,
    /** A sentence for each other part that passes the test, to follow "There is no key". */
    async whereElse(hasKey: (other: Resolution) => boolean): Promise<string> {
      let sentences = '';
      for (const part of otherParts(all, shown)) {
        if (hasKey(await resolveConfig(project, optionsOfPart(part))))
          sentences += ` ${part.label} has it: ${flagsOf(part)}.`;
      }
      return sentences;
    },
  };
}
