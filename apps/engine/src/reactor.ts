import { AUDIT_JOBS } from '@lintel/audit';
import { BlobStore, type RecordedEvent, type Transaction } from '@lintel/event-store';
import { ORGANIZATIONS, Records, SUBMISSIONS } from '@lintel/read-models';
import { Injectable } from '@nestjs/common';
import { ExecuteRun } from './execute-run';
import { JobQueue } from './job-queue';
import { RequestRuns } from './request-runs';

/** Turns events into jobs, each committed with the subscription's checkpoint, and works those jobs. */
@Injectable()
export class Reactor {
  constructor(
    private readonly records: Records,
    private readonly queue: JobQueue,
    private readonly requests: RequestRuns,
    private readonly runs: ExecuteRun,
  ) {}

  async start(threads: number): Promise<void> {
    await this.queue.start(['review-jurisdiction', 'request-run', 'execute-run', ...AUDIT_JOBS]);
    this.queue.work('review-jurisdiction', 1, (job) => this.requests.forJurisdiction(job));
    this.queue.work('request-run', 2, (job) => this.requests.forSubmission(job));
    this.queue.work('execute-run', threads, (job, attempt) => this.runs.execute(job, attempt));
    await this.records.subscriptions.start({ name: 'engine', handle: (event, within) => this.react(event, within) });
  }

  private async react(stored: RecordedEvent, transaction: Transaction): Promise<void> {
    const { correlationId, position } = stored;
    const jurisdictionId = ORGANIZATIONS.idOf(stored);
    if (jurisdictionId !== undefined) {
      const { type } = ORGANIZATIONS.decode(stored);
      if (['WeatherInstalled', 'TablesAdopted', 'SettingsChanged'].includes(type)) {
        await this.queue.send('review-jurisdiction', { jurisdictionId, position, correlationId }, transaction);
      }
    }

    const submissionId = SUBMISSIONS.idOf(stored);
    if (submissionId === undefined) return;
    const { type, data } = SUBMISSIONS.decode(stored);
    if (['DesignRevised', 'PathChosen', 'SubmittedForReview', 'AmendmentOpened', 'RetryAsked'].includes(type)) {
      await this.queue.send('request-run', { submissionId, correlationId }, transaction);
    } else if (type === 'RunRequested') {
      await this.queue.send('execute-run', { submissionId, run: data.run, correlationId }, transaction);
    } else if (type === 'UploadErased') {
      // The API has done this already, unless it died just after recording the event.
      for (const blob of data.blobs) await new BlobStore(transaction).erase(blob, submissionId);
    }
  }
}
