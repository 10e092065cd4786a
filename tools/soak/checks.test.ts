import { commandFaults, runFaults } from './checks';

const event = (type: string, payload = {}, commandId = 'c') => ({ stream: 'submission-s', type, commandId, payload });

it('finds a command that is lost, doubled, or recorded under another id', () => {
  const acknowledged = [{ commandId: 'c', submissionId: 's', type: 'CommentPosted', attempts: 1, lastSentAt: '' }];
  const posted = event('CommentPosted');
  expect(commandFaults(acknowledged, [posted])).toEqual([]);
  expect(commandFaults(acknowledged, [])).toEqual([expect.stringContaining('0 times')]);
  expect(commandFaults(acknowledged, [posted, posted])).toEqual([expect.stringContaining('2 times')]);
  expect(commandFaults(acknowledged, [posted, event('CommentPosted', {}, 'd')])).toEqual([
    expect.stringContaining('never acknowledged'),
  ]);
});

it('finds a revision with no run, and a run with no outcome or two', () => {
  const revised = event('DesignRevised', { revision: 2 });
  const requested = event('RunRequested', { revision: 2, run: 1 });
  const [completed, failed] = [event('RunCompleted', { run: 1 }), event('RunFailed', { run: 1 })];
  expect(runFaults([revised, requested, completed])).toEqual([]);
  expect(runFaults([revised])).toEqual(['The run of revision 2 of submission-s is there 0 times']);
  expect(runFaults([revised, requested])).toEqual(['The outcome of run 1 of submission-s is there 0 times']);
  expect(runFaults([revised, requested, completed, failed])).toEqual([expect.stringContaining('2 times')]);
});
