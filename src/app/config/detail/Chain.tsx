import type { KeyDetail } from '../../../core/config-view/detail.ts';
import type { Link } from '../../../core/config-view/document.ts';
import { Section } from '../../../ui/Section.tsx';
import { showVariable } from '../../session/views/config-view.ts';
import { PlaceChip } from '../LayerChip.tsx';
import { KeyLink } from '../PlaceLink.tsx';
import { ValueText } from '../ValueText.tsx';
import { Stop } from './Stop.tsx';

interface ChainProps {
  detail: KeyDetail;
  expression: string | undefined;
  hasVariables: boolean;
}

/** The places that a value came through, from the key back to where it began. */
export function Chain({ detail, expression, hasVariables }: ChainProps) {
  return (
    <Section title="Comes from">
      <ol aria-label="Chain">
        <Stop
          isLive
          head={
            <>
              <code className="wrap-anywhere">{detail.key}</code>
              <PlaceChip place={detail.place} layer={detail.layer} />
            </>
          }
        >
          {expression && <code className="wrap-anywhere">{expression}</code>}
        </Stop>
        {detail.chain.map((link, nth) => (
          <Stop
            key={nth}
            isLive={(link.place ?? link.value) !== null}
            head={
              <>
                <LinkName link={link} hasVariables={hasVariables} />
                {link.place ? <PlaceChip place={link.place} /> : <span className="text-muted">{whereElse(link)}</span>}
              </>
            }
          >
            {link.value && <ValueText value={link.value} wrap />}
            {link.rivals && <Rivals rivals={link.rivals} />}
          </Stop>
        ))}
      </ol>
    </Section>
  );
}

/** The variable's other lines. */
function Rivals({ rivals }: { rivals: NonNullable<Link['rivals']> }) {
  return (
    <ul aria-label="Also set in">
      {rivals.map(({ file, line, value, service }, nth) => (
        <li key={nth} className="flex flex-wrap items-center gap-x-2">
          {value !== null && <ValueText value={{ type: 'string', text: value }} lost={service === undefined} wrap />}
          <PlaceChip place={{ file, line }} />
          <span className="text-xs text-muted">
            {service === undefined ? 'lost' : `wins in the service ${service}`}
          </span>
        </li>
      ))}
    </ul>
  );
}

function whereElse({ kind, value }: Link): string {
  if (kind !== 'variable') return value ? 'built in' : '';
  return value ? 'set by the process' : 'not set';
}

function LinkName({ link: { kind, name, key }, hasVariables }: { link: Link; hasVariables: boolean }) {
  if (key !== undefined) return <KeyLink dotted={key} />;
  if (kind !== 'variable' || !hasVariables) return <code className="wrap-anywhere">{name}</code>;
  return (
    <button type="button" onClick={() => showVariable(name)} className="link min-h-6 text-left font-mono wrap-anywhere">
      {name}
    </button>
  );
}
