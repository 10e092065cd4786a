import { Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { useLiveQuery } from '../shared/live';
import { pageOf, Pages } from '../shared/searching';
import { Callout, Empty, Loaded, Waiting } from '../shared/states';
import { Tag } from '../shared/tag';
import { CHANGES } from './changes.texts';
import { graphql } from './gql';
import type { DesignChangesQuery } from './gql/graphql';
import { Headings } from './headings';
import { DiscussLink } from './links';
import { placesFor } from './margins';
import type { Results } from './use-results';
import { ABSENT, useWording, type Wording } from './wording';

const DESIGN_CHANGES = graphql(`
  query DesignChanges($id: ID!, $from: Int!, $to: Int!) {
    submission(id: $id) {
      id
      difference(from: $from, to: $to) {
        changes {
          key
          kind
          element
          label
          section
          movedFrom {
            section
          }
          fields {
            field
            before
            after
          }
        }
      }
    }
  }
`);
// Asked for apart, because they take a simulation for each change.
const EFFECTS = graphql(`
  query ChangeEffects($id: ID!, $from: Int!, $to: Int!) {
    submission(id: $id) {
      id
      difference(from: $from, to: $to) {
        effects {
          problems {
            message
          }
          total {
            rule
            requirement
            unit
            before
            after
            change
          }
          steps {
            changes
            margins {
              rule
              requirement
              unit
              change
            }
          }
        }
      }
    }
  }
`);

type Change = NonNullable<NonNullable<DesignChangesQuery['submission']>['difference']>['changes'][number];

const isVisible = (change: number | null | undefined): boolean => Math.abs(change ?? 0) >= 0.005;

export function Difference({
  results: { id, revision, design, run },
  from,
}: {
  results: Results;
  from: number;
}): ReactNode {
  const words = useTexts(CHANGES);
  const wording = useWording(design);
  const [page, setPage] = useState(0);
  const variables = { id, from, to: revision };
  const query = useLiveQuery(DESIGN_CHANGES, variables);
  const weighed = useLiveQuery(EFFECTS, variables, run?.status !== 'COMPLETED');
  const effects = weighed.data?.submission?.difference?.effects;
  const faults = [...(weighed.error?.graphQLErrors ?? []), ...(effects?.problems ?? [])];
  const totals =
    effects?.total.filter(({ before, after, change }) => isVisible(change) || (before === null) !== (after === null)) ??
    [];
  const nameOf = ({ rule, requirement }: { rule: string; requirement: string }): string =>
    wording.finding({ rule, element: requirement.split(':')[1] });

  return (
    <Loaded query={query}>
      {({ submission }) => {
        const changes = submission?.difference?.changes ?? [];
        if (changes.length === 0) return <Empty text={words.nothing} />;
        const steps = effects?.steps.length
          ? effects.steps
          : changes.map(({ key }) => ({ changes: [key], margins: undefined }));
        // One edit can change every block, so the pages are of changes and not of steps.
        const { rows, ...paging } = pageOf([...new Set(steps.flatMap((step) => step.changes))], page);
        const onPage = changes.filter(({ key }) => rows.includes(key));
        return (
          <Stack>
            {totals.length > 0 && (
              <table className="figures">
                <Headings words={[words.margin]} numbers={[words.before, words.after, words.difference]} />
                <tbody>
                  {totals.map((total, i) => (
                    <tr key={i}>
                      <th scope="row">{[nameOf(total), wording.unit(total.unit)].filter(Boolean).join(', ')}</th>
                      {[total.before, total.after, total.change].map((figure, column) => (
                        <td key={column} className="number" style={column === 2 ? { fontWeight: 600 } : undefined}>
                          {typeof figure === 'number'
                            ? wording.signed(figure, figure < 0 ? Math.max(2, placesFor(figure, 0)) : 2)
                            : ABSENT}
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
            )}
            <table className="figures even">
              <Headings words={[words.change, words.effect]} />
              <tbody>
                {steps.map((step, i) => {
                  if (step.changes.length > 0 && !rows.some((key) => step.changes.includes(key))) return null;
                  const moved = step.margins?.filter(({ change }) => isVisible(change));
                  return (
                    <tr key={i} style={{ verticalAlign: 'top' }}>
                      <th scope="row">
                        {onPage
                          .filter(({ key }) => step.changes.includes(key))
                          .map((change) => (
                            <Changed key={change.key} id={id} change={change} wording={wording} />
                          ))}
                      </th>
                      <td>
                        {moved?.map((margin, line) => (
                          <div key={line}>
                            {wording.pair(
                              nameOf(margin),
                              `${wording.signed(margin.change ?? 0, 2)} ${wording.unit(margin.unit)}`,
                            )}
                          </div>
                        )) ?? ABSENT}
                        {moved?.length === 0 && words.noEffect}
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
            <Pages {...paging} onChange={setPage} />
            {weighed.fetching && !weighed.data && <Waiting text={words.weighing} />}
            {(weighed.error || faults.length > 0) && (
              <Callout tone="attention" title={words.unweighed}>
                {faults[0]?.message}
              </Callout>
            )}
            <Text size="xs" c="dimmed">
              {words.note}
            </Text>
          </Stack>
        );
      }}
    </Loaded>
  );
}

function Changed({ id, change, wording }: { id: string; change: Change; wording: Wording }): ReactNode {
  const words = useTexts(CHANGES);
  const { kind, element, label, section, movedFrom, fields } = change;
  const shown = (value: unknown, field: string): string => (value === null ? words.unset : wording.value(value, field));
  const part = wording.field(section.split('.').at(-1) ?? section);
  return (
    <div>
      <b>{label ?? (element ? `${part} (${element})` : part)}</b>{' '}
      {kind !== 'CHANGED' && <Tag tone="info">{words[kind]}</Tag>} {movedFrom && <Tag tone="info">{words.moved}</Tag>}{' '}
      {element && kind !== 'REMOVED' && <DiscussLink id={id} pin={{ element }} />}
      {fields.map(({ field, before, after }) => (
        <div key={field}>
          {wording.pair(
            wording.field(field),
            kind === 'CHANGED' ? `${shown(before, field)} → ${shown(after, field)}` : shown(after ?? before, field),
          )}
        </div>
      ))}
    </div>
  );
}
