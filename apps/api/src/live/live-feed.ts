import { ProgressChannel } from '@lintel/audit';
import type { Position, RecordedEvent } from '@lintel/event-store';
import { READ_MODELS, Records, SubmissionRow, SUBMISSIONS } from '@lintel/read-models';
import type { Recorded, Submission, SubmissionEvent } from '@lintel/review';
import { Injectable, Logger } from '@nestjs/common';
import { In } from 'typeorm';

export interface Change {
  readonly submissionId: string;
  readonly event: Recorded<SubmissionEvent>;
  /** The whole state, at or after the event. */
  readonly state: Submission;
}

const POLL_MS = 1000;
const CATCH_UP_MS = 2000;

/** Every API process follows the store by itself, so it makes no difference which one a socket is on. */
@Injectable()
export class LiveFeed {
  private readonly logger = new Logger('LiveFeed');
  private readonly listeners = new Set<(change: Change) => void>();
  readonly progress: ProgressChannel;
  private position?: Position;
  private reading?: Promise<void>;
  private unread = false;
  private stopWaking?: () => void;

  constructor(private readonly records: Records) {
    this.progress = new ProgressChannel(records);
  }

  async start(): Promise<void> {
    this.position = await this.records.store.lastPosition();
    const wake = (): void => {
      this.unread = true;
      this.reading ??= this.read();
    };
    const poll = setInterval(wake, POLL_MS);
    const stopListening = this.records.store.onAppend(wake);
    this.stopWaking = () => {
      clearInterval(poll);
      stopListening();
    };
  }

  async stop(): Promise<void> {
    this.stopWaking?.();
    this.stopWaking = undefined;
    await Promise.all([this.reading, this.progress.close()]);
  }

  listen(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private async read(): Promise<void> {
    try {
      do {
        this.unread = false;
        const events = await this.records.store.readAll({ after: this.position, limit: 100 });
        const last = events.at(-1);
        if (!last) continue;
        if (this.listeners.size > 0) await this.announce(events, last.position);
        this.position = last.position;
        this.unread = true;
      } while (this.unread && this.stopWaking);
    } catch (error) {
      this.logger.warn(`Live updates wait: ${String(error)}`);
    } finally {
      this.reading = undefined;
    }
  }

  private async announce(events: readonly RecordedEvent[], last: Position): Promise<void> {
    // A client that queries on a push must find what it was told.
    await this.records.subscriptions.waitFor(READ_MODELS, last, CATCH_UP_MS);
    const ids = events.flatMap((stored) => SUBMISSIONS.idOf(stored) ?? []);
    const rows = await this.records.database.dataSource.manager.findBy(SubmissionRow, { id: In(ids) });
    for (const stored of events) {
      const row = rows.find(({ id }) => id === SUBMISSIONS.idOf(stored));
      // A run's warnings arrive with its result.
      if (!row || stored.type === 'WarningRaised') continue;
      const change = { submissionId: row.id, event: SUBMISSIONS.decode(stored), state: row.state };
      for (const listener of this.listeners) listener(change);
    }
  }
}
