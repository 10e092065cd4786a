import { BadSettings, type Environment } from '../../settings';

const LOOPBACK = ['127.0.0.1', '[::1]', 'localhost'];

export interface OidcSettings {
  readonly issuer: URL;
  readonly clientId: string;
  readonly clientSecret: string;
}

export function readOidcSettings(environment: Environment): OidcSettings | undefined {
  const [address, clientId, clientSecret] = ['ISSUER', 'CLIENT_ID', 'CLIENT_SECRET'].map((name) =>
    environment[`LINTEL_OIDC_${name}`]?.trim(),
  );
  if (!address && !clientId && !clientSecret) return undefined;
  if (!address || !clientId || !clientSecret) {
    throw new BadSettings(
      'Set all of LINTEL_OIDC_ISSUER, LINTEL_OIDC_CLIENT_ID and LINTEL_OIDC_CLIENT_SECRET, or none.',
    );
  }
  const issuer = URL.canParse(address) ? new URL(address) : undefined;
  if (issuer?.protocol === 'https:' || (issuer?.protocol === 'http:' && LOOPBACK.includes(issuer.hostname))) {
    return { issuer, clientId, clientSecret };
  }
  throw new BadSettings('LINTEL_OIDC_ISSUER is not valid. Give an https address, such as https://login.example.ca.');
}
