import { Inbox } from './inbox';

it('can be ended while it waits', async () => {
  const onEnd = jest.fn();
  const inbox = new Inbox(onEnd);
  inbox.push(async () => undefined);
  const next = inbox.next();
  await inbox.return();
  expect([(await next).done, onEnd.mock.calls.length]).toEqual([true, 1]);
});

it('holds 1,000 updates, and tells a reader who falls further behind', async () => {
  const firstOf = (count: number) => {
    const inbox = new Inbox(() => undefined);
    for (let i = 0; i < count; i++) inbox.push(async () => i);
    return inbox.next();
  };
  for (const count of [999, 1000]) expect(await firstOf(count)).toEqual({ value: 0 });
  await expect(firstOf(1001)).rejects.toThrow('More than 1000 updates');
});
