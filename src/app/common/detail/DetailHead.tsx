import type { ReactNode } from 'react';
import { basename } from '../../../core/files/paths.ts';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import { PathText } from '../../../ui/PathText.tsx';

interface DetailHeadProps {
  /** The file and line. Null for an error of no file. */
  place: string | null;
  /** Chips for the identifier and the state. */
  labels: ReactNode;
  /** The message, its source and the actions. */
  children: ReactNode;
}

/** The top of the detail pane of an error or an entry: where it is, what it says, and what can be done. */
export function DetailHead({ place, labels, children }: DetailHeadProps) {
  return (
    <div className="flex flex-col gap-2 border-b px-3 py-2.5">
      <div className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1">
        {place !== null && <Place place={place} />}
        <div className="flex max-w-full flex-wrap items-center gap-1.5">{labels}</div>
      </div>
      {children}
    </div>
  );
}

function Place({ place }: { place: string }) {
  const name = basename(place);
  return (
    <div className="flex min-w-0 items-start gap-0.5">
      <h2 className="min-w-0 whitespace-pre-line text-muted wrap-anywhere">
        <PathText path={place.slice(0, place.length - name.length)} />
        <span className="font-semibold text-ink">{name}</span>
      </h2>
      <div className="-my-1">
        <CopyButton iconOnly label="Copy path and line" text={place} />
      </div>
    </div>
  );
}

/** The buttons below the source. */
export function DetailActions({ children }: { children: ReactNode }) {
  return <div className="flex flex-wrap items-center gap-1.5 empty:hidden">{children}</div>;
}
