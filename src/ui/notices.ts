import { create } from 'zustand';
import type { Tone } from './tones.ts';

export interface Notice {
  tone: Tone;
  title: string;
  detail?: string;
  action?: { label: string; run: () => void };
}

export const useNotices = create<Notice[]>(() => []);

export function dismiss(notice: Notice): void {
  useNotices.setState((shown) => shown.filter((other) => other !== notice), true);
}

/** Warnings and faults stay until dismissed; the rest leave by themselves. */
export function notify(notice: Notice): void {
  useNotices.setState((shown) => [...shown.filter(({ title }) => title !== notice.title).slice(-3), notice], true);
  if (notice.tone !== 'danger' && notice.tone !== 'warn') setTimeout(() => dismiss(notice), 6000);
}
