import type { ErrorFacts } from '../../../core/explain/explain.ts';
import { onDemand } from '../../../ui/on-demand.tsx';
import { TipSections } from './TipSections.tsx';

const CatalogueSections = onDemand(() => import('./CatalogueSections.tsx'));

interface ExplanationProps extends ErrorFacts {
  tip: string | null;
  /** The identifier was inferred, not reported. A missing one is inferred here. */
  inferred?: boolean;
  /** Where the error is, as its report or baseline says. */
  path: string | null;
  line: number | null;
}

/** The sections of a detail pane that explain one error: the analyser's tip, then what the catalogue says. */
export function Explanation({ tip, identifier, inferred = false, ...facts }: ExplanationProps) {
  return (
    <>
      {tip !== null && <TipSections message={facts.message} tip={tip} />}
      <CatalogueSections {...facts} identifier={inferred ? null : identifier} />
    </>
  );
}
