import { createHmac, randomBytes } from 'node:crypto';
import { lookup } from 'node:dns';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import type { Attempt } from './outbox';
import { literalAddress, mayReach } from './webhook-address';

const SECRET_PREFIX = 'whsec_';
const TIMEOUT_MS = 15_000;

export interface WebhookMessage {
  readonly url: string;
  readonly id: string;
  readonly body: string;
  readonly secrets: readonly string[];
}

class AddressRefused extends Error {}

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/** A symmetric signature of Standard Webhooks. */
export function signature(secret: string, id: string, timestamp: number, body: string): string {
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
}

/** Follows no redirect, and reads nothing of the answer but its status. */
export function postWebhook(
  { url, id, body, secrets }: WebhookMessage,
  allowances: readonly string[],
  timeoutMs = TIMEOUT_MS,
): Promise<Attempt> {
  const target = new URL(url);
  // Node looks up names only, so a literal address is judged here.
  const ip = literalAddress(target);
  if (ip && !mayReach(ip, allowances)) return Promise.resolve({ outcome: 'address-refused' });

  const timestamp = Math.floor(Date.now() / 1000);
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Lintel',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': secrets.map((secret) => signature(secret, id, timestamp, body)).join(' '),
  };
  const signal = AbortSignal.timeout(timeoutMs);
  const options = { method: 'POST', headers, signal, agent: false, lookup: reachableOnly(allowances) };
  return new Promise((resolve) => {
    (target.protocol === 'https:' ? httpsRequest : httpRequest)(target, options)
      .on('response', (response) => {
        const { statusCode = 0 } = response;
        resolve({ outcome: statusCode >= 200 && statusCode < 300 ? 'delivered' : 'rejected', statusCode });
        response.destroy();
      })
      .on('error', (error) => {
        if (error instanceof AddressRefused) resolve({ outcome: 'address-refused' });
        else resolve({ outcome: signal.aborted ? 'timed-out' : 'unreachable' });
      })
      // An unasked-for protocol upgrade ends the request with neither of the above.
      .on('close', () => resolve({ outcome: 'unreachable' }))
      .end(body);
  });
}

/** The addresses that are judged are the very ones connected to, so a name cannot change in between. */
function reachableOnly(allowances: readonly string[]): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const reachable = found.filter(({ address }) => mayReach(address, allowances));
      const [first] = reachable;
      if (!first) return done(new AddressRefused(), []);
      return options.all ? done(null, reachable) : done(null, first.address, first.family);
    });
  };
}
