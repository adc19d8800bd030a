import type { ShareOptions, ViewSnapshot } from '../../core/share/view-snapshot.ts';
import { ask } from '../state/answers.ts';
import { currentRequest } from './request.ts';
import { configView } from './state.ts';

export function snapshotOfView(options: ShareOptions): Promise<ViewSnapshot | null> {
  return ask('config.snapshot', { request: currentRequest(), fields: configView.get(), options });
}
