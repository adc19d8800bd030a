import { Plus, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import {
  type Expectation,
  labelOf,
  sameExpectation,
  WHOLE_TREE,
  withExpectations,
} from '../../../core/config/typed/model.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { ExpectationForm } from './ExpectationForm.tsx';
import { Outcomes } from './Outcomes.tsx';
import { setExpectations, useExpectations, useReport } from './state.ts';

export type Subject = Pick<Expectation, 'key' | 'variable'>;

/** The expectations of one key or variable, each in every environment, and a form to add another. */
export function KeyExpectations({ request, subject }: { request: ConfigRequest; subject: Subject }) {
  const [isAdding, setAdding] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  const all = useExpectations();
  const key = subject.key === WHOLE_TREE ? '' : subject.key;
  // Symfony's parameters may be expected without their prefix.
  const isOwn = (each: Expectation) =>
    each.variable === subject.variable && (each.key === key || `parameters.${each.key}` === key);
  const own = all?.filter(isOwn);
  const report = useReport(request, own?.length ? own : undefined);
  const isSuggested = isAdding && key !== undefined;
  const suggested = useAnswer(
    'expectations.suggestedCheck',
    { request, key: key ?? '' },
    { enabled: isSuggested },
  ).data;
  useCommands([{ label: 'Add an expectation to the selection', run: () => setAdding(true), disabled: !all }]);

  function finish(list?: Expectation[]): void {
    if (list) setExpectations(list);
    setAdding(false);
    addButton.current?.focus();
  }

  const rows = own?.length ? (report?.rows ?? []) : [];
  const action = (
    <Button
      ref={addButton}
      look="quiet"
      icon={Plus}
      aria-expanded={isAdding}
      disabled={!all || (key === '' && 'Select a key first.')}
      onClick={() => setAdding(!isAdding)}
    >
      Add an expectation
    </Button>
  );
  return (
    <Section title="Expectations" actions={action} className={rows.length === 0 && !isAdding ? 'pb-1' : undefined}>
      <div className="flex flex-col gap-2">
        {isAdding && all && (
          <ExpectationForm
            suggested={suggested ?? 'required'}
            onAdd={(expected) => finish(withExpectations(all, [{ ...subject, ...expected }]))}
            onCancel={() => finish()}
          />
        )}
        {rows.map(({ expectation, outcomes }, index) => (
          <div key={index} role="group" aria-label={labelOf(expectation)} className="rounded-md border px-2.5 pb-2">
            <div className="-mr-2.5 flex items-center gap-2">
              <code className="font-semibold wrap-anywhere">{labelOf(expectation)}</code>
              <span title={expectation.from} className="min-w-0 flex-1 truncate text-xs text-muted">
                {expectation.from?.split('\\').at(-1)}
              </span>
              <IconButton
                icon={Trash2}
                label={`Remove ${labelOf(expectation)}`}
                onClick={() => finish(all?.filter((each) => !sameExpectation(each, expectation)))}
              />
            </div>
            <Outcomes environments={report!.environments} outcomes={outcomes} />
          </div>
        ))}
      </div>
    </Section>
  );
}
