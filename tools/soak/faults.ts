import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Draw } from './random';
import type { Service } from './service';

const KILLS_PER_RESTART = 25;
const KILLS_PER_CUT = 4;
/** How long a fault waits for its process to be given work. */
const AIM_MS = 15_000;
/** How many commands or runs a process is given before a fault, and how long after the last the fault may come. */
const AIM = { api: { most: 12, withinMs: 60 }, engine: { most: 3, withinMs: 40 } };

export interface FaultCounts {
  apiKills: number;
  engineKills: number;
  postgresRestarts: number;
  connectionsCut: number;
}

export class Faults {
  readonly counts: FaultCounts = { apiKills: 0, engineKills: 0, postgresRestarts: 0, connectionsCut: 0 };

  constructor(
    private readonly folder: string,
    private readonly signal: AbortSignal,
    private readonly onKill: (kills: number) => void,
  ) {}

  async harass(service: Service, kills: number, draw: Draw): Promise<void> {
    for (let done = 0; done < kills;) {
      if (done % KILLS_PER_CUT === 0) {
        await this.aim(service, draw);
        this.counts.connectionsCut += service.cut();
      }
      await this.aim(service, draw);
      if (!service.ready || !service.kill()) continue;
      done++;
      this.counts[`${service.kind}Kills`]++;
      const total = this.counts.apiKills + this.counts.engineKills;
      if (total % KILLS_PER_RESTART === 1) this.restartPostgres();
      this.onKill(total);
    }
  }

  private async aim(service: Service, draw: Draw): Promise<void> {
    await service.whenReady(this.signal);
    const { most, withinMs } = AIM[service.kind];
    let left = draw(1, most);
    await new Promise<void>((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        service.off('work', count);
        resolve();
      };
      const count = (): void => (--left === 0 ? end() : undefined);
      const timer = setTimeout(end, AIM_MS);
      service.on('work', count);
    });
    await sleep(draw(0, withinMs), undefined, { signal: this.signal });
  }

  /** By turns as a crash, with recovery from the log, and as a shutdown. The embedded server's supervisor starts it. */
  private restartPostgres(): void {
    const pid = Number.parseInt(readFileSync(join(this.folder, 'postgres/data/postmaster.pid'), 'utf8'));
    process.kill(pid, this.counts.postgresRestarts++ % 2 === 0 ? 'SIGQUIT' : 'SIGINT');
  }
}
