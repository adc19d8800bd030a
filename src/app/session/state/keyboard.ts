import { reasonOf } from '../../../ui/Button.tsx';
import { notify } from '../../../ui/notices.ts';
import { currentCommands } from './commands.ts';

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=file]), [contenteditable], .monaco-editor';

const isWithin = (event: Event, selector: string): boolean =>
  event.target instanceof Element && event.target.closest(selector) !== null;

export function isTyping(event: Event): boolean {
  return isWithin(event, TEXT_FIELD);
}

function keysOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  return ctrlKey || metaKey ? `mod+${shiftKey ? 'shift+' : ''}${key.toLowerCase()}` : key;
}

/** Shortcuts that no text field has a use of its own for. */
const EVEN_WHILE_TYPING = new Set(['mod+k', 'mod+s']);

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || isWithin(event, '[role=dialog], [role=menu]')) return;
  const keys = keysOf(event);
  if ((isTyping(event) || isWithin(event, 'select')) && !EVEN_WHILE_TYPING.has(keys)) return;
  const bound = currentCommands().filter((each) => each.keys === keys);
  const command = bound.find(({ disabled }) => !disabled);
  const refusal = command ? undefined : reasonOf(bound[0]?.disabled);
  const list =
    (keys === 'j' || keys === 'k') &&
    !isWithin(event, '[data-list]') &&
    document.querySelector<HTMLElement>('[data-list]');
  if (!command && !list && !refusal) return;
  event.preventDefault();
  if (refusal) notify({ tone: 'neutral', title: refusal });
  command?.run();
  if (list) {
    list.focus();
    list.dispatchEvent(new KeyboardEvent('keydown', { key: keys, bubbles: true, cancelable: true }));
  }
}

/** `mod+shift+z` as this system's keyboards name it. */
export function describeKeys(keys: string): string {
  const mod = /Mac|iP(?:hone|ad)/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return keys
    .replace('mod+', `${mod} `)
    .replace('shift+', 'Shift ')
    .replace(/(?<= )\w$/, (letter) => letter.toUpperCase());
}
