import { explain, type Explanation } from '../../core/explain/explain.ts';
import { shownLevelOf } from '../../core/explain/levels.ts';
import type { TypeDiff } from '../../core/messages/diff/type-diff.ts';
import type { MessageFacts } from '../../core/messages/message-lines.ts';
import { diff } from '../types/queries.ts';
import type { Workspace } from '../workspace.ts';
import { codeFacts } from './code-facts.ts';

export interface Explained {
  /** As reported, or else inferred from the wording. */
  identifier: string | null;
  /** The level from which PHPStan reports it. Null if that is unknown, or if no level does. */
  level: number | null;
  diff: TypeDiff | null;
  explanation: Explanation;
}

/** All that can be said of one message. */
export async function explained(
  workspace: Workspace,
  facts: MessageFacts & { ignorable?: boolean },
): Promise<Explained> {
  const explanation = explain(
    { ignorable: true, ...facts },
    await codeFacts(workspace, { ...facts, path: null, line: null }),
  );
  const { identifier } = explanation;
  return {
    identifier,
    level: identifier === null ? null : shownLevelOf(identifier, facts.message),
    diff: await diff(workspace, facts),
    explanation,
  };
}
