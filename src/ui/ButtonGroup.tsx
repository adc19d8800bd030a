import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  End: Infinity,
  Home: -Infinity,
};

const buttonsIn = (group: Element | null): HTMLButtonElement[] => [...(group?.querySelectorAll('button') ?? [])];

/** Leaves one button for Tab to stop at: the one with the focus, or else one that is pressed, or else the first. */
function keepOneTabStop(group: Element | null): void {
  const buttons = buttonsIn(group);
  const stop =
    buttons.find((button) => button === document.activeElement) ??
    buttons.find((button) => button.getAttribute('aria-pressed') === 'true') ??
    buttons[0];
  for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
}

function moveFocus(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  const buttons = buttonsIn(event.currentTarget);
  const from = buttons.findIndex((button) => button === event.target);
  buttons[Math.max(0, Math.min(buttons.length - 1, from + step))]?.focus();
  event.preventDefault();
}

/** Makes the buttons inside it one stop for Tab. The arrow keys move among them. */
export function ButtonGroup({ label, children }: { label: string; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => keepOneTabStop(ref.current));
  return (
    <div
      ref={ref}
      role="toolbar"
      aria-orientation="vertical"
      aria-label={label}
      onKeyDown={moveFocus}
      onFocus={() => keepOneTabStop(ref.current)}
    >
      {children}
    </div>
  );
}
