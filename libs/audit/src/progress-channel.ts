import type { Progress } from '@lintel/codes';
import { Channel } from '@lintel/event-store';
import type { Records } from '@lintel/read-models';
import * as z from 'zod';

const runProgress = z.object({
  submissionId: z.string(),
  run: z.int(),
  stage: z.string(),
  share: z.number().min(0).max(1),
});

export type RunProgress = z.output<typeof runProgress>;

/** Carries the progress of runs from any engine to every API process. It is no part of the record, and may be lost. */
export class ProgressChannel {
  private readonly channel: Channel;

  constructor({ database }: Records) {
    this.channel = new Channel(database.pool, 'lintel_progress');
  }

  post(submissionId: string, run: number, { stage, share }: Progress): Promise<void> {
    return this.channel.post(JSON.stringify({ submissionId, run, stage, share }));
  }

  listen(listener: (progress: RunProgress) => void): () => void {
    return this.channel.listen((note) => {
      const progress = progressIn(note);
      if (progress) listener(progress);
    });
  }

  close(): Promise<void> {
    return this.channel.close();
  }
}

function progressIn(note = ''): RunProgress | undefined {
  try {
    return runProgress.parse(JSON.parse(note));
  } catch {
    return undefined;
  }
}
