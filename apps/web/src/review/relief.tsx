import { Anchor, Checkbox, Fieldset, Group, NativeSelect, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { DiscussLink } from '../results/links';
import { useWording } from '../results/wording';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Callout } from '../shared/states';
import { Tag } from '../shared/tag';
import { GRANT_RELIEF } from './mutations';
import { REVIEW } from './review.texts';
import { SendBack } from './send-back';
import { isWithAuthority, unrelievedFindings, type Review } from './use-review';

const KINDS = ['ALTERNATIVE_SOLUTION', 'EXEMPTION'] as const;

export function UnmetRequirements({ review }: { review: Review }): ReactNode {
  const words = useTexts(REVIEW);
  const wording = useWording(review.design);
  const findings = isWithAuthority(review) ? unrelievedFindings(review) : [];
  if (findings.length + review.reliefs.length === 0) return null;
  return (
    <Section title={words.unmetTitle} lead={words.unmetLead}>
      <ul className="rows">
        {findings.map((finding) => {
          const { fingerprint, rule } = finding;
          const subject = `${wording.finding(finding)}, ${wording.citation(finding)}`;
          return (
            <li key={fingerprint}>
              <div style={{ flex: '1 1 20rem' }}>
                {wording.finding(finding)} <DiscussLink id={review.id} pin={{ rule }} />
                <span className="aside">{wording.citation(finding)}</span>
              </div>
              <Group gap="xs">
                <GrantRelief review={review} fingerprint={fingerprint} subject={subject} />
                <SendBack review={review} subject={subject} pin={{ rule }} />
              </Group>
            </li>
          );
        })}
        {review.reliefs.map(({ kind, reasons, finding }) => (
          <li key={finding.fingerprint}>
            <div style={{ flex: '1 1 20rem' }}>
              {wording.finding(finding)}
              <Text size="sm" c="dimmed" className="typed">
                {reasons}
              </Text>
            </div>
            <Tag tone="info">{words[kind]}</Tag>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function GrantRelief({
  review,
  fingerprint,
  subject,
}: {
  review: Review;
  fingerprint: string;
  subject: string;
}): ReactNode {
  const words = useTexts(REVIEW);
  const grant = useCommand(GRANT_RELIEF);
  // An erased attachment has no address.
  const documents = review.attachments.filter(({ url }) => url);
  const submit = (fields: FormData): Promise<unknown> =>
    grant.run({
      input: {
        submissionId: review.id,
        fingerprint,
        kind: textOf(fields, 'kind') as (typeof KINDS)[number],
        reasons: textOf(fields, 'reasons'),
        attachmentIds: fields.getAll('document') as string[],
      },
    });
  return (
    <FormDialog
      title={words.grantRelief}
      confirm={words.grantRelief}
      button={{ size: 'xs', 'aria-label': `${words.grantRelief} (${subject})` }}
      command={grant}
      onSubmit={submit}
    >
      {subject}
      {documents.length === 0 ? (
        <Callout tone="attention">
          {words.noEvidence}{' '}
          <Anchor component={Link} href={`/submissions/${review.id}/files`} size="sm" underline="always">
            {words.attach}
          </Anchor>
        </Callout>
      ) : (
        <Fieldset legend={words.evidence}>
          <Stack gap="xs">
            {documents.map(({ id, name }) => (
              <Checkbox key={id} name="document" value={id} label={name} />
            ))}
          </Stack>
        </Fieldset>
      )}
      <NativeSelect
        name="kind"
        label={words.reliefKind}
        data={KINDS.map((value) => ({ value, label: words[value] }))}
      />
      <Textarea name="reasons" label={words.reasons} required rows={4} />
    </FormDialog>
  );
}
