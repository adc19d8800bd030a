import { ExternalLink } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { type Advice, type ErrorFacts, explain, type Explanation } from '../../../core/explain/explain.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import { Section } from '../../../ui/Section.tsx';
import { copyText } from '../../../ui/transfer.ts';
import { useCommands } from '../../session/state/commands.ts';
import { Sentence } from './Sentence.tsx';

const COPY_IGNORE = 'Copy the ignore comment';

export default function CatalogueSections({
  message,
  identifier,
  ignorable,
  children,
}: ErrorFacts & { children: ReactNode }) {
  const explanation = useMemo(() => explain({ message, identifier, ignorable }), [message, identifier, ignorable]);
  const { fixes, ignore } = explanation;
  useExplanationCommands(explanation);
  return (
    <>
      <Meaning {...explanation} />
      <Fixes fixes={fixes} />
      {children}
      {ignore && (
        <Section
          title="Ignoring it"
          actions={ignore.code && <CopyButton iconOnly label={COPY_IGNORE} text={ignore.code} />}
        >
          <AdviceText {...ignore} />
        </Section>
      )}
    </>
  );
}

function useExplanationCommands({ ignore, link }: Explanation): void {
  const comment = ignore?.code;
  useCommands(
    useMemo(
      () => [
        ...(comment ? [{ label: COPY_IGNORE, run: () => void copyText(comment) }] : []),
        ...(link
          ? [{ label: 'Read about this identifier on phpstan.org', run: () => void open(link, '_blank', 'noreferrer') }]
          : []),
      ],
      [comment, link],
    ),
  );
}

function Meaning({ identifier, inferred, meaning, reportedBy, hints, link }: Explanation) {
  return (
    <Section title="What it means">
      <div className="flex flex-col gap-1.5 wrap-anywhere">
        {meaning ? (
          <p>
            <Sentence phrases={meaning} />
          </p>
        ) : (
          <p className="text-muted">
            {identifier === null
              ? 'Strata cannot tell which rule this message comes from. A report in JSON format would say.'
              : 'Strata has no explanation of this rule. It may come from an extension, or from a newer version.'}
          </p>
        )}
        {meaning && (reportedBy || inferred || link) && (
          <p className="text-muted">
            {inferred && 'Inferred from the wording, as no identifier was reported. '}
            {reportedBy && <Sentence phrases={reportedBy} />}{' '}
            {link && (
              <a href={link} target="_blank" rel="noreferrer" className="link">
                {identifier} on phpstan.org
                <ExternalLink size={11} aria-hidden className="ml-0.5 inline align-baseline" />
              </a>
            )}
          </p>
        )}
        {hints.map((hint, index) => (
          <Callout key={index} tone="accent">
            <h3 className="font-semibold">{hint.title}</h3>
            <AdviceText {...hint} />
          </Callout>
        ))}
      </div>
    </Section>
  );
}

/** The best fix is in sight. The others are folded, to leave room for the source. */
function Fixes({ fixes: [best, ...others] }: Pick<Explanation, 'fixes'>) {
  if (!best) return null;
  return (
    <Section title="How to fix it">
      <AdviceText {...best} />
      {others.length > 0 && (
        <details className="mt-1">
          <summary className="w-fit cursor-pointer leading-6 text-muted hover:text-accent">
            {countOf(others.length, 'more option')}
          </summary>
          <ol start={2} className="flex list-decimal flex-col gap-1.5 pl-5 marker:text-muted">
            {others.map((fix, index) => (
              <li key={index}>
                <AdviceText {...fix} />
              </li>
            ))}
          </ol>
        </details>
      )}
    </Section>
  );
}

function AdviceText({ text, code }: Advice) {
  return (
    <>
      <p className="wrap-anywhere">
        <Sentence phrases={text} />
      </p>
      {code && <pre className="mt-1 rounded-md border bg-page px-2 py-1 whitespace-pre-wrap wrap-anywhere">{code}</pre>}
    </>
  );
}
