import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** An IPv4 address written as IPv6 is read as IPv4. */
export function readAddress(text: string): Address | undefined {
  return isIP(text) && ipaddr.isValid(text) ? ipaddr.process(text) : undefined;
}

export function isWithin(address: Address, ranges: readonly string[]): boolean {
  return ranges.some((text) => {
    const [base, bits] = ipaddr.parseCIDR(text);
    return base.kind() === address.kind() && address.match(base, bits);
  });
}

/** The nearest hop that is not a trusted proxy. A socket's handshake has no Express to work it out. */
export function clientAddress(request: IncomingMessage, trustedProxies: readonly string[]): Address | undefined {
  const hops = String(request.headers['x-forwarded-for'] ?? '').split(',');
  let address = readAddress(request.socket.remoteAddress ?? '');
  while (address && isWithin(address, trustedProxies)) {
    const earlier = readAddress(hops.pop()?.trim() ?? '');
    if (!earlier) break;
    address = earlier;
  }
  return address;
}
