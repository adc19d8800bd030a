export const TONES = {
  neutral: 'bg-hover text-muted',
  accent: 'bg-accent-soft text-accent',
  ok: 'bg-ok-soft text-ok',
  warn: 'bg-warn-soft text-warn',
  danger: 'bg-danger-soft text-danger',
};

export type Tone = keyof typeof TONES;

const HUES = [275, 160, 55, 330, 220, 115, 20, 190, 300, 85];

/** The style for a `tinted` element; neighbouring indexes get distant hues. */
export function tint(index: number): Record<string, string | number> {
  return { '--hue': HUES[index % HUES.length]! };
}
