import { EMPTY_ROOT, signCheckpoint, SigningKey } from '../ledger';
import { readHeldEvidence } from './held-evidence';

const key = new SigningKey('example.org/log');
const [first, second] = [3, 8].map((size) => signCheckpoint({ size, root: EMPTY_ROOT }, key));

it('reads checkpoints that were appended to one file, however it was saved', () => {
  const text = first.note + second.note;
  for (const saved of [
    text,
    text.trim(),
    `${first.note}\n${second.note}\n`,
    `\ufeff${text.replaceAll('\n', '\r\n')}`,
  ]) {
    expect(readHeldEvidence(saved)).toEqual({ checkpoints: [first, second], events: [] });
  }
});

it.each(['', '{}', 'a\n1\n', first.note + second.note.slice(0, 40)])('drops no part of %j in silence', (saved) => {
  expect(readHeldEvidence(saved)).toBeUndefined();
});
