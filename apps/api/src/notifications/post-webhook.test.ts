import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { newSecret, postWebhook, signature } from './post-webhook';

const LOOPBACK = ['127.0.0.1/32'];
let paths: string[];
const receiver = createServer(({ url = '' }, response) => {
  paths.push(url);
  if (url !== '/silent') response.writeHead(Number(url.slice(1)), { location: '/200' }).end();
});
const post = (host: string, path: string | number, allowances: string[], timeoutMs?: number) => {
  const url = `http://${host}:${(receiver.address() as AddressInfo).port}/${path}`;
  return postWebhook({ url, id: 'msg_1', body: '{}', secrets: [newSecret()] }, allowances, timeoutMs);
};

beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'));
beforeEach(() => void (paths = []));
afterAll(() => once(receiver.close(), 'close'));

it('signs as the test vector of the Standard Webhooks libraries does', () => {
  const signed = signature(
    'whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw',
    'msg_p5jXN8AQM9LWM0D4loKWxJek',
    1614265330,
    '{"test": 2432232314}',
  );
  expect(signed).toBe('v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=');
});

it.each(['127.0.0.1', 'localhost'])('connects to %s only if it is allowed', async (host) => {
  expect(await post(host, 200, [])).toEqual({ outcome: 'address-refused' });
  expect(paths).toEqual([]);
  expect(await post(host, 299, LOOPBACK)).toEqual({ outcome: 'delivered', statusCode: 299 });
});

it('follows no redirect', async () => {
  expect(await post('127.0.0.1', 307, LOOPBACK)).toEqual({ outcome: 'rejected', statusCode: 307 });
  expect(paths).toEqual(['/307']);
});

it('gives up on a receiver that does not answer', async () => {
  expect(await post('127.0.0.1', 'silent', LOOPBACK, 50)).toEqual({ outcome: 'timed-out' });
});
