import { mirrorViewInUrl } from './session/state/url.ts';
import { keepWorkspace } from './session/storage/keeper.ts';
import { resumeOnce } from './session/storage/resume.ts';
import { SERVER_TOKEN } from './session/workspace/served.ts';
import { App } from './shell/App.tsx';
import { render } from './shell/render.tsx';

/** Long enough that fetching the whole build does not compete with the first screen. */
const OFFLINE_DELAY_MS = 2000;

keepWorkspace();
mirrorViewInUrl(resumeOnce);
render(<App />);

// The command's port may serve something else tomorrow, so only a hosted page installs itself.
if (import.meta.env.PROD && SERVER_TOKEN === null && 'serviceWorker' in navigator) {
  // A failure costs only the use offline.
  setTimeout(() => void navigator.serviceWorker.register('service-worker.js').catch(() => {}), OFFLINE_DELAY_MS);
}
