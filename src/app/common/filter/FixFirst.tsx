import { useState } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import type { Culprit } from '../../../core/filter/fix-first.ts';
import type { Key } from '../../../core/filter/terms.ts';
import { ShowMore } from '../../../ui/Bars.tsx';
import { ButtonGroup } from '../../../ui/ButtonGroup.tsx';
import { Section } from '../../../ui/Section.tsx';
import { CulpritName } from '../explain/CulpritName.tsx';

const FEW = 4;

const FAULT_WORDS: Record<Culprit['fault'], string> = {
  mixed: 'lets mixed in',
  null: 'may be null',
  missing: 'not found',
  mismatch: 'refuses its values',
  untyped: 'lacks a type',
  other: '',
};

interface FixFirstProps {
  culprits: readonly Culprit[];
  onToggle: (key: Key, value: string, exclude: boolean) => void;
}

/** The declarations behind the most errors. */
export function FixFirst({ culprits, onToggle }: FixFirstProps) {
  const [all, setAll] = useState(false);
  if (culprits.length === 0) return null;
  return (
    <Section title="Fix first">
      <ButtonGroup label="Fix first">
        <ol className="-mx-1.5">
          {culprits.slice(0, all ? undefined : FEW).map((culprit) => (
            <li key={culprit.id}>
              <button
                type="button"
                aria-pressed={culprit.picked}
                aria-label={`${culprit.symbol}: ${summaryOf(culprit)}`}
                title={culprit.symbol}
                onClick={(event) => onToggle('cause', culprit.id, event.altKey)}
                className="block w-full rounded px-1.5 py-0.5 text-left hover:bg-hover aria-pressed:bg-accent-soft"
              >
                <CulpritName name={culprit.symbol} />
                <span className="block text-xs text-muted">{summaryOf(culprit)}</span>
              </button>
            </li>
          ))}
        </ol>
        <ShowMore more={culprits.length - FEW} isShown={all} onChange={setAll} />
      </ButtonGroup>
    </Section>
  );
}

function summaryOf({ errors, files, fault }: Culprit): string {
  const counts = countOf(errors, 'error') + (files > 0 ? ` in ${countOf(files, 'file')}` : '');
  return FAULT_WORDS[fault] === '' ? counts : `${counts} · ${FAULT_WORDS[fault]}`;
}
