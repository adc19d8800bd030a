import { countOf, formatCount } from '../../../core/base/numbers.ts';
import { basename } from '../../../core/files/paths.ts';
import type { Grouping } from '../../../core/filter/order.ts';

interface GroupHeadingProps {
  name: string | null;
  /** Stands for a missing file or folder. */
  noFile: string;
  grouping: Grouping;
  errors: number;
}

/** The row above a group of errors or entries. */
export function GroupHeading({ name, noFile, grouping, errors }: GroupHeadingProps) {
  const unnamed = grouping === 'identifier' ? 'No identifier' : noFile;
  const file = name !== null && grouping === 'file' ? basename(name) : (name ?? unnamed);
  const folder = name?.slice(0, name.length - file.length);
  return (
    <>
      <span className="flex min-w-0 flex-1" title={name ?? undefined}>
        {folder && <span className="truncate text-muted">{folder}</span>}
        <span className="max-w-full shrink-0 truncate font-medium">{file}</span>
      </span>
      {errors > 0 && (
        <span title={countOf(errors, 'error')} className="text-xs text-muted tabular-nums">
          {formatCount(errors)}
        </span>
      )}
    </>
  );
}
