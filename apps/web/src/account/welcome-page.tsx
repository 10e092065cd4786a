import { Button, Group, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ROLES } from '../shared/common.texts';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Callout, Waiting } from '../shared/states';
import { useMethods } from './auth';
import { DEMO_ROLES, DemoButton } from './demo-button';
import { TRY_FIRST, WELCOME } from './welcome.texts';

const STAGES = ['design', 'review', 'audit'] as const;

export default function WelcomePage(): ReactNode {
  const [words, roles, tryFirst] = [useTexts(WELCOME), useTexts(ROLES), useTexts(TRY_FIRST)];
  const methods = useMethods();
  useDocumentTitle('Lintel');
  return (
    <Stack gap="lg" maw={1140} mx="auto">
      <Stack gap="xs" py="lg" maw={800}>
        <Title order={1} fz="2.1rem">
          {words.title}
        </Title>
        <Text size="lg" c="dimmed">
          {words.lead}
        </Text>
        {methods && !methods.demo && (
          <Group mt="sm">
            <Button component={Link} href="/sign-in">
              {words.signIn}
            </Button>
            <Button component={Link} href="/verify" variant="default">
              {words.verify}
            </Button>
          </Group>
        )}
      </Stack>
      <Section title={words.how}>
        <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xl">
          {STAGES.map((stage, i) => (
            <div key={stage}>
              <Title order={3} c="var(--info)" mb={4}>
                {i + 1}. {words[stage]}
              </Title>
              <Text size="sm">{words[`${stage}Text`]}</Text>
            </div>
          ))}
        </SimpleGrid>
      </Section>
      {!methods && <Waiting />}
      {methods?.demo && (
        <Section title={words.demo} lead={words.demoLead}>
          <SimpleGrid cols={{ base: 1, xs: 2, lg: 4 }} spacing="lg">
            {DEMO_ROLES.map((role) => (
              <Stack key={role} gap="xs">
                <Title order={3}>{roles[role]}</Title>
                <Text size="sm" flex={1}>
                  {tryFirst[role]}
                </Text>
                <DemoButton role={role} primary={role === 'DESIGNER'} />
              </Stack>
            ))}
          </SimpleGrid>
        </Section>
      )}
      <Callout tone="attention" title={words.uncertified}>
        {words.uncertifiedText}
      </Callout>
    </Stack>
  );
}
