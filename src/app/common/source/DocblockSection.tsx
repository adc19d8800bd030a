import { enclosing } from '../../../core/php/declarations.ts';
import { parseDocblock } from '../../../core/php/docblock.ts';
import type { SourceExcerpt } from '../../../core/source/excerpt.ts';
import { Section } from '../../../ui/Section.tsx';
import { useSourceFile } from './mapping.ts';

interface DocblockSectionProps {
  path: string;
  line: number;
  excerpt?: SourceExcerpt | null;
}

/** The docblock of the declaration that a line is in; failing that, of the nearest one around it. */
export function DocblockSection({ path, line, excerpt }: DocblockSectionProps) {
  const { data: file, isPlaceholderData } = useSourceFile(path);
  const read = file?.state === 'found' && !isPlaceholderData ? file.declarations : [];
  const around = enclosing(excerpt?.declarations ?? read, line);
  const documented = around.find(({ docComment }) => docComment !== null);
  if (!around[0]) return null;
  return (
    <Section title="Docblock" className="wrap-anywhere">
      {documented !== around[0] && (
        <p className="text-muted not-last:mb-1.5">
          <code>{around[0].name}</code> has no docblock.
        </p>
      )}
      {documented && <Docblock name={documented.name} comment={documented.docComment!} />}
    </Section>
  );
}

function Docblock({ name, comment }: { name: string; comment: string }) {
  const { summary, description, tags } = parseDocblock(comment);
  return (
    <div className="flex flex-col gap-1.5">
      <p>
        <code className="text-code-member">{name}</code>
      </p>
      {summary && <p className="font-medium">{summary}</p>}
      {description && <p className="whitespace-pre-wrap">{description}</p>}
      {tags.length > 0 && (
        <dl className="grid grid-cols-[fit-content(40%)_minmax(0,1fr)] items-baseline gap-x-2.5 gap-y-1">
          {tags.map((tag, index) => (
            <div key={index} className="contents">
              <dt>
                <code className="text-code-tag">{tag.name}</code>
              </dt>
              <dd className="whitespace-pre-line">
                {tag.type && <code className="text-code-keyword">{tag.type} </code>}
                {tag.subject && <code className="text-code-variable">{tag.subject} </code>}
                {tag.description}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
