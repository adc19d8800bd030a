import clsx from 'clsx';
import { lazy, type ReactNode, Suspense } from 'react';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Spinner } from '../../ui/Placeholder.tsx';
import { loadCodeEditor, loadDiffEditor } from './editors.ts';
import type { CodeEditorProps, DiffEditorProps } from './types.ts';

const MonacoCode = lazy(loadCodeEditor);
const MonacoDiff = lazy(loadDiffEditor);

interface Sized {
  /** Gives the editor its height. */
  className?: string;
}

function Frame({ className = 'h-72', children }: Sized & { children: ReactNode }) {
  return (
    <div className={clsx('relative overflow-hidden rounded-md border bg-page', className)}>
      <ErrorBoundary>
        <Suspense fallback={<Spinner label="Loading the editor" />}>{children}</Suspense>
      </ErrorBoundary>
    </div>
  );
}

export function CodeEditor({ className, ...props }: CodeEditorProps & Sized) {
  return (
    <Frame className={className}>
      <MonacoCode {...props} />
    </Frame>
  );
}

export function DiffEditor({ className, ...props }: DiffEditorProps & Sized) {
  return (
    <Frame className={className}>
      <MonacoDiff {...props} />
    </Frame>
  );
}
