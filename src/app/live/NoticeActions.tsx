import { isNotice } from '../../core/baseline/match/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { useIsLive } from '../session/state/live.ts';
import { baselineView } from '../session/views/baseline-view.ts';

/** Leads from a notice in a watched project's list to its entry. The Baseline's filter takes a notice as it is. */
export function NoticeActions({ message }: { message: string }) {
  if (!useIsLive() || !isNotice(message)) return null;
  return <Button onClick={() => baselineView.show({ q: message, entry: '', pane: '' })}>Show the entry</Button>;
}
