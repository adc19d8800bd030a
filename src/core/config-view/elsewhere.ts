import type { Resolution } from '../config/model.ts';
import { optionsOfPart, type Part } from '../presets/parts.ts';
import { buildDocument } from './build.ts';
import type { ConfigDocument } from './document.ts';
import { CONFIG_FIELDS, keyFilterOf } from './fields.ts';
import { filterKeys } from './filter.ts';
import type { ConfigRequest } from './request.ts';
import type { Resolver } from './resolved.ts';

/** A monorepo may have hundreds of parts, and each must be resolved to be searched. */
export const MAX_OTHER_PARTS = 12;

/** Whether a resolution is that of this part. */
export function isPartShown(part: Part, { preset, entry, folder = '', unsupported }: Resolution): boolean {
  if (part.preset !== preset) return false;
  if (preset === 'phpstan') return part.place === entry;
  return part.folder === folder && (part.isUnsupported || unsupported === undefined);
}

/** The other parts that can be resolved. Applications come before further configs of PHPStan. */
export function otherParts(parts: readonly Part[], shown: Resolution): Part[] {
  const isFurther = ({ preset, entry }: Part) => Number(preset === 'phpstan' && entry !== '');
  return parts
    .filter((part) => !part.isUnsupported && !isPartShown(part, shown))
    .toSorted((a, b) => isFurther(a) - isFurther(b))
    .slice(0, MAX_OTHER_PARTS);
}

/** A part as it is first shown, with the edits and the masking of `request`. */
export function requestFor(part: Part, { drafts, reveal }: ConfigRequest): ConfigRequest {
  return { options: optionsOfPart(part), drafts, reveal };
}

export async function documentOf(resolve: Resolver, part: Part, request: ConfigRequest): Promise<ConfigDocument> {
  return buildDocument((await resolve(requestFor(part, request))).shown);
}

/** How many keys a search finds. `own` is the switch that shows them: '0' if all are PHPStan's defaults. */
export function countMatches(document: ConfigDocument, q: string): { count: number; own: '0' | '1' } {
  const { count, leftOut } = filterKeys(document, keyFilterOf({ ...CONFIG_FIELDS, q }));
  return count > 0 ? { count, own: '1' } : { count: leftOut, own: '0' };
}
