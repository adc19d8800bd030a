import { diffTypes, type TypeDiff } from '../../core/messages/diff/type-diff.ts';
import type { Workspace } from '../workspace.ts';

/** What keeps a message's given type from fitting the expected one. Null if it has no such pair. */
export function diff(
  _workspace: Workspace,
  { message }: { message: string; tip: string | null },
): Promise<TypeDiff | null> {
  return Promise.resolve(diffTypes(message));
}
