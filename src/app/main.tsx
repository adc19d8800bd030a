import { App } from './shell/App.tsx';
import { render } from './shell/render.tsx';
import { mirrorViewInUrl } from './state/url.ts';
import { keepWorkspace } from './storage/keeper.ts';
import { resume } from './storage/resume.ts';
import { SERVER_TOKEN } from './workspace/served.ts';
import { useWorkspace } from './workspace/store.ts';
import { inTurn } from './workspace/turns.ts';

/** Long enough that fetching the whole build does not compete with the first screen. */
const OFFLINE_DELAY_MS = 2000;

keepWorkspace();
void mirrorViewInUrl();
void inTurn(async () => {
  if (!useWorkspace.getState().shared) await resume();
});
render(<App />);

// The command's port may serve something else tomorrow, so only a hosted page installs itself.
if (import.meta.env.PROD && SERVER_TOKEN === null && 'serviceWorker' in navigator) {
  // A failure costs only the use offline.
  setTimeout(() => void navigator.serviceWorker.register('service-worker.js').catch(() => {}), OFFLINE_DELAY_MS);
}
