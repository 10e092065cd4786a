import { once } from 'node:events';
import { createServer } from 'node:http';
import { listen } from '@lintel/operations';
import { drainer } from './drainer';

it('cuts off a request that outlasts the drain, and says so', async () => {
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const server = createServer();
  const drain = drainer(server, 1);
  const answer = fetch(await listen(server, '127.0.0.1', 0)).catch(() => 'cut off');
  await once(server, 'request');
  await drain();
  expect(await answer).toBe('cut off');
  expect(write).toHaveBeenCalledWith(expect.stringContaining('"requests":1'));
  write.mockRestore();
});
