import type { Envelope } from '@lintel/event-store';
import type { Organization, OrganizationKind, Role, Submission, SubmissionStatus } from '@lintel/review';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The submission list. The columns beside `state` repeat what queries filter by. */
@Entity('submissions')
export class SubmissionRow {
  @PrimaryColumn('text') id!: string;
  @Column('text', { name: 'jurisdiction_id' }) jurisdictionId!: string;
  @Column('text', { name: 'firm_id' }) firmId!: string;
  @Column('text') status!: SubmissionStatus;
  @Column('json') state!: Submission;
}

/** The current proposed design. */
@Entity('designs')
export class DesignRow {
  @PrimaryColumn('text', { name: 'submission_id' }) submissionId!: string;
  @Column('integer') revision!: number;
  @Column('json') design!: object;
}

export type HistoryEntry = Envelope & { readonly hash: string; readonly data: unknown };

@Entity('history')
export class HistoryRow {
  @PrimaryColumn('text', { name: 'submission_id' }) submissionId!: string;
  @PrimaryColumn('integer') version!: number;
  @Column('json') entry!: HistoryEntry;
}

@Entity('organizations')
export class OrganizationRow {
  @PrimaryColumn('text') id!: string;
  @Column('text') kind!: OrganizationKind;
  @Column('json') state!: Organization;
}

@Entity('grants')
export class GrantRow {
  @PrimaryColumn('text', { name: 'person_id' }) personId!: string;
  @PrimaryColumn('text', { name: 'organization_id' }) organizationId!: string;
  @PrimaryColumn('text') role!: Role;
}

/** For search. */
@Entity('decisions')
export class DecisionRow {
  @PrimaryColumn('text', { name: 'submission_id' }) submissionId!: string;
  @PrimaryColumn('integer') number!: number;
  @Column('text', { name: 'jurisdiction_id' }) jurisdictionId!: string;
  @Column('text') title!: string;
  @Column('text') kind!: string;
  /** Empty when it rests on no result. */
  @Column('text') outcome!: string;
  @Column('text', { name: 'decided_at' }) decidedAt!: string;
  @Column('text', { name: 'verification_code' }) verificationCode!: string;
  @Column('text') position!: string;
}

export const ENTITIES = [SubmissionRow, DesignRow, HistoryRow, OrganizationRow, GrantRow, DecisionRow];
