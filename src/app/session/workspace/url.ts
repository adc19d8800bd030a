import { formatFragment, parseFragment, type ViewState } from '../../../core/share/view-state.ts';
import { dismissTopic, notify } from '../../../ui/notices.ts';
import { OPENING_TOPIC } from '../state/change-queue.ts';
import { changeQueue } from '../state/services.ts';
import { useViewState } from '../state/view.ts';
import { useWorkspace } from '../state/workspace.ts';
import { enterShared, returnFromShared } from './shared.ts';

/** Changes to the same fields within this time, such as typing or holding a key, are one step for Back. */
const SAME_STEP_MS = 900;

function linkedData(): string | undefined {
  const { shared } = useWorkspace.getState();
  return shared?.inUrl ? shared.packed : undefined;
}

function writeUrl(how: 'pushState' | 'replaceState'): void {
  const fragment = formatFragment({ view: useViewState.getState(), data: linkedData() });
  try {
    history[how](null, '', fragment === '' ? location.pathname + location.search : `#${fragment}`);
  } catch {
    // Safari refuses more than 100 changes in 10 seconds. The next one catches up.
  }
}

async function readUrl(): Promise<void> {
  const fragment = parseFragment(location.hash);
  if ('problem' in fragment) {
    notify({ tone: 'danger', topic: OPENING_TOPIC, title: 'This link cannot be opened', detail: fragment.problem });
    return writeUrl('replaceState');
  }
  const { view, data, needs = [] } = fragment;
  if (data !== undefined && data !== linkedData()) {
    dismissTopic(OPENING_TOPIC);
    await enterShared(data, { inUrl: true, view: view.tab === null ? undefined : view });
    return writeUrl('replaceState');
  }
  if (data !== linkedData()) await returnFromShared();
  useWorkspace.setState({ needs });
  useViewState.setState(view);
}

/** Keeps the URL and the view in step, both ways. `afterReading` runs each time that a URL has been read. */
export function mirrorViewInUrl(afterReading = async (): Promise<void> => {}): void {
  let following = false;
  let lastChange = { names: [] as string[], time: 0 };

  function followUrl(): void {
    void changeQueue.add(async () => {
      following = true;
      lastChange = { names: [], time: 0 };
      await readUrl().finally(() => (following = false));
    });
    void changeQueue.add(afterReading);
  }

  function mirror(view: ViewState, before: ViewState): void {
    const all = new Set([...Object.keys(before.fields), ...Object.keys(view.fields)]);
    const names = [...all].filter((name) => before.fields[name] !== view.fields[name]);
    if (following) return;
    if (names.length === 0 && view.tab === before.tab) return writeUrl('replaceState');
    const time = performance.now();
    const repeats = time - lastChange.time < SAME_STEP_MS && names.every((name) => lastChange.names.includes(name));
    lastChange = { names, time };
    writeUrl(before.tab === null || (view.tab === before.tab && repeats) ? 'replaceState' : 'pushState');
  }

  addEventListener('popstate', followUrl);
  useViewState.subscribe(mirror);
  followUrl();
}
