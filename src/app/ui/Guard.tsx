import { Component, type ReactNode } from 'react';

interface GuardProps {
  what: string;
  /** A fault is forgotten when this changes. */
  about?: unknown;
  children: ReactNode;
}

/** Shows a fault in one part of the page as a message, and leaves the rest working. */
export class Guard extends Component<GuardProps, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override componentDidUpdate({ about }: GuardProps): void {
    if (this.state.error && about !== this.props.about) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div className="fault" role="alert">
        <p>
          {this.props.what} could not be shown: {error.message}
        </p>
        <button onClick={() => this.setState({ error: undefined })}>Try again</button>
      </div>
    );
  }
}
