import { parseCheckpoint, signCheckpoint, signHandover, verifyCheckpoint } from './checkpoint';
import { EMPTY_ROOT } from './merkle';
import { fingerprintOf, isSignedBy, signNote, SigningKey } from './signed-note';

it('signs as Go’s sumdb/note does in its published example', () => {
  const key = SigningKey.fromSecret('PRIVATE+KEY+PeterNeumann+c74f20a3+AYEKFALVFGyNhPJEMzD1QIDr+Y7hfZx09iUvxdXHKDFz')!;
  const text = "If you think cryptography is the answer to your problem,\nthen you don't know what your problem is.\n";
  const signature = 'x08go/ZJkuBS9UG/SffcvIAQxVBtiFupLLr8pAcElZInNIuGUgYN1FFYC2pZSNXgKvqfqdngotpRZb6KE6RyyBwJnAM=';
  const note = `${text}\n— PeterNeumann ${signature}\n`;
  expect(key.publicKey).toBe('PeterNeumann+c74f20a3+ARpc2QcUPDhMQegwxbzhKqiBfsVkmqq/LDE4izWy10TW');
  expect(signNote(text, key)).toBe(note);
  expect(isSignedBy(note, key.publicKey)).toBe(true);
});

const [first, second, intruder] = [1, 2, 3].map((seed) => new SigningKey('log', Buffer.alloc(32, seed)));
const tree = (size: number) => ({ size, root: EMPTY_ROOT });
const note = (size: number, key: SigningKey) => signCheckpoint(tree(size), key).note;
const START = { key: first.publicKey, handover: null };

it('writes origin, size and root, and refuses a change to any character', () => {
  const signed = note(12, first);
  expect(signed).toMatch(/^log\n12\n47DEQpj8HBSa\+\/TImW\+5JCeuQeRkm5NMpJWZG3hSuFU=\n\n— log \S+\n$/);
  expect(verifyCheckpoint(signed, [START])).toMatchObject(tree(12));
  for (let at = 0; at < signed.length; at++) {
    const changed = signed.slice(0, at) + (signed[at] === '1' ? '2' : '1') + signed.slice(at + 1);
    expect(verifyCheckpoint(changed, [START])).toBeUndefined();
  }
  expect(parseCheckpoint(signed.replace('12', '012'))).toBeUndefined();
});

it.each([first.publicKey, second.publicKey, fingerprintOf(first.publicKey)])(
  'follows a rotation from %s',
  (trusted) => {
    const keys = [START, signHandover(tree(10), first, second)];
    const holds = (signed: string) => verifyCheckpoint(signed, keys, trusted) !== undefined;
    expect([9, 10, 11].map((size) => holds(note(size, first)))).toEqual([true, true, false]);
    expect(holds(note(11, second))).toBe(true);
    expect(holds(keys[1].handover!)).toBe(false);
  },
);

it('trusts no key that the trusted one did not vouch for', () => {
  const alone = signHandover(tree(10), first.publicKey, intruder);
  const borrowed = { ...signHandover(tree(10), first, second), key: intruder.publicKey };
  const before = [{ key: intruder.publicKey, handover: null }, START];
  for (const keys of [[START, alone], [START, borrowed], before, [alone]]) {
    expect(verifyCheckpoint(note(5, intruder), keys, first.publicKey)).toBeUndefined();
  }
});
