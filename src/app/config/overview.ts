import type { ConfigRequest } from '../../core/config-view/request.ts';
import type { ListParams } from '../../engine/config/list-queries.ts';
import type { AnswerOf } from '../../engine/features.ts';

export type Overview = NonNullable<AnswerOf<'config.overview'>>;

export type ShownLayer = Overview['layers'][number];

/** The project as it is when nothing chooses an environment. */
export const NO_ENVIRONMENT = '(default)';

/** What every pane of the view is drawn from. */
export interface PaneProps extends ListParams {
  overview: Overview;
  /** With the drafts as they are now. Those of `request` are the last that parsed. */
  typed: ConfigRequest;
  /** False for a shared snapshot, which is read-only. */
  isLive: boolean;
}
