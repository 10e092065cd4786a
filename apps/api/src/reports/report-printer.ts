import { reportText } from '@lintel/messages';
import { BUILT_RENDERER, type ReportInput } from '@lintel/reports';
import { Injectable, ServiceUnavailableException, type OnModuleDestroy } from '@nestjs/common';
import { Piscina } from 'piscina';

const MAX_UNDER_WAY = 32;
const IDLE_MS = 60_000;

/** Lays reports out on threads of their own, so that a long one holds up no other request. */
@Injectable()
export class ReportPrinter implements OnModuleDestroy {
  private workers?: Piscina;
  private underWay = 0;

  async print(input: ReportInput): Promise<Buffer> {
    if (this.underWay >= MAX_UNDER_WAY) throw new ServiceUnavailableException(reportText('busy', input.language));
    this.workers ??= new Piscina({
      filename: BUILT_RENDERER,
      name: 'renderReport',
      // With none, reports that wait behind a thread that dies would wait for ever.
      minThreads: 1,
      maxThreads: 2,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: 2048 },
    });
    this.underWay++;
    try {
      return Buffer.from((await this.workers.run(input)) as Uint8Array);
    } finally {
      this.underWay--;
    }
  }

  async onModuleDestroy(): Promise<void> {
    await this.workers?.destroy();
  }
}
