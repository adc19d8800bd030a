import { resumeOnce } from './session/workspace/resume.ts';
import { SERVER_TOKEN } from './session/workspace/server-calls.ts';
import { storeChanges, wouldLoseEdits } from './session/workspace/store-changes.ts';
import { mirrorViewInUrl } from './session/workspace/url.ts';
import { App } from './shell/App.tsx';
import { render } from './shell/render.tsx';

/** Long enough that fetching the whole build does not compete with the first screen. */
const OFFLINE_DELAY_MS = 2000;

storeChanges();
addEventListener('beforeunload', (event) => wouldLoseEdits() && event.preventDefault());
mirrorViewInUrl(resumeOnce);
render(<App />);

// The command's port may serve something else tomorrow, so only a hosted page installs itself.
if (import.meta.env.PROD && SERVER_TOKEN === null && 'serviceWorker' in navigator) {
  // A failure costs only the use offline.
  setTimeout(() => void navigator.serviceWorker.register('service-worker.js').catch(() => {}), OFFLINE_DELAY_MS);
}
