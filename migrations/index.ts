import type { MigrationInterface } from 'typeorm';
import { EventStore1797724800000 } from './1797724800000-event-store';

/** They run in the order of the timestamps that end their names. A released migration is never edited. */
export const MIGRATIONS: readonly (new () => MigrationInterface)[] = [EventStore1797724800000];
