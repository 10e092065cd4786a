import { Health } from '@lintel/operations';
import { Controller, Get, ServiceUnavailableException } from '@nestjs/common';
import { Public } from './access/requires';

/** For a load balancer. It tells nothing about any record. */
@Public()
@Controller('health')
export class HealthController {
  constructor(private readonly health: Health) {}

  @Get('live')
  live(): { status: 'live' } {
    return { status: 'live' };
  }

  @Get('ready')
  async ready(): Promise<{ status: 'ready' }> {
    const fault = await this.health.fault();
    if (fault) throw new ServiceUnavailableException(fault);
    return { status: 'ready' };
  }
}
