import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { RunSummary } from '../results/verdict-summary';
import { useWording } from '../results/wording';
import { useTexts } from '../shared/language';
import { useLiveQuery } from '../shared/live';
import { Empty, Loaded } from '../shared/states';
import { StatusTag, Tag } from '../shared/tag';
import { KINDS } from './audit.texts';
import { graphql } from './gql';
import type { PastFileQuery } from './gql/graphql';
import { HISTORY } from './history.texts';
import { Facts, More, useNameOf } from './parts';

const PAST = graphql(`
  query PastFile($id: ID!, $event: ID!) {
    submissionAsOf(id: $id, event: $event) {
      status
      revision
      design
      assignee {
        name
      }
      approvalInForce {
        kind
        revision
      }
      decider {
        heldRole
        person {
          name
        }
      }
      attachments {
        name
      }
      approvalBlockers {
        message
      }
      reliefs {
        finding {
          requirement
        }
      }
      threads {
        id
        kind
        resolved {
          at
        }
        comments {
          id
          text
          by {
            name
          }
        }
      }
      run {
        ...RunInSummary
        warnings {
          fingerprint
          message
          acceptance {
            reason
          }
        }
      }
    }
  }
`);
const WITH_AUTHORITY = ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'];

type File = NonNullable<PastFileQuery['submissionAsOf']>;

export function PastFile({ id, event }: { id: string; event: string }): ReactNode {
  const words = useTexts(HISTORY);
  return (
    <Loaded query={useLiveQuery(PAST, { id, event })}>
      {({ submissionAsOf: file }) =>
        file ? (
          <>
            <Standing {...file} />
            {file.revision > 0 && <RunSummary run={file.run} design={file.design} reliefs={file.reliefs} />}
            <Particulars {...file} />
          </>
        ) : (
          <Empty text={words.notShown} />
        )
      }
    </Loaded>
  );
}

function Standing({ status, revision, assignee, approvalInForce, decider, attachments }: File): ReactNode {
  const words = useTexts(HISTORY);
  const kinds = useTexts(KINDS);
  const nameOf = useNameOf();
  const decidedBy = decider && (
    <>
      {nameOf(decider.person)} {!decider.heldRole && <Tag tone="bad">{words.lackedRole}</Tag>}
    </>
  );
  return (
    <Facts
      rows={[
        [words.status, <StatusTag key="status" status={status} />],
        [words.revision, revision],
        [words.assignee, assignee && nameOf(assignee)],
        [words.inForce, approvalInForce && words.ofRevision(kinds[approvalInForce.kind], approvalInForce.revision)],
        [words.decider, decidedBy],
        [words.documents, attachments.map(({ name }) => name).join(', ')],
      ]}
    />
  );
}

function Particulars({ status, run, threads, approvalBlockers, design }: File): ReactNode {
  const words = useTexts(HISTORY);
  const wording = useWording(design);
  const nameOf = useNameOf();
  const list = (title: string, items: readonly ReactNode[]): ReactNode =>
    items.length > 0 && (
      <More title={`${title} (${items.length})`}>
        <Stack gap="xs" fz="sm">
          {items.map((item, i) => (
            <div key={i}>{item}</div>
          ))}
        </Stack>
      </More>
    );
  const open = <Tag tone="attention">{words.open}</Tag>;
  const warnings = (run?.warnings ?? []).map(({ message, acceptance }) => (
    <>
      {acceptance ? <Tag tone="good">{words.accepted}</Tag> : open} {message}
      {acceptance && (
        <Text size="sm" c="dimmed">
          {acceptance.reason}
        </Text>
      )}
    </>
  ));
  const discussion = threads.map(({ kind, resolved, comments }) => (
    <>
      {resolved ? <Tag tone="good">{words.resolved}</Tag> : kind === 'REQUEST' && open}
      {comments.map(({ id, text, by }) => (
        <Text key={id} size="sm">
          {wording.pair(nameOf(by), text)}
        </Text>
      ))}
    </>
  ));
  const sections = Object.entries((design ?? {}) as Record<string, unknown>)
    .filter(([, value]) => typeof value === 'object')
    .map(([key, value]): [string, ReactNode] => [
      wording.field(key),
      [value].flat().map((part, i) => (
        <Text key={i} size="sm" mb={4}>
          {wording.value(part, key)}
        </Text>
      )),
    ]);
  return (
    <>
      {WITH_AUTHORITY.includes(status) &&
        list(
          words.blockers,
          approvalBlockers.map(({ message }) => message),
        )}
      {list(words.warnings, warnings)}
      {list(words.discussion, discussion)}
      {sections.length > 0 && (
        <More title={words.design}>
          <Facts rows={sections} />
        </More>
      )}
    </>
  );
}
