import { FolderSync } from 'lucide-react';
import { useState } from 'react';
import type { SourceExcerpt } from '../../../core/source/excerpt.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { useWorkspace } from '../../session/state/workspace.ts';
import { CodeEditor } from '../editor/Editor.tsx';
import type { EditorMarker } from '../editor/types.ts';
import { DocblockSection } from './DocblockSection.tsx';
import { EditorLinks } from './EditorLinks.tsx';
import { useMapping } from './mapping.ts';
import { PathsDialog } from './PathsDialog.tsx';

interface Place {
  /** As the report has it, or relative to the project. */
  path: string;
  line: number | null;
  /** All of that file's errors. */
  markers: readonly EditorMarker[];
}

/** A file's source with its errors marked, and the docblock around a line. A shared snapshot gives an excerpt. */
export function SourceSection({ excerpt, ...place }: Place & { excerpt?: SourceExcerpt | null }) {
  const isShared = useWorkspace(({ shared }) => shared !== null);
  const hasFolder = useWorkspace(({ folder }) => folder !== null);
  if (excerpt) return <ExcerptSource excerpt={excerpt} {...place} />;
  if (isShared) return null;
  if (hasFolder) return <FolderSource {...place} />;
  return (
    <Section title="Source">
      <p className="text-muted">Drop the project's folder on the page to see the code here.</p>
      <EditorLinks path={place.path} line={place.line} />
    </Section>
  );
}

function FolderSource({ path, line, markers }: Place) {
  const [isMapping, setMapping] = useState(false);
  const { data: file, isPlaceholderData: isStale } = useAnswer('message.source', { path, ...useMapping() });
  useCommands([{ label: 'Map paths to the folder', run: () => setMapping(true) }]);
  // The last file stays in sight while the next is read, but this error's lines are not in it.
  const shownLine = isStale ? null : line;

  return (
    <>
      <Section
        title="Source"
        actions={<IconButton icon={FolderSync} label="Map paths" onClick={() => setMapping(true)} />}
      >
        {file?.state === 'found' && (
          <>
            <p className="mb-1 text-muted wrap-anywhere">
              <code>{shownLine ? `${file.path}:${shownLine}` : file.path}</code>
            </p>
            {shownLine !== null && shownLine > file.text.split(/\r\n?|\n/).length && (
              <Callout tone="warn" className="mb-1.5">
                The file has no line {shownLine}. It has changed since the report was made.
              </Callout>
            )}
            <CodeEditor
              path={file.path}
              text={file.text}
              line={shownLine}
              markers={isStale ? undefined : markers}
              className="h-64"
            />
            <EditorLinks path={file.path} line={shownLine} />
          </>
        )}
        {file?.state === 'missing' && !isStale && (
          <Callout tone="warn">
            <code>{path}</code> is not in the open folder. If it is there under another path,{' '}
            <button type="button" className="link" onClick={() => setMapping(true)}>
              correct the mapping
            </button>
            .
          </Callout>
        )}
        {file?.state === 'unreadable' && <Callout tone="danger">The file could not be read. {file.cause}</Callout>}
        {isMapping && <PathsDialog path={path} onClose={() => setMapping(false)} />}
      </Section>
      {file?.state === 'found' && shownLine !== null && (
        <DocblockSection declarations={file.declarations} line={shownLine} />
      )}
    </>
  );
}

function ExcerptSource({ excerpt, path, line, markers }: Place & { excerpt: SourceExcerpt }) {
  const passage = line === null ? undefined : excerpt.passages.findLast(({ firstLine }) => firstLine <= line);
  if (!passage || line === null) return null;
  const { firstLine, text } = passage;
  const lineCount = text.split('\n').length;
  if (line >= firstLine + lineCount) return null;
  // Without an opening tag the editor would colour the passage as HTML.
  const opening = firstLine === 1 ? '' : /^\s*\*/.test(text) ? '<?php /** …\n' : '<?php // …\n';
  const shift = firstLine - (opening ? 2 : 1);
  const shown = markers.filter((marker) => marker.line >= firstLine && marker.line < firstLine + lineCount);
  return (
    <>
      <Section title="Source">
        <CodeEditor
          path={path}
          text={opening + text}
          lineLabel={(number) => (number + shift < firstLine ? '' : String(number + shift))}
          line={line - shift}
          markers={shown.map((marker) => ({ ...marker, line: marker.line - shift }))}
          className="h-64"
        />
      </Section>
      <DocblockSection declarations={excerpt.declarations} line={line} />
    </>
  );
}
