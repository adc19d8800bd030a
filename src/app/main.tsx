import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { mirrorViewInUrl } from './state/url.ts';
import './theme.css';

const queryClient = new QueryClient({
  defaultOptions: {
    // Answers come from the worker: they need no network, and hold until the workspace's revision changes.
    queries: { networkMode: 'always', staleTime: Infinity, gcTime: 20_000, retry: false, structuralSharing: false },
  },
});

mirrorViewInUrl();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
