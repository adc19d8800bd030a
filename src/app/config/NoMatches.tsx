import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { configView } from '../session/views/config-view.ts';

interface NoMatchesProps {
  /** What the list holds, such as `key`. */
  noun: string;
  /** Why it is empty when nothing is searched for. */
  otherwise?: string;
  children?: ReactNode;
}

/** Stands in for a list of Config that has no rows, and says why. */
export function NoMatches({ noun, otherwise, children }: NoMatchesProps) {
  const search = configView.useFields().q.trim();
  return (
    <Placeholder icon={SearchX} title={`No ${noun} to show`}>
      <p className="wrap-anywhere">{search === '' ? otherwise : `None fits the search for “${search}”.`}</p>
      {children}
    </Placeholder>
  );
}
