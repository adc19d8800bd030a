import { basename } from '../files/paths.ts';
import { decodeText } from '../files/text.ts';

export type InputKind = 'report' | 'baseline' | 'config';

/** How much of a file's start `recogniseConfig` needs. */
export const HEAD_BYTES = 8192;

const CONFIG_NAME = /\.(?:neon|php|ya?ml|ini|csv|json|xml|lock|env)(?:\.dist)?$|^\.env(?:\.|$)/i;
const NEON_SECTION = /^(?:parameters|includes|services|rules|parametersSchema|conditionalTags):\s*(?:[#[{]|$)/;
const ONLY_IGNORES = /^parameters:\n(?:[ \t]+ignoreErrors:.*)(?:\n|$)/;

export function hasConfigName(name: string): boolean {
  return CONFIG_NAME.test(basename(name));
}

/** `report (2).json`, for a second file of that name. */
export function numberedName(name: string, nth: number): string {
  return name.replace(/(?:\.[^.]+)?(?:\.dist|\.gz)?$/i, ` (${nth})$&`);
}

/** What the name of a file that `recogniseConfig` knows must be given, since the readers go by extension. */
export function missingSuffix(name: string, text: string): string {
  if (/^\s*<\?php/i.test(text)) return /\.php(?:\.dist)?$/i.test(name) ? '' : '.php';
  return /\.(?:neon|ya?ml)(?:\.dist)?$/i.test(name) ? '' : '.neon';
}

/** Tells PHPStan's config and baselines from their first lines. Null for anything else, which may be a report. */
export function recogniseConfig(name: string, head: Uint8Array): 'baseline' | 'config' | null {
  const lines = decodeText(head)
    .text.split(/\r\n?|\n/)
    .filter((line) => !/^\s*(?:#|$)|^[<=>|]{7}/.test(line));
  const text = lines.join('\n');
  const namedBaseline = /baseline/i.test(basename(name));
  if (/^\s*<\?php/i.test(text))
    return namedBaseline || /\$ignoreErrors\b|'parameters'\s*=>\s*\[\s*'ignoreErrors'/.test(text)
      ? 'baseline'
      : 'config';
  if (lines.length === 0) return namedBaseline && /\.neon$/i.test(name) ? 'baseline' : null;
  if (!NEON_SECTION.test(lines[0]!)) return null;
  if (namedBaseline) return 'baseline';
  if (/^\.?phpstan(?:\.dist)?\.neon(?:\.dist)?$/i.test(basename(name)) || !ONLY_IGNORES.test(text)) return 'config';
  const indent = /^\s+/.exec(lines[1]!)![0];
  const hasOtherKeys = lines
    .slice(2)
    .some((line) => line.startsWith(indent) && /^\w+!?:/.test(line.slice(indent.length)));
  return hasOtherKeys ? 'config' : 'baseline';
}

/** How the page names an input. Text from the clipboard is `pasted` in links and in storage, which says too little. */
export function labelOfInput(name: string): string {
  return name.replace(/^pasted(?= \(\d+\)$|$)/, 'Pasted text');
}
