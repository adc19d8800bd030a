import { useState } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import type { Culprit } from '../../../core/filter/fix-first.ts';
import type { Key } from '../../../core/filter/terms.ts';
import { ShowMore } from '../../../ui/Bars.tsx';
import { ButtonGroup } from '../../../ui/ButtonGroup.tsx';
import { Section } from '../../../ui/Section.tsx';
import { MessageLine } from '../message/MessageText.tsx';

const FEW = 4;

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
          {culprits.slice(0, all ? undefined : FEW).map(({ id, symbol, errors, files, picked }) => (
            <li key={id}>
              <button
                type="button"
                aria-pressed={picked}
                title={symbol}
                onClick={(event) => onToggle('about', id, event.altKey)}
                className="block w-full rounded px-1.5 py-0.5 text-left hover:bg-hover aria-pressed:bg-accent-soft"
              >
                <MessageLine message={symbol} className="block" />
                <span className="sr-only">: </span>
                <span className="block text-xs text-muted">
                  {countOf(errors, 'error') + (files > 0 ? ` in ${countOf(files, 'file')}` : '')}
                </span>
              </button>
            </li>
          ))}
        </ol>
        <ShowMore more={culprits.length - FEW} isShown={all} onChange={setAll} />
      </ButtonGroup>
    </Section>
  );
}
