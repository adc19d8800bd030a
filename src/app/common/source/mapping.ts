import * as v from 'valibot';
import type { Mapping } from '../../../engine/message/reported-source.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { definePending } from '../../session/state/pending.ts';
import { useSetting } from '../../session/state/settings.ts';
import { useWorkspace } from '../../session/state/workspace.ts';

const Stored = v.object({ version: v.literal(1), base: v.nullable(v.string()) });

/** The folder that the user says a report's relative paths start at. */
export const chosenBase = definePending<v.InferOutput<typeof Stored>>('source.base', {
  empty: { version: 1, base: null },
  revive: (stored) => (v.is(Stored, stored) ? stored : null),
});

export function useMapping(): Mapping {
  const isRootChosen = useWorkspace(({ chosenRoot }) => chosenRoot !== null);
  return { isRootChosen, base: chosenBase.useValue().base };
}

/** Reads the file that a report or an entry names from the open folder. */
export function useSourceFile(path: string) {
  const enabled = useWorkspace(({ folder, shared }) => folder !== null && shared === null);
  return useAnswer('message.source', { path, ...useMapping() }, { enabled });
}

/** Where the folder lies on this machine. A browser does not tell, so it is a setting, kept by the folder's name. */
export function useLocalFolder() {
  const folder = useWorkspace((workspace) => workspace.folder);
  // Without a report or the user's word, the root is only a stand-in.
  const root = useWorkspace((workspace) =>
    workspace.chosenRoot !== null || workspace.files.some(({ kind }) => kind === 'report') ? workspace.root : null,
  );
  const [chosen, choose] = useSetting(`source.localFolder:${folder?.name ?? ''}`, '');
  return { chosen, choose, fallback: folder ? (folder.path ?? root) : null };
}
