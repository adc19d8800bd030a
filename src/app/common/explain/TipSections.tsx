import { Lightbulb } from 'lucide-react';
import { useMemo } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { type DeadClass, readTips, type TipPiece } from '../../../core/explain/tips.ts';
import { Section } from '../../../ui/Section.tsx';

const BRANCH = 'ml-1.5 border-l border-line-strong pl-3';

export function TipSections({ message, tip }: { message: string; tip: string }) {
  const { notes, dead } = useMemo(() => readTips(tip), [tip]);
  return (
    <>
      {notes.length > 0 && (
        <Section title={notes.length === 1 ? 'Tip' : 'Tips'}>
          <ul className="flex flex-col gap-1">
            {notes.map((pieces, index) => (
              <Tip key={index} pieces={pieces} />
            ))}
          </ul>
        </Section>
      )}
      {dead.length > 0 && <DeadCodeTree root={/\S+::\S+/.exec(message)?.[0] ?? message} dead={dead} />}
    </>
  );
}

function Tip({ pieces }: { pieces: TipPiece[] }) {
  return (
    <li className="flex items-start gap-1.5">
      <Lightbulb size={14} aria-hidden className="mt-[3px] shrink-0 text-warn" />
      <span className="min-w-0 whitespace-pre-line wrap-anywhere">
        {pieces.map(({ text, isLink }, index) =>
          isLink ? (
            <a key={index} href={text} target="_blank" rel="noreferrer" className="link">
              {text}
            </a>
          ) : (
            text
          ),
        )}
      </span>
    </li>
  );
}

function DeadCodeTree({ root, dead }: { root: string; dead: DeadClass[] }) {
  const count = dead.reduce((sum, { members }) => sum + members.length, 0);
  return (
    <Section title="Transitively unused">
      <p className="mb-1.5 text-muted">It leads to {countOf(count, 'more member')} that no live code uses.</p>
      <ul aria-label="Unused members" className="font-mono text-[0.75rem] wrap-anywhere">
        <li>
          <QualifiedName name={root} />
          <ul className={BRANCH}>
            {dead.map(({ name, members }) => (
              <li key={name}>
                <QualifiedName name={name} />
                <ul className={BRANCH}>
                  {members.map((member, index) => (
                    <li key={index}>
                      <span className="text-code-member">{member.name}</span>
                      {member.note && <span className="font-sans text-muted"> {member.note}</span>}
                    </li>
                  ))}
                </ul>
              </li>
            ))}
          </ul>
        </li>
      </ul>
    </Section>
  );
}

function QualifiedName({ name }: { name: string }) {
  const start = name.lastIndexOf('\\') + 1;
  return (
    <span>
      <span className="text-muted">{name.slice(0, start)}</span>
      <span className="text-code-name">{name.slice(start)}</span>
    </span>
  );
}
