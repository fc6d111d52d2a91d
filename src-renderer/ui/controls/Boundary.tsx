import { Component, Suspense, type ReactNode } from 'react';
import { messageOf, useStore } from '../../state/store';
import { Button } from './Button';

interface BoundaryProps {
  name: string;
  /** Called in place of showing the message. */
  onError?: (message: string) => void;
  children: ReactNode;
}

/** Keeps a failed view from taking the app down with it, and tries it again when the model changes. */
export class Boundary extends Component<BoundaryProps, { error: string | null }> {
  override state = { error: null };
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown) {
    return { error: messageOf(error) };
  }

  override componentDidMount() {
    this.unsubscribe = useStore.subscribe((now, before) => {
      if (this.state.error !== null && now.model !== before.model) this.retry();
    });
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override componentDidCatch(error: unknown) {
    this.props.onError?.(this.describe(messageOf(error)));
  }

  private retry = () => this.setState({ error: null });

  private describe(error: string): string {
    return `${this.props.name} could not be shown (${error}). The model is unharmed.`;
  }

  override render() {
    const { error } = this.state;
    if (error === null) return <Suspense>{this.props.children}</Suspense>;
    if (this.props.onError) return null;
    return (
      <div className="empty" role="alert">
        <p>{this.describe(error)}</p>
        <Button onClick={this.retry}>Try again</Button>
      </div>
    );
  }
}
