import { Anchor, Checkbox, Stack, Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link, useLocation, useSearchParams } from 'wouter';
import { ROLES } from '../shared/common.texts';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Empty, Loaded } from '../shared/states';
import { DecisionList } from './decision-list';
import { describeEvent } from './describe-event';
import { graphql } from './gql';
import type { TimelineQuery } from './gql/graphql';
import { HISTORY } from './history.texts';
import { exactly, More, useNameOf } from './parts';
import { PastFile } from './past-file';

const TIMELINE = graphql(`
  query Timeline($id: ID!) {
    submission(id: $id) {
      id
      assignee {
        id
        name
      }
      history {
        id
        version
        type
        schemaVersion
        at
        actor {
          id
          name
        }
        role
        commandId
        correlationId
        data
        payloadHash
        previousHash
        hash
      }
    }
  }
`);
const AUTOMATIC = ['RunRequested', 'WarningRaised', 'DraftRemoved'];
const DECIDING = ['SubmissionApproved', 'AsBuiltSignedOff', 'SubmissionRefused'];

type File = NonNullable<TimelineQuery['submission']>;

export default function HistoryTab({ id, role }: SubmissionTabProps): ReactNode {
  const timeline = useLiveQuery(TIMELINE, { id });
  return (
    <Stack gap="lg">
      <DecisionList id={id} audits={role === 'AUDITOR'} />
      <Loaded query={timeline}>{({ submission }) => submission && <History {...submission} />}</Loaded>
    </Stack>
  );
}

/** The address names an event or a decision. With neither, the latest event. */
function pointIn(history: File['history'], asked: URLSearchParams): File['history'][number] | undefined {
  if (asked.has('event')) return history.find(({ id }) => id === asked.get('event'));
  if (!asked.has('decision')) return history.at(-1);
  return history.filter(({ type }) => DECIDING.includes(type))[Number(asked.get('decision')) - 1];
}

function History({ id, history, assignee }: File): ReactNode {
  const words = useTexts(HISTORY);
  const roles = useTexts(ROLES);
  const { language } = useLanguage();
  const format = useFormat();
  const nameOf = useNameOf();
  const [location] = useLocation();
  const [asked] = useSearchParams();
  const [showsAll, setShowsAll] = useState(false);
  const point = pointIn(history, asked);
  const people = [assignee, ...history.map(({ actor }) => actor)];
  const tell = (event: File['history'][number]) =>
    describeEvent(event, language, (personId) => people.find((person) => person?.id === personId)?.name);

  // On a long timeline or a narrow screen, the answer to a click would otherwise be out of sight.
  const panel = useRef<HTMLDivElement>(null);
  const chosen = asked.get('event');
  useEffect(() => {
    if (!chosen) return;
    panel.current?.focus({ preventScroll: true });
    panel.current?.querySelector('h2')?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);

  return (
    <div className="audit-history">
      <Section title={words.timeline} lead={words.timelineLead}>
        <Checkbox label={words.automatic} checked={showsAll} onChange={() => setShowsAll(!showsAll)} />
        <ol className="audit-timeline">
          {history
            .filter((event) => showsAll || event === point || !AUTOMATIC.includes(event.type))
            .map((event) => {
              const { headline, details } = tell(event);
              const who =
                event.role === 'SYSTEM' ? 'Lintel' : `${nameOf(event.actor)}, ${roles[event.role].toLowerCase()}`;
              return (
                <li key={event.id}>
                  <Anchor
                    component={Link}
                    href={`${location}?event=${event.id}`}
                    size="sm"
                    aria-current={event === point || undefined}
                  >
                    {headline}
                  </Anchor>
                  {details.map((text, i) => (
                    <Text key={i} size="sm" style={{ whiteSpace: 'pre-line' }}>
                      {text}
                    </Text>
                  ))}
                  <Text size="xs" c="dimmed">
                    {format.dateTime(event.at)} · {who}
                  </Text>
                </li>
              );
            })}
        </ol>
      </Section>
      <div ref={panel} tabIndex={-1} style={{ outline: 'none' }}>
        <Section title={words.then} lead={point && `${tell(point).headline} · ${format.dateTime(point.at)}`}>
          {point ? (
            <>
              <PastFile key={point.id} id={id} event={point.id} />
              <More title={words.raw}>{exactly(JSON.stringify(point, null, 2))}</More>
            </>
          ) : (
            <Empty text={words.noSuchPoint} />
          )}
        </Section>
      </div>
    </div>
  );
}
