import { Component, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Placeholder } from './Placeholder.tsx';

/** Keeps a fault in one part from blanking the page. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error: Error | null }> {
  override state = { error: null as Error | null };

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <Placeholder title="This part could not be shown">
        <p role="alert">{this.state.error.message}</p>
        <Button onClick={() => this.setState({ error: null })}>Try again</Button>
      </Placeholder>
    );
  }
}
