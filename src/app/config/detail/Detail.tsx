import clsx from 'clsx';
import { MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Place } from '../../../core/config/nodes.ts';
import type { AnswerOf } from '../../../engine/features.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { parsePlace } from '../../session/views/config-view.ts';
import { KeyExpectations, type Subject } from '../checks/KeyExpectations.tsx';
import { SEVERITIES } from '../lists/ProblemList.tsx';
import type { PaneProps } from '../overview.ts';
import { KeyDetail } from './KeyDetail.tsx';
import { LayerDetail } from './LayerDetail.tsx';
import { SourcePane } from './SourcePane.tsx';
import { VariableDetail, variablePlace } from './VariableDetail.tsx';

/** What is said of the selection, and the line that it is written on. */
function describe(
  selection: AnswerOf<'config.selection'> | undefined,
  props: PaneProps,
): { about: ReactNode; place: Place | null } {
  const { request, fields, overview, isLive } = props;
  const expectationsOf = (subject: Subject) =>
    isLive &&
    overview.preset !== 'phpstan' && (
      <KeyExpectations key={JSON.stringify(subject)} request={request} subject={subject} />
    );
  if (selection?.kind === 'key') {
    const { detail } = selection;
    const about = <KeyDetail selection={selection} expectations={expectationsOf({ key: selection.key })} {...props} />;
    if (!detail || detail.place.line === null) return { about, place: null };
    // The line of a removed key is one of the saved file, and the editor shows the draft.
    return { about, place: detail.change?.kind === 'removed' ? { ...detail.place, line: null } : detail.place };
  }
  if (selection?.kind === 'variable') {
    const about = (
      <>
        <VariableDetail {...selection} isLive={isLive} />
        {expectationsOf({ variable: selection.row.name })}
      </>
    );
    return { about, place: variablePlace(selection) };
  }
  // A key or variable can be expected although it does not exist.
  if (selection === null && fields.mode === 'checks' && (fields.key || fields.variable)) {
    const about = (
      <>
        <h2 className="border-b p-3 font-mono font-semibold wrap-anywhere">{fields.variable || fields.key}</h2>
        {expectationsOf(fields.variable ? { variable: fields.variable } : { key: fields.key })}
      </>
    );
    return { about, place: null };
  }
  if (selection?.kind === 'problem') {
    const { severity, message, file, line } = selection.problem;
    const about = (
      <Callout tone={SEVERITIES[severity].tone} className="m-3 whitespace-pre-wrap">
        {message}
      </Callout>
    );
    return { about, place: file === null ? null : { file, line } };
  }
  const layer = props.overview.layers.find(({ id }) => id === props.fields.layer);
  if (!layer) return { about: null, place: null };
  const place =
    layer.state === 'missing'
      ? (layer.includedBy ?? null)
      : layer.file === null
        ? null
        : { file: layer.file, line: null };
  return { about: <LayerDetail layer={layer} />, place };
}

export function Detail({ hint, ...props }: PaneProps & { hint: string | undefined }) {
  const { request, fields } = props;
  const selection = useAnswer('config.selection', { request, fields }).data;
  const { about, place: ownPlace } = describe(selection, props);
  const place = parsePlace(fields.at) ?? ownPlace;
  if (!about && !place) {
    return (
      <Placeholder icon={MousePointerClick} title="Nothing is selected">
        {hint}
      </Placeholder>
    );
  }
  // With a fixed share of the height, the editor stays put while what is typed in it changes the text above.
  const isLong = selection?.kind === 'key' || selection?.kind === 'variable';
  return (
    <>
      {about && (
        <div
          role="group"
          aria-label="About the selection"
          tabIndex={0}
          className={clsx('shrink-0 overflow-auto', place && (isLong ? 'wide:h-[55%]' : 'wide:max-h-[55%]'))}
        >
          {about}
        </div>
      )}
      {place && <SourcePane place={place} {...props} />}
    </>
  );
}
