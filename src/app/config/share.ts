import type { ShareOptions, ViewSnapshot } from '../../core/base/view-snapshot.ts';
import { currentRequest } from '../session/edits/config-request.ts';
import { ask } from '../session/state/answers.ts';
import { configView } from '../session/views/config-view.ts';

export function snapshotOfView(options: ShareOptions): Promise<ViewSnapshot | null> {
  return ask('config.snapshot', { request: currentRequest(), fields: configView.get(), options });
}
