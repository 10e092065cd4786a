import type { IncomingMessage } from 'node:http';
import { Records } from '@lintel/read-models';
import { Injectable } from '@nestjs/common';
import { GraphQLError } from 'graphql';
import ipaddr from 'ipaddr.js';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { Settings } from '../settings';
import { clientAddress } from './client-address';

export class RateLimited extends GraphQLError {
  constructor(readonly retryAfterSeconds: number) {
    super(`Too many requests. Try again in ${retryAfterSeconds} seconds.`, {
      extensions: { code: 'RATE_LIMITED', retryAfterSeconds },
    });
  }
}

/** Counts requests by the minute in PostgreSQL, so that all processes and both transports share one allowance. */
@Injectable()
export class RateLimits {
  private readonly people: RateLimiterPostgres;
  private readonly addresses: RateLimiterPostgres;

  constructor(
    records: Records,
    private readonly settings: Settings,
  ) {
    const limiter = (keyPrefix: 'person' | 'address'): RateLimiterPostgres => {
      const points = settings.requestsPerMinute[keyPrefix];
      const store = {
        storeClient: records.database.pool,
        storeType: 'pool',
        tableName: 'rate_limits',
        tableCreated: true,
      };
      return new RateLimiterPostgres({
        ...store,
        keyPrefix,
        points,
        duration: 60,
        inMemoryBlockOnConsumed: points + 1,
      });
    };
    this.people = limiter('person');
    this.addresses = limiter('address');
  }

  /** Charges the person if known, or else the address. Throws `RateLimited` past the allowance. */
  async count(request: IncomingMessage, personId?: string): Promise<void> {
    try {
      await (personId === undefined ? this.addresses.consume(this.networkOf(request)) : this.people.consume(personId));
    } catch (error) {
      throw error instanceof RateLimiterRes
        ? new RateLimited(Math.max(1, Math.ceil(error.msBeforeNext / 1000)))
        : error;
    }
  }

  /** One IPv6 subscriber holds a whole /64. */
  private networkOf(request: IncomingMessage): string {
    const address = clientAddress(request, this.settings.trustedProxies);
    return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : String(address);
  }
}
