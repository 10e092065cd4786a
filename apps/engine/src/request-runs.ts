import { chooseWeather } from '@lintel/climate';
import { randomUUID } from 'node:crypto';
import type { Design } from '@lintel/design';
import type { Position } from '@lintel/event-store';
import { READ_MODELS, Records, SubmissionRow, SUBMISSIONS } from '@lintel/read-models';
import { decideRunRequests, designAfter, record, UNDECIDED } from '@lintel/review';
import { Inject, Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { ENGINE } from './engine-actor';
import { JobQueue, type Jobs } from './job-queue';

/** The hash under which this process archived its calculator. */
export const CALCULATOR_HASH = Symbol('calculator hash');

@Injectable()
export class RequestRuns {
  constructor(
    private readonly records: Records,
    private readonly queue: JobQueue,
    @Inject(CALCULATOR_HASH) private readonly calculator: string,
  ) {}

  async forSubmission({ submissionId, correlationId }: Jobs['request-run']): Promise<void> {
    await this.records.execute(SUBMISSIONS, submissionId, {
      commandId: randomUUID(),
      correlationId,
      content: ['request-run', submissionId],
      authorize: () => ENGINE,
      decide: async ({ state, events }) => {
        if (!state) return record();
        const jurisdiction = await this.records.jurisdiction(state.jurisdictionId);
        const revisions = [];
        let design = {};
        for (const { type, data } of events) {
          if (type !== 'DesignRevised') continue;
          design = await designAfter(design, data, this.records.readJson);
          revisions.push({ ...data, weather: chooseWeather(jurisdiction.weather, (design as Design).site.location) });
        }
        const now = new Date().toISOString();
        return decideRunRequests(state, { jurisdiction, revisions, calculator: this.calculator, now });
      },
    });
  }

  async forJurisdiction({ jurisdictionId, position, correlationId }: Jobs['review-jurisdiction']): Promise<void> {
    // The list must hold every submission opened before the change.
    await this.records.subscriptions.waitFor(READ_MODELS, position as Position);
    const open = await this.records.database.dataSource.manager.find(SubmissionRow, {
      select: { id: true },
      where: { jurisdictionId, status: In(UNDECIDED) },
    });
    for (const { id } of open) await this.queue.send('request-run', { submissionId: id, correlationId });
  }
}
