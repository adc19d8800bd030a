import { formatView, parseView, type ViewState } from '../../core/share/view-state.ts';
import { notify } from '../../ui/notices.ts';
import { useViewState } from './view.ts';

/** Changes to the same fields within this time, such as typing or holding a key, are one step for Back. */
const SAME_STEP_MS = 900;

function readUrl(): void {
  const { view, problem } = parseView(location.hash);
  if (problem) notify({ tone: 'danger', title: 'This link cannot be opened', detail: problem });
  else useViewState.setState(view);
}

function changedNames(before: ViewState, after: ViewState): string[] {
  const names = new Set([...Object.keys(before.fields), ...Object.keys(after.fields)]);
  return [...names].filter((name) => before.fields[name] !== after.fields[name]);
}

export function mirrorViewInUrl(): void {
  let reading = false;
  let last = { names: [] as string[], time: 0 };
  const follow = (): void => {
    reading = true;
    readUrl();
    reading = false;
    last = { names: [], time: 0 };
  };
  follow();
  addEventListener('popstate', follow);

  useViewState.subscribe((view, before) => {
    const fragment = formatView(view);
    if (reading || fragment === formatView(before)) return;
    const names = changedNames(before, view);
    const time = performance.now();
    const continues =
      view.tab === before.tab && time - last.time < SAME_STEP_MS && names.every((name) => last.names.includes(name));
    last = { names, time };
    try {
      history[continues || before.tab === null ? 'replaceState' : 'pushState'](null, '', `#${fragment}`);
    } catch {
      // Safari refuses more than 100 changes in 10 seconds. The next one catches up.
    }
  });
}
