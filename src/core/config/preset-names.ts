export const PRESET_NAMES = [
  'phpstan',
  'laravel',
  'symfony',
  'phoole',
  'phossa',
  'elbucho',
  'concept',
  'bermuda',
  'dzentota',
  'plain',
] as const;

export type PresetName = (typeof PRESET_NAMES)[number];
