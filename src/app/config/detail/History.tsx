import { placeOfWritten, type Step } from '../../../core/config-view/document.ts';
import type { Action } from '../../../core/config/model.ts';
import { Section } from '../../../ui/Section.tsx';
import { PlaceChip } from '../LayerChip.tsx';
import { ValueText } from '../ValueText.tsx';
import { Stop } from './Stop.tsx';

const ACTIONS: Record<Action, string> = {
  set: 'set',
  appended: 'appended',
  merged: 'merged in',
  replaced: 'replaced the layers below',
  unchanged: 'set what was already so',
  ignored: 'had no effect',
};

/** Every layer that touched a key, the highest first. */
export function History({ steps }: { steps: readonly Step[] }) {
  return (
    <Section title="History">
      <ol aria-label="History">
        {steps.map((step, nth) => (
          <Stop
            key={nth}
            isLive={!step.lost}
            head={
              <>
                <PlaceChip place={placeOfWritten(step)} layer={step.layer} />
                <span className="text-muted">
                  {ACTIONS[step.action]}
                  {step.lost && step.action !== 'ignored' && ', overridden'}
                </span>
              </>
            }
          >
            <ValueText value={step.value} lost={step.lost} wrap />
          </Stop>
        ))}
      </ol>
    </Section>
  );
}
