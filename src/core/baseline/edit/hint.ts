import type { Baseline, Item } from '../baseline.ts';
import { stemOf } from '../set.ts';

const IN_COMMENT = /^[^'"]*?(?:\/\/|#) identifier: ([\w.]+)/;
const AS_NAME = /^[a-z][a-zA-Z\d]*(?:\.[a-zA-Z\d]+)+$/;

/** The identifier that PHPStan 1 wrote in a comment. */
export function commentedIdentifier({ source }: Baseline, { member }: Item): string | null {
  return IN_COMMENT.exec(source.text.slice(member.start, Math.min(member.value.end, member.start + 120)))?.[1] ?? null;
}

/** An identifier that PHPStan does not apply but people can see: in a comment, or as the name of a split baseline's part. */
export function identifierHint(file: Baseline, item: Item | null): string | null {
  const stem = stemOf(file.path);
  return (
    (item && commentedIdentifier(file, item)) ??
    (AS_NAME.test(stem) && !/phpstan\.(?:dist|baseline)|baseline/i.test(stem) ? stem : null)
  );
}
