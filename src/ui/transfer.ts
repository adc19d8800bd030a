import { notify } from './notices.ts';

/** Resolves to whether it worked; a failure is also shown to the user. */
export async function copyText(text: string | (() => string | Promise<string>)): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(typeof text === 'string' ? text : await text());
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
