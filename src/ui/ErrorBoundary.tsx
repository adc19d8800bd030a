import { Component, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Placeholder } from './Placeholder.tsx';

interface Props {
  children: ReactNode;
  /** A change of it tries again, as after new data came. */
  attempt?: unknown;
}

interface State {
  error: Error | null;
  attempt: unknown;
}

/** Keeps a fault in one part from blanking the page. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { error: null, attempt: this.props.attempt };

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  static getDerivedStateFromProps({ attempt }: Props, state: State) {
    return attempt === state.attempt ? null : { error: null, attempt };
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
