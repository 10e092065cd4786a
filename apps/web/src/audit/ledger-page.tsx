import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery, useLiveUpdates } from '../shared/live';
import { Callout, Loaded } from '../shared/states';
import { AUDIT, LEDGER } from './audit.texts';
import { graphql } from './gql';
import { AuditPage, exactly, Facts, More, usePolling } from './parts';

const STATE = graphql(`
  query LedgerState {
    ledger {
      size
      upToDate
      fault
      checkpoint {
        size
        signedAt
        note
      }
      keys {
        fingerprint
        fromSize
      }
    }
  }
`);

export default function LedgerPage(): ReactNode {
  const words = useTexts(LEDGER);
  const { ledger: title } = useTexts(AUDIT);
  const format = useFormat();
  const state = useLiveQuery(STATE, {});
  useLiveUpdates();
  usePolling(state, state.data?.ledger.upToDate === false && !state.data.ledger.fault);
  return (
    <AuditPage>
      <Loaded query={state}>
        {({ ledger: { size, upToDate, fault, checkpoint, keys } }) => (
          <>
            <Section
              title={title}
              lead={words.lead}
              actions={
                checkpoint && (
                  <Button component="a" href="/ledger/checkpoint" download="checkpoint.txt" variant="default">
                    {words.download}
                  </Button>
                )
              }
            >
              {fault ? (
                <Callout tone="bad" title={words.fault}>
                  {fault}
                </Callout>
              ) : (
                <Callout tone={upToDate ? 'good' : 'attention'} title={upToDate ? words.upToDate : words.behind} />
              )}
              <Facts
                rows={[
                  [words.events, format.number(size)],
                  [words.signed, format.number(checkpoint?.size ?? 0)],
                  [words.signedAt, checkpoint && format.dateTime(checkpoint.signedAt)],
                ]}
              />
              {checkpoint && <More title={words.checkpoint}>{exactly(checkpoint.note)}</More>}
              <Text size="sm">{words.independent}</Text>
              {exactly(`lintel audit witness ${location.origin} --file witness.json`)}
            </Section>
            <Section title={words.keys} lead={words.keysLead}>
              <Facts
                rows={keys.map(({ fingerprint, fromSize }, i) => [
                  (i === keys.length - 1 ? words.keyInUse : words.keyRetired)(format.number(fromSize + 1)),
                  exactly(fingerprint),
                ])}
              />
            </Section>
          </>
        )}
      </Loaded>
    </AuditPage>
  );
}
