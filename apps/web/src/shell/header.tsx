import { Anchor, Button, Container, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useLanguage, useTexts } from '../shared/language';
import { PageLinks } from '../shared/layout';
import { useSession } from '../shared/session';
import icon from './icon.svg';
import { SHELL } from './shell.texts';

export const HOMES = [
  { role: 'DESIGNER', href: '/submissions', name: 'submissions' },
  { role: 'OFFICIAL', href: '/queue', name: 'queue' },
  { role: 'AUDITOR', href: '/audit', name: 'audit' },
  { role: 'ADMINISTRATOR', href: '/admin', name: 'admin' },
] as const;

export function Header(): ReactNode {
  const words = useTexts(SHELL);
  const { language, setLanguage } = useLanguage();
  const { me, holds, refresh } = useSession();
  const [, navigate] = useLocation();
  const other = language === 'en' ? 'fr' : 'en';
  const homes = HOMES.filter(({ role }) => holds(role)).map(({ href, name }) => ({ href, text: words[name] }));
  const signOut = async (): Promise<void> => {
    await fetch('/auth/sign-out', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{}' });
    await refresh();
    navigate('/');
  };

  return (
    <header className="site-header">
      <a className="skip-link" href="#content">
        {words.skip}
      </a>
      <Container size="xl">
        <Group gap="md" mih={52} style={{ rowGap: 0 }}>
          <Anchor
            component={Link}
            href="/"
            fw={700}
            fz="lg"
            underline="never"
            display="flex"
            style={{ gap: 8, alignItems: 'center' }}
          >
            <img src={icon} alt="" width={24} height={24} />
            Lintel
          </Anchor>
          <PageLinks label={words.site} links={[...homes, { href: '/verify', text: words.verify }]} />
          <Group gap={4} ml="auto" py={6}>
            <Button variant="subtle" size="compact-sm" lang={`${other}-CA`} onClick={() => setLanguage(other)}>
              {words.otherLanguage}
            </Button>
            {me && (
              <Button component={Link} href="/account" variant="subtle" size="compact-sm" maw={320}>
                <Text span inherit truncate lh={1.4}>
                  {me.person.name ?? me.email}
                </Text>
              </Button>
            )}
            {me && (
              <Button variant="default" size="compact-sm" onClick={() => void signOut()}>
                {words.signOut}
              </Button>
            )}
            {me === null && (
              <Button component={Link} href="/sign-in" variant="default" size="compact-sm">
                {words.signIn}
              </Button>
            )}
          </Group>
        </Group>
      </Container>
    </header>
  );
}
