import clsx from 'clsx';
import type { CodeEditorProps } from '../common/editor/types.ts';

function scrollIntoMiddle(line: HTMLElement | null): void {
  const frame = line?.parentElement;
  if (frame) frame.scrollTop = line.offsetTop - frame.clientHeight / 2;
}

/** Stands in for Monaco, which would treble the size of an exported file. */
export default function PlainCode({ path, text, line }: CodeEditorProps) {
  return (
    <pre
      role="group"
      aria-label={`Source of ${path}`}
      tabIndex={0}
      className="absolute inset-0 overflow-auto py-1.5 leading-[19px]"
    >
      {text.split(/\r?\n/).map((content, index) => (
        <span
          key={index}
          ref={index + 1 === line ? scrollIntoMiddle : undefined}
          className={clsx('block w-max min-w-full pr-3', index + 1 === line && 'bg-accent-soft')}
        >
          <span className="inline-block w-12 pr-3 text-right text-muted select-none">{index + 1}</span>
          {content}
        </span>
      ))}
    </pre>
  );
}
