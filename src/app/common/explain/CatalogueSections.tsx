import { ExternalLink } from 'lucide-react';
import { useMemo } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { type Advice, type ErrorFacts, explain, type Explanation } from '../../../core/explain/explain.ts';
import { splitFirstSentence } from '../../../core/explain/fill.ts';
import type { ErrorInCode } from '../../../core/explain/read-code-facts.ts';
import { Section } from '../../../ui/Section.tsx';
import { copyText } from '../../../ui/transfer.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { useWorkspace } from '../../session/state/workspace.ts';
import { useMapping } from '../source/mapping.ts';
import { Sentence } from './Sentence.tsx';

/** One sentence of meaning and the best fix are in sight. The rest is folded, to leave room for the source. */
export default function CatalogueSections(props: ErrorFacts & Pick<ErrorInCode, 'path' | 'line'>) {
  const { message, identifier, ignorable, ignoreComment, path, line } = props;
  const hasFolder = useWorkspace(({ folder }) => folder !== null);
  const { data: code, isLoading } = useAnswer(
    'message.codeFacts',
    { message, identifier, path, line, ...useMapping() },
    { enabled: hasFolder, keepPrevious: false, quiet: true },
  );
  const explanation = useMemo(
    () => explain({ message, identifier, ignorable, ignoreComment }, code),
    [message, identifier, ignorable, ignoreComment, code],
  );
  useExplanationCommands(explanation);
  const [best] = explanation.fixes;
  return (
    <Section title="How to fix it">
      <div className="flex flex-col gap-1.5 wrap-anywhere">
        <Meaning {...explanation} />
        {/* The general fix holds the room, so that the pane does not jump when the project's own arrives. */}
        {best && (
          <div className={isLoading ? 'invisible' : undefined}>
            <AdviceText {...best} />
          </div>
        )}
        <FoldedRest {...explanation} />
      </div>
    </Section>
  );
}

function useExplanationCommands({ ignore, link }: Explanation): void {
  const comment = ignore?.code;
  useCommands(
    useMemo(
      () => [
        ...(comment ? [{ label: 'Copy the ignore comment', run: () => void copyText(comment) }] : []),
        ...(link
          ? [{ label: 'Read about this identifier on phpstan.org', run: () => void open(link, '_blank', 'noreferrer') }]
          : []),
      ],
      [comment, link],
    ),
  );
}

function Meaning({ identifier, meaning }: Explanation) {
  if (meaning) {
    return (
      <p>
        <Sentence phrases={splitFirstSentence(meaning).first} />
      </p>
    );
  }
  return (
    <p className="text-muted">
      {identifier === null
        ? 'Strata cannot tell which rule this message comes from. A report in JSON format would say.'
        : 'Strata has no explanation of this rule. It may come from an extension, or from a newer version.'}
    </p>
  );
}

function FoldedRest(explanation: Explanation) {
  const { meaning, fixes, hints, ignore } = explanation;
  if (!meaning && !ignore && hints.length === 0) return null;
  const background = meaning ? splitFirstSentence(meaning).rest : [];
  const others = fixes.slice(1);
  const contents = [
    ...(others.length > 0 ? [countOf(others.length, 'other fix', 'other fixes')] : []),
    ...new Set(hints.map(({ title }) => title)),
  ];
  return (
    <details>
      <summary className="w-fit cursor-pointer leading-6 text-muted hover:text-accent">
        {contents.length > 0 ? `More: ${contents.join(' · ')}` : 'More'}
      </summary>
      <div className="mt-1 flex flex-col gap-2">
        {background.length > 0 && (
          <p>
            <Sentence phrases={background} />
          </p>
        )}
        {others.length > 0 && (
          <ol start={2} className="flex list-decimal flex-col gap-1.5 pl-5 marker:text-muted">
            {others.map((fix, index) => (
              <li key={index}>
                <AdviceText {...fix} />
              </li>
            ))}
          </ol>
        )}
        {hints.map((hint, index) => (
          <TitledAdvice key={index} {...hint} />
        ))}
        {ignore && <TitledAdvice title="Ignoring it" {...ignore} />}
        {meaning && <Origin {...explanation} />}
      </div>
    </details>
  );
}

function Origin({ identifier, inferred, reportedBy, link }: Explanation) {
  if (!reportedBy && !inferred && !link) return null;
  return (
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
  );
}

function TitledAdvice({ title, ...advice }: Advice & { title: string }) {
  return (
    <div>
      <h3 className="font-semibold">{title}</h3>
      <AdviceText {...advice} />
    </div>
  );
}

function AdviceText({ text, code }: Advice) {
  return (
    <div>
      <p>
        <Sentence phrases={text} />
      </p>
      {code && <pre className="mt-1 rounded-md border bg-page px-2 py-1 whitespace-pre-wrap">{code}</pre>}
    </div>
  );
}
