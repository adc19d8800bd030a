import { type ReactNode, useState } from 'react';
import type { SourceExcerpt } from '../../../core/source/excerpt.ts';
import { LinkButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { useCommands } from '../../session/state/commands.ts';
import { useWorkspace } from '../../session/state/workspace.ts';
import { CodeEditor } from '../editor/Editor.tsx';
import type { EditorMarker } from '../editor/types.ts';
import { useSourceFile } from './mapping.ts';
import { PathsDialog } from './PathsDialog.tsx';
import { SourceLines } from './SourceLines.tsx';

interface SourceProps {
  /** As the report has it, or relative to the project. */
  path: string;
  /** Null if there is none, and undefined while it is being looked for. */
  line: number | null | undefined;
  /** All of that file's errors. */
  markers?: readonly EditorMarker[];
  /** What a shared view has in place of the file. */
  excerpt?: SourceExcerpt | null;
  /** Goes below the code, and says why this line is shown. */
  caption?: ReactNode;
}

/** The code around a line, or on request the whole file with its errors marked. */
export function Source({ excerpt, ...place }: SourceProps) {
  const isShared = useWorkspace(({ shared }) => shared !== null);
  const hasFolder = useWorkspace(({ folder }) => folder !== null);
  if (excerpt) return <ExcerptSource excerpt={excerpt} {...place} />;
  if (hasFolder && !isShared) return <FolderSource {...place} />;
  if (isShared) return null;
  return (
    <p className="rounded-md border border-dashed border-line-strong px-3 py-2 text-muted">
      Drop the project's folder on the page to see the code here.
    </p>
  );
}

function FolderSource({ path, line, markers, caption }: SourceProps) {
  const [isMapping, setMapping] = useState(false);
  const [isWhole, setWhole] = useState(false);
  const { data: file, isPlaceholderData: isStale } = useSourceFile(path);
  const isFound = file?.state === 'found';
  const wholeFile = {
    label: isWhole ? 'Show only the lines around it' : 'Show the whole file',
    keys: 's',
    run: () => setWhole(!isWhole),
    disabled: !isFound && 'The file is not in the open folder.',
  };
  useCommands([{ label: 'Map paths to the folder', run: () => setMapping(true) }, wholeFile]);
  // The last file stays in the editor while the next is read, but this error's lines are not in it.
  const shownLine = isStale ? undefined : line;
  const isPastEnd = isFound && Boolean(shownLine) && Number(shownLine) > file.text.split(/\r\n?|\n/).length;

  function drawCode(): ReactNode {
    if (isFound && isWhole) {
      const shown = isStale ? undefined : markers;
      return <CodeEditor path={file.path} text={file.text} line={shownLine} markers={shown} className="h-[50vh]" />;
    }
    // As tall as seven lines, so that the actions stay where they are while the user steps through the list.
    if (!file || shownLine === undefined) return <div aria-busy className="h-[143px] rounded-md border bg-panel" />;
    if (file.state === 'unreadable') return <Callout tone="danger">The file could not be read. {file.cause}</Callout>;
    if (file.state === 'missing') {
      return (
        <Callout tone="warn">
          <code>{path}</code> is not in the open folder. If it is there under another path, map the paths.
        </Callout>
      );
    }
    return shownLine !== null && !isPastEnd && <SourceLines path={file.path} text={file.text} line={shownLine} />;
  }

  return (
    <div>
      {isPastEnd && (
        <Callout tone="warn">The file has no line {shownLine}. It has changed since the report was made.</Callout>
      )}
      {drawCode()}
      <div className="-mb-1 flex flex-wrap items-center justify-end gap-x-3 text-xs text-muted">
        <div className="mr-auto py-1">{isFound && caption}</div>
        {isFound && (
          <LinkButton title={`${wholeFile.label} (s)`} onClick={wholeFile.run}>
            {isWhole ? 'Fewer lines' : 'Whole file'}
          </LinkButton>
        )}
        <LinkButton onClick={() => setMapping(true)}>Map paths</LinkButton>
      </div>
      {isMapping && <PathsDialog path={path} onClose={() => setMapping(false)} />}
    </div>
  );
}

function ExcerptSource({ excerpt, path, line }: SourceProps & { excerpt: SourceExcerpt }) {
  const passage = line ? excerpt.passages.findLast(({ firstLine }) => firstLine <= line) : undefined;
  if (!passage || !line) return null;
  const { firstLine, text } = passage;
  if (line >= firstLine + text.split('\n').length) return null;
  // A passage that starts inside a docblock needs its opening, or it would be coloured as code.
  const isInComment = firstLine > 1 && /^\s*\*/.test(text);
  const opened = isInComment ? { text: `/**\n${text}`, firstLine: firstLine - 1 } : passage;
  return <SourceLines path={path} {...opened} line={line} />;
}
