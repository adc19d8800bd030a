import { notify } from './notices.ts';

/** Plain HTTP has no `navigator.clipboard`, but the older command works there straight after a click. */
function copyByCommand(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    event.clipboardData?.setData('text/plain', text);
  };
  addEventListener('copy', fill, true);
  const copied = document.execCommand('copy');
  removeEventListener('copy', fill, true);
  if (!copied) throw new Error('The browser does not let this page use the clipboard.');
}

/** Resolves to whether it worked; a failure is also shown to the user. */
export async function copyText(text: string | (() => string | Promise<string>)): Promise<boolean> {
  try {
    const whole = typeof text === 'string' ? text : await text();
    if (isSecureContext) await navigator.clipboard.writeText(whole);
    else copyByCommand(whole);
    return true;
  } catch (error) {
    notify({ tone: 'danger', title: 'Nothing was copied', detail: error instanceof Error ? error.message : undefined });
    return false;
  }
}

export function download(name: string, content: string | Uint8Array, type = 'application/octet-stream'): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  // Revoking at once would cancel the download in some browsers.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
