import type { ReactNode } from 'react';
import { OUTCOMES, STATUSES } from './common.texts';
import { useTexts } from './language';

export type Tone = 'good' | 'bad' | 'attention' | 'info' | 'neutral';

const MARKS: Readonly<Record<Tone, string>> = { good: '✓ ', bad: '✕ ', attention: '! ', info: '', neutral: '' };

/** A short state in words. Its colour and mark only repeat them. */
export function Tag({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const colours = { color: `var(--${tone})`, background: `var(--${tone}-wash)` };
  return (
    <span
      style={{
        ...colours,
        padding: '2px 8px',
        borderRadius: 4,
        fontSize: '0.82rem',
        fontWeight: 600,
        whiteSpace: 'nowrap',
      }}
    >
      <span aria-hidden>{MARKS[tone]}</span>
      {children}
    </span>
  );
}

const STATUS_TONES: Readonly<Record<keyof typeof STATUSES.en, Tone>> = {
  DRAFT: 'neutral',
  SUBMITTED: 'info',
  IN_REVIEW: 'info',
  REVISIONS_REQUESTED: 'attention',
  RESUBMITTED: 'info',
  APPROVED: 'good',
  REFUSED: 'bad',
  WITHDRAWN: 'neutral',
  SIGNED_OFF: 'good',
  REVOKED: 'bad',
};
const OUTCOME_TONES = { COMPLIES: 'good', DOES_NOT_COMPLY: 'bad', UNDETERMINED: 'attention' } as const;

export function StatusTag({ status }: { status: keyof typeof STATUS_TONES }): ReactNode {
  return <Tag tone={STATUS_TONES[status]}>{useTexts(STATUSES)[status]}</Tag>;
}

export function OutcomeTag({ outcome }: { outcome: keyof typeof OUTCOME_TONES }): ReactNode {
  return <Tag tone={OUTCOME_TONES[outcome]}>{useTexts(OUTCOMES)[outcome]}</Tag>;
}
