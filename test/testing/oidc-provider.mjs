// An identity provider on loopback. It signs in whoever the header x-login names: "SUBJECT EMAIL VERIFIED".
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;
const callback = process.argv[2];

const people = new Map();
const provider = new Provider(issuer, {
  clients: [{ client_id: 'lintel', client_secret: 'test-secret', redirect_uris: [callback] }],
  claims: { email: ['email', 'email_verified'] },
  pkce: { required: () => true },
  features: { devInteractions: { enabled: false } },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...people.get(sub) }) }),
});
const handle = provider.callback();

server.on('request', async (request, response) => {
  if (!request.url.startsWith('/interaction/')) return handle(request, response);
  const [accountId, email, verified] = request.headers['x-login'].split(' ');
  people.set(accountId, { email, email_verified: verified === 'true' });
  const grant = new provider.Grant({ accountId, clientId: 'lintel' });
  grant.addOIDCScope('openid email');
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
});
console.log(issuer);
