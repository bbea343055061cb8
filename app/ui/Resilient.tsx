import { Component, type ReactNode } from 'react';

/** Draws its children afresh when React finds that a translator or an extension has moved their nodes. */
export class Resilient extends Component<{ children: ReactNode }, { isBroken: boolean }> {
  state = { isBroken: false };

  static getDerivedStateFromError(): { isBroken: boolean } {
    return { isBroken: true };
  }

  componentDidCatch(error: unknown): void {
    // Any other error is a fault of ours, which drawing again would only repeat.
    if (!(error instanceof DOMException)) throw error;
    this.setState({ isBroken: false });
  }

  render(): ReactNode {
    return !this.state.isBroken && this.props.children;
  }
}
