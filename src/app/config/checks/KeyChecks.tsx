import { Pin, PinOff } from 'lucide-react';
import { useRef, useState } from 'react';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import {
  type Expectation,
  labelOf,
  sameCheck,
  WHOLE_TREE,
  withExpectations,
} from '../../../core/config/typed/model.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { Outcomes } from './Outcomes.tsx';
import { PinForm } from './PinForm.tsx';
import { setExpectations, useExpectations, useReport } from './state.ts';

export type Subject = Pick<Expectation, 'key' | 'variable'>;

/** The checks of one key or variable, each in every environment, and a form to pin another. */
export function KeyChecks({ request, subject }: { request: ConfigRequest; subject: Subject }) {
  const [isPinning, setPinning] = useState(false);
  const pinButton = useRef<HTMLButtonElement>(null);
  const all = useExpectations();
  const key = subject.key === WHOLE_TREE ? '' : subject.key;
  // Symfony's parameters may be expected without their prefix.
  const isOwn = (each: Expectation) =>
    each.variable === subject.variable && (each.key === key || `parameters.${each.key}` === key);
  const own = all?.filter(isOwn);
  const report = useReport(request, own?.length ? own : undefined);
  const isSuggested = isPinning && key !== undefined;
  const suggested = useAnswer(
    'expectations.suggestedCheck',
    { request, key: key ?? '' },
    { enabled: isSuggested },
  ).data;
  useCommands([{ label: 'Pin a check to the selection', run: () => setPinning(true), disabled: !all }]);

  function finish(list?: Expectation[]): void {
    if (list) setExpectations(list);
    setPinning(false);
    pinButton.current?.focus();
  }

  const rows = own?.length ? (report?.rows ?? []) : [];
  const action = (
    <Button
      ref={pinButton}
      look="quiet"
      icon={Pin}
      aria-expanded={isPinning}
      disabled={!all || key === ''}
      onClick={() => setPinning(!isPinning)}
    >
      Pin a check
    </Button>
  );
  return (
    <Section title="Checks" actions={action} className={rows.length === 0 && !isPinning ? 'pb-1' : undefined}>
      <div className="flex flex-col gap-2">
        {isPinning && all && (
          <PinForm
            suggested={suggested ?? 'required'}
            onPin={(check) => finish(withExpectations(all, [{ ...subject, ...check }]))}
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
                icon={PinOff}
                label={`Unpin ${labelOf(expectation)}`}
                onClick={() => finish(all?.filter((each) => !sameCheck(each, expectation)))}
              />
            </div>
            <Outcomes environments={report!.environments} outcomes={outcomes} />
          </div>
        ))}
      </div>
    </Section>
  );
}
