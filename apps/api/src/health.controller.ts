import { Records } from '@lintel/read-models';
import { Controller, Get, Header, ServiceUnavailableException } from '@nestjs/common';
import { Public } from './access/requires';

/** The only routes that need no token. They tell nothing about any record. */
@Public()
@Controller()
export class HealthController {
  constructor(private readonly records: Records) {}

  @Get()
  @Header('Content-Type', 'text/plain; charset=utf-8')
  home(): string {
    return 'Lintel is running. POST GraphQL to /graphql, with the header "Authorization: Bearer TOKEN".\n';
  }

  @Get('health/ready')
  async ready(): Promise<{ status: 'ready' }> {
    const statuses = await this.records.subscriptions.statuses().catch(() => undefined);
    if (!statuses) throw new ServiceUnavailableException('The database does not answer.');
    const stopped = statuses.find(({ failure }) => failure !== undefined);
    if (stopped) throw new ServiceUnavailableException(`The subscription ${stopped.name} has stopped. See the log.`);
    return { status: 'ready' };
  }
}
