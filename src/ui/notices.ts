import { create } from 'zustand';
import type { Tone } from './tones.ts';

export interface Notice {
  tone: Tone;
  title: string;
  detail?: string;
  /** What it is about, for `dismissTopic` to take it back once that is put right. */
  topic?: string;
  action?: { label: string; run: () => void };
}

export const useNotices = create<Notice[]>(() => []);

export function dismiss(notice: Notice): void {
  useNotices.setState((shown) => shown.filter((other) => other !== notice), true);
}

export function dismissTopic(topic: string): void {
  for (const notice of useNotices.getState()) if (notice.topic === topic) dismiss(notice);
}

/** Warnings and faults stay until dismissed; the rest leave by themselves. */
export function notify(notice: Notice): void {
  useNotices.setState((shown) => [...shown.filter(({ title }) => title !== notice.title).slice(-3), notice], true);
  if (notice.tone !== 'danger' && notice.tone !== 'warn') setTimeout(() => dismiss(notice), 6000);
}
