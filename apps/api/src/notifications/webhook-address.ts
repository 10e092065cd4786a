import ipaddr from 'ipaddr.js';
import { isWithin, readAddress } from '../limits/client-address';

// The rest of IPv6 is unassigned, or wraps an IPv4 address.
const GLOBAL_IPV6 = ['2000::/3'];

/** Whether a webhook may connect to this IP address: a public one, or one that the operator allows. */
export function mayReach(ip: string, allowances: readonly string[]): boolean {
  const address = readAddress(ip);
  if (!address) return false;
  if (isWithin(address, allowances)) return true;
  return address.range() === 'unicast' && (address instanceof ipaddr.IPv4 || isWithin(address, GLOBAL_IPV6));
}

/** The URL's host if it is an IP address. `URL` has already turned forms such as 0x7f.1 into the usual one. */
export function literalAddress({ hostname }: URL): string | undefined {
  const host = hostname.replace(/^\[|\]$/g, '');
  return readAddress(host) && host;
}

/** What can be told without connecting. A name is judged by its addresses at each connection. */
export function faultOfUrl(
  text: string,
  allowances: readonly string[],
): 'webhook-url-invalid' | 'webhook-address-private' | undefined {
  const url = text.length <= 2000 && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['https:', 'http:'].includes(url.protocol) || url.username || url.password) return 'webhook-url-invalid';
  const ip = literalAddress(url);
  const isLocalName = /(^|\.)localhost\.?$/.test(url.hostname);
  const known = ip ? [ip] : isLocalName ? ['127.0.0.1', '::1'] : undefined;
  return known && !known.some((address) => mayReach(address, allowances)) ? 'webhook-address-private' : undefined;
}
