import { useEffect, useState } from 'react';
import { fragmentOfLink } from '../../../core/share/view-state.ts';
import { notify } from '../../../ui/notices.ts';
import { isTyping } from '../state/keyboard.ts';
import type { IncomingFile, OpenFolder } from '../state/workspace.ts';
import { diskOfHandle, folderOfEntry, folderOfHandle } from './browser-folders.ts';
import { open } from './open.ts';

async function openText(name: string, text: string): Promise<void> {
  const fragment = fragmentOfLink(text);
  if (fragment !== null) location.hash = fragment;
  else if (text.trim() !== '') await open({ files: [{ name, blob: new Blob([text]) }] });
}

async function openTransfer(transfer: DataTransfer, textName: string): Promise<void> {
  // A transfer goes blank at the first await, so everything is taken from it before that.
  const items = [...transfer.items]
    .filter((item) => item.kind === 'file')
    .map((item) => ({
      file: item.getAsFile(),
      entry: item.webkitGetAsEntry(),
      // Chromium offers this call on plain HTTP too, but ends the tab that makes it there.
      asked: isSecureContext ? item.getAsFileSystemHandle?.().catch(() => null) : undefined,
    }));
  if (items.length === 0) return openText(textName, transfer.getData('text/plain'));

  const files: IncomingFile[] = [];
  const folders: OpenFolder[] = [];
  for (const { file, entry, asked } of items) {
    const handle = await asked;
    if (handle?.kind === 'directory') folders.push(folderOfHandle(handle));
    else if (entry?.isDirectory) folders.push(folderOfEntry(entry as FileSystemDirectoryEntry));
    else if (file) files.push({ name: file.name, blob: file, disk: handle ? diskOfHandle(handle) : undefined });
  }
  if (folders.length > 1) {
    const detail = 'A workspace has one folder. To see them all, drop the folder that holds them.';
    notify({ tone: 'warn', title: `Only the folder ${folders[0]!.name} was opened`, detail });
  }
  return open({ files, folder: folders[0] });
}

/** Makes the whole page take drops and pastes. Returns whether files are being dragged over it. */
export function useDropAndPaste(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void): void =>
      addEventListener(type, listener, { signal: listening.signal });
    let fromPage = false;
    const takes = (event: DragEvent): boolean =>
      !fromPage && (event.dataTransfer!.types.includes('Files') || !isTyping(event));

    on('dragstart', () => (fromPage = true));
    on('dragend', () => (fromPage = false));
    on('dragover', (event) => {
      if (!takes(event)) return;
      event.preventDefault();
      setDragging(true);
    });
    on('dragleave', (event) => event.relatedTarget === null && setDragging(false));
    on('drop', (event) => {
      setDragging(false);
      if (takes(event)) {
        event.preventDefault();
        void openTransfer(event.dataTransfer!, 'dropped');
      }
      fromPage = false;
    });
    on('paste', (event) => {
      if (event.defaultPrevented || isTyping(event) || !event.clipboardData) return;
      event.preventDefault();
      void openTransfer(event.clipboardData, 'pasted');
    });
    return () => listening.abort();
  }, []);
  return dragging;
}
