import type { MigrationInterface } from 'typeorm';
import { EventStore1797724800000 } from './1797724800000-event-store';
import { ReadModels1797724900000 } from './1797724900000-read-models';
import { Accounts1797725000000 } from './1797725000000-accounts';
import { Queue1797725100000 } from './1797725100000-queue';
import { Notifications1797725200000 } from './1797725200000-notifications';
import { Ledger1797725300000 } from './1797725300000-ledger';
import { AuditJobs1797725400000 } from './1797725400000-audit-jobs';
import { Kurrent1797725500000 } from './1797725500000-kurrent';

/** They run in the order of the timestamps that end their names. A released migration is never edited. */
export const MIGRATIONS: readonly (new () => MigrationInterface)[] = [
  EventStore1797724800000,
  ReadModels1797724900000,
  Accounts1797725000000,
  Queue1797725100000,
  Notifications1797725200000,
  Ledger1797725300000,
  AuditJobs1797725400000,
  Kurrent1797725500000,
];
