import type { ReactNode } from 'react';
import { onDemand } from '../../../ui/on-demand.tsx';
import { TipSections } from './TipSections.tsx';

const CatalogueSections = onDemand(() => import('./CatalogueSections.tsx'));

interface ExplanationProps {
  message: string;
  identifier: string | null;
  tip: string | null;
  ignorable: boolean;
  /** The identifier was inferred, not reported. A missing one is inferred here. */
  inferred?: boolean;
  /** Sections that go between the fixes and the ignore comment. */
  children?: ReactNode;
}

/** The sections of a detail pane that explain one error: the analyser's tip, then what the catalogue says. */
export function Explanation({ message, identifier, tip, ignorable, inferred = false, children }: ExplanationProps) {
  return (
    <>
      {tip !== null && <TipSections message={message} tip={tip} />}

      <CatalogueSections message={message} identifier={inferred ? null : identifier} ignorable={ignorable}>
        {children}
      </CatalogueSections>
    </>
  );
}
