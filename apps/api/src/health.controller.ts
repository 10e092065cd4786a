import { Records } from '@lintel/read-models';
import { Controller, Get, ServiceUnavailableException } from '@nestjs/common';
import { Public } from './access/requires';

/** For a load balancer. It tells nothing about any record. */
@Public()
@Controller()
export class HealthController {
  constructor(private readonly records: Records) {}

  @Get('health/ready')
  async ready(): Promise<{ status: 'ready' }> {
    const statuses = await this.records.subscriptions.statuses().catch(() => undefined);
    if (!statuses) throw new ServiceUnavailableException('The database does not answer.');
    const stopped = statuses.find(({ failure }) => failure !== undefined);
    if (stopped) throw new ServiceUnavailableException(`The subscription ${stopped.name} has stopped. See the log.`);
    return { status: 'ready' };
  }
}
