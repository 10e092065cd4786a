import { Anchor, Button, Divider, Group, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useWording } from '../results/wording';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import { Loaded } from '../shared/states';
import { AUDIT, KINDS } from './audit.texts';
import { graphql } from './gql';
import type { DecisionsOfFileQuery } from './gql/graphql';
import { HISTORY } from './history.texts';
import { Facts, StandingTag, useNameOf } from './parts';
import { Replay } from './replay';

const DECISIONS = graphql(`
  query DecisionsOfFile($id: ID!) {
    submission(id: $id) {
      id
      decisions {
        number
        kind
        revision
        at
        standing
        conditions
        reasons
        note
        verificationCode
        by {
          name
        }
        firstSignedBy {
          name
        }
        reliefs {
          reasons
          finding {
            rule
            element
          }
        }
      }
    }
  }
`);

type Decision = NonNullable<DecisionsOfFileQuery['submission']>['decisions'][number];

/** Newest first. Nothing at all before the first decision. */
export function DecisionList({ id, audits }: { id: string; audits: boolean }): ReactNode {
  const { decisions: title } = useTexts(AUDIT);
  const words = useTexts(HISTORY);
  return (
    <Loaded query={useLiveQuery(DECISIONS, { id })}>
      {({ submission }) =>
        !!submission?.decisions.length && (
          <Section title={title} lead={words.downloads}>
            {submission.decisions.toReversed().map((decision) => (
              <Stack key={decision.number} gap="sm">
                <Divider />
                <Decided id={id} decision={decision} />
                {audits && <Replay id={id} decision={decision.number} />}
              </Stack>
            ))}
          </Section>
        )
      }
    </Loaded>
  );
}

function Decided({ id, decision }: { id: string; decision: Decision }): ReactNode {
  const words = useTexts(HISTORY);
  const { decided } = useTexts(AUDIT);
  const kinds = useTexts(KINDS);
  const { language } = useLanguage();
  const format = useFormat();
  const wording = useWording();
  const nameOf = useNameOf();
  const { number, kind, revision, at, by, firstSignedBy, standing, verificationCode: code } = decision;
  const lines = (texts: readonly string[]): ReactNode =>
    texts.length > 0 && (
      <ol style={{ margin: 0, paddingLeft: '1.2rem' }}>
        {texts.map((text, i) => (
          <li key={i}>{text}</li>
        ))}
      </ol>
    );
  const downloads = [
    [words.report, `/reports/${id}/decisions/${number}?lang=${language}`],
    [words.receipt, `/receipts/${id}/${number}`],
    [words.bundle, `/bundles/${id}/${number}`],
  ];
  return (
    <>
      <Group justify="space-between">
        <Group gap="sm">
          <Title order={3}>{words.ofRevision(kinds[kind], revision)}</Title>
          <StandingTag standing={standing} />
        </Group>
        <Group gap="xs">
          {downloads.map(([text, href]) => (
            <Button key={href} component="a" href={href} download variant="default" size="xs">
              {text}
            </Button>
          ))}
        </Group>
      </Group>
      <Facts
        rows={[
          [decided, `${format.dateTime(at)} · ${nameOf(by)}`],
          [words.firstSigned, firstSignedBy && nameOf(firstSignedBy)],
          [words.conditions, lines(decision.conditions)],
          [
            words.relief,
            lines(decision.reliefs.map(({ finding, reasons }) => wording.pair(wording.finding(finding), reasons))),
          ],
          [words.reasons, decision.reasons],
          [words.note, decision.note],
          [
            words.code,
            <Anchor key="code" component={Link} href={`/verify/${code}`} size="sm">
              {code}
            </Anchor>,
          ],
        ]}
      />
    </>
  );
}
