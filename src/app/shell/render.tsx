import { notifyManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../theme.css';

export function render(app: ReactNode): void {
  // The default is a timer, which holds every answer back by some milliseconds.
  notifyManager.setScheduler(queueMicrotask);
  // Answers come from the worker: they need no network, and hold until the workspace's revision changes.
  const client = new QueryClient({
    defaultOptions: {
      queries: { networkMode: 'always', staleTime: Infinity, gcTime: 20_000, retry: false, structuralSharing: false },
    },
  });
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <QueryClientProvider client={client}>{app}</QueryClientProvider>
    </StrictMode>,
  );
}
