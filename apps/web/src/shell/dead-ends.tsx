import { Button } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useTexts } from '../shared/language';
import { Page } from '../shared/layout';
import { SHELL } from './shell.texts';

export function NotFound(): ReactNode {
  const words = useTexts(SHELL);
  return (
    <Page title={words.notFound} lead={words.notFoundLead}>
      <Button component={Link} href="/" w="fit-content">
        {words.home}
      </Button>
    </Page>
  );
}

function Broken(): ReactNode {
  const words = useTexts(SHELL);
  return (
    <Page title={words.broken}>
      <Button w="fit-content" onClick={() => location.reload()}>
        {words.reload}
      </Button>
    </Page>
  );
}

/** Also catches a script that is gone because the server was upgraded. Moving to another page tries again. */
export class ErrorBoundary extends Component<{ at: string; children: ReactNode }, { broken: boolean }> {
  override state = { broken: false };

  static getDerivedStateFromError(): { broken: boolean } {
    return { broken: true };
  }

  override componentDidUpdate({ at }: { at: string }): void {
    if (at !== this.props.at && this.state.broken) this.setState({ broken: false });
  }

  override render(): ReactNode {
    return this.state.broken ? <Broken /> : this.props.children;
  }
}
