import type { ShareOptions } from '../../core/base/view-snapshot.ts';
import { writeHtmlFile } from '../../core/share/html-file.ts';
import type { PackedSnapshot } from '../../core/share/snapshot.ts';
import type { Tab } from '../../core/share/view-state.ts';
import { download } from '../../ui/transfer.ts';
import { ask } from '../session/state/answers.ts';
import { titleOf, useWorkspace } from '../session/state/workspace.ts';

export interface Consent extends ShareOptions {
  homePaths: boolean;
}

export const VIEWS = {
  errors: () => import('../errors/share.ts'),
  config: () => import('../config/share.ts'),
  baseline: () => import('../baseline/share.ts'),
};

function currentTitle(): string {
  const workspace = useWorkspace.getState();
  return workspace.shared?.title ?? titleOf(workspace);
}

export async function takeSnapshot(
  tab: Tab,
  { homePaths, ...options }: Consent,
): Promise<PackedSnapshot | { problem: string }> {
  const view = await (await VIEWS[tab]()).snapshotOfView(options);
  const madeAt = useWorkspace.getState().shared?.madeAt;
  return ask('share.pack', {
    title: currentTitle(),
    views: view ? { [tab]: view } : {},
    keepHomePaths: homePaths,
    madeAt,
  });
}

export async function downloadHtmlFile(tab: Tab, packed: string): Promise<void> {
  const viewer = await (await fetch('viewer.html')).text();
  download(`${currentTitle().replace(/\.[^.]+$/, '')}-${tab}.html`, writeHtmlFile(viewer, packed), 'text/html');
}
