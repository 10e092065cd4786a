import { Box, Button, Paper, Stack, TextInput } from '@mantine/core';
import { useEffect, useState, type ReactNode, type SubmitEvent } from 'react';
import { useLocation, useParams } from 'wouter';
import { useTexts } from '../shared/language';
import { Page } from '../shared/layout';
import { Callout, Waiting } from '../shared/states';
import { VERIFY } from './verify.texts';

const TONES = {
  stands: 'good',
  superseded: 'attention',
  revoked: 'bad',
  unknown: 'bad',
  unavailable: 'attention',
} as const;
type Answer = keyof typeof TONES;

async function verify(code: string): Promise<Answer> {
  const response = await fetch(`/verifications/${encodeURIComponent(code)}`);
  if (!response.ok) return 'unavailable';
  const found = (await response.json()) as { genuine: false } | { genuine: true; standing: Answer };
  return found.genuine ? found.standing : 'unknown';
}

export default function VerifyPage(): ReactNode {
  const { code = '' } = useParams();
  const words = useTexts(VERIFY);
  const [, navigate] = useLocation();
  const [typed, setTyped] = useState(code);
  const [asked, setAsked] = useState(0);
  useEffect(() => setTyped(code), [code]);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    // Only what a code can hold goes into the address. Anything else still spoils it.
    const plain = typed.replace(/[\s\p{Pd}]/gu, '').replace(/[^\da-z]/gi, '_');
    setTyped(plain);
    setAsked(asked + 1);
    navigate(plain ? `/verify/${plain}` : '/verify');
  };
  return (
    <Box maw={640} mx="auto">
      <Page title={words.title} lead={words.lead}>
        <Paper component="form" onSubmit={submit} withBorder p="lg">
          <Stack align="flex-start">
            <TextInput
              w="100%"
              label={words.code}
              description={words.hint}
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
              required
              withAsterisk={false}
              maxLength={100}
              autoComplete="off"
              spellCheck={false}
            />
            <Button type="submit">{words.verify}</Button>
          </Stack>
        </Paper>
        <div aria-live="polite">{code && typed === code && <Result key={`${code}/${asked}`} code={code} />}</div>
      </Page>
    </Box>
  );
}

function Result({ code }: { code: string }): ReactNode {
  const words = useTexts(VERIFY);
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => void verify(code).then(setAnswer, () => setAnswer('unavailable')), [code]);
  if (!answer) return <Waiting />;
  return (
    <Callout tone={TONES[answer]} title={words[answer]}>
      {words[`${answer}Detail`]}
    </Callout>
  );
}
