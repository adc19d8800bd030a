import clsx from 'clsx';
import type { ReactNode } from 'react';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../../ui/on-demand.tsx';
import { Spinner } from '../../../ui/Placeholder.tsx';
import { loadCodeEditor, loadDiffEditor } from './editors.ts';
import type { CodeEditorProps, DiffEditorProps } from './types.ts';

const LOADING = <Spinner label="Loading the editor" />;
const MonacoCode = onDemand(loadCodeEditor, LOADING);
const MonacoDiff = onDemand(loadDiffEditor, LOADING);

interface Sized {
  /** Gives the editor its height. */
  className?: string;
}

function Frame({ className = 'h-72', children }: Sized & { children: ReactNode }) {
  return (
    <div className={clsx('relative overflow-hidden rounded-md border bg-page', className)}>
      <ErrorBoundary>{children}</ErrorBoundary>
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
