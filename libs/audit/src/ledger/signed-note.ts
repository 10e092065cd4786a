import { createHash, createPrivateKey, createPublicKey, randomBytes, sign, verify, type KeyObject } from 'node:crypto';

// c2sp.org/signed-note, with Ed25519. A public key is its "verifier key" text: NAME+ID+BASE64.

const ED25519 = Buffer.of(1);
// RFC 8410's DER wrapping of the raw 32 bytes.
const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const SPKI_PREFIX = Buffer.from('302a300506032b6570032100', 'hex');
const MAX_NOTE_LENGTH = 65_536;

export type Note = {
  /** Ends with a newline. */
  readonly text: string;
  readonly signatures: readonly { readonly name: string; readonly bytes: Buffer }[];
};
export type PublicKey = { readonly name: string; readonly id: string; readonly raw: Buffer };

/** Undefined unless the text is the one canonical spelling of its bytes. */
export function fromBase64(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64');
  return bytes.toString('base64') === text ? bytes : undefined;
}

function keyId(name: string, raw: Buffer): string {
  return createHash('sha256').update(`${name}\n`).update(ED25519).update(raw).digest('hex').slice(0, 8);
}

function keyParts(text: string): PublicKey | undefined {
  const [, name = '', id = '', encoded = ''] = /^([^\s+\p{C}]+)\+([0-9a-f]{8})\+(\S{44})$/u.exec(text) ?? [];
  const bytes = fromBase64(encoded);
  return bytes?.length === 33 && bytes[0] === 1 ? { name, id, raw: bytes.subarray(1) } : undefined;
}

export function parsePublicKey(key: string): PublicKey | undefined {
  const parts = keyParts(key);
  return parts && parts.id === keyId(parts.name, parts.raw) ? parts : undefined;
}

/** For people to compare: SHA-256 of the key's text, in hexadecimal. The key's own id is too short to trust. */
export function fingerprintOf(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}

export class SigningKey {
  readonly publicKey: string;
  private readonly id: string;
  readonly #seed: Buffer;
  readonly #key: KeyObject;

  /** A new key, unless `seed` is given. */
  constructor(
    readonly name: string,
    seed: Buffer = randomBytes(32),
  ) {
    this.#seed = seed;
    this.#key = createPrivateKey({ key: Buffer.concat([PKCS8_PREFIX, seed]), format: 'der', type: 'pkcs8' });
    const raw = createPublicKey(this.#key).export({ format: 'der', type: 'spki' }).subarray(SPKI_PREFIX.length);
    this.id = keyId(name, raw);
    this.publicKey = `${name}+${this.id}+${Buffer.concat([ED25519, raw]).toString('base64')}`;
  }

  static fromSecret(text: string): SigningKey | undefined {
    const parts = keyParts(text.trim().replace(/^PRIVATE\+KEY\+/, ''));
    const key = parts && new SigningKey(parts.name, parts.raw);
    return key?.id === parts?.id ? key : undefined;
  }

  /** As Go's sumdb/note writes it. */
  toSecret(): string {
    return `PRIVATE+KEY+${this.name}+${this.id}+${Buffer.concat([ED25519, this.#seed]).toString('base64')}`;
  }

  signatureLine(text: string): string {
    const bytes = Buffer.concat([Buffer.from(this.id, 'hex'), sign(null, Buffer.from(text), this.#key)]);
    return `— ${this.name} ${bytes.toString('base64')}\n`;
  }
}

export function signNote(text: string, ...keys: readonly SigningKey[]): string {
  return `${text}\n${keys.map((key) => key.signatureLine(text)).join('')}`;
}

/** Checks the form alone. */
export function parseNote(note: string): Note | undefined {
  const split = note.lastIndexOf('\n\n');
  if (note.length > MAX_NOTE_LENGTH || split < 0 || !note.endsWith('\n') || /(?!\n)\p{Cc}/u.test(note))
    return undefined;
  const signatures = [];
  for (const line of note.slice(split + 2, -1).split('\n')) {
    const [, name, encoded = ''] = /^— ([^\s+]+) (\S+)$/.exec(line) ?? [];
    const bytes = fromBase64(encoded);
    if (name === undefined || bytes === undefined || bytes.length < 5) return undefined;
    signatures.push({ name, bytes });
  }
  return { text: note.slice(0, split + 1), signatures };
}

/** Signatures by other keys, such as a witness's, are ignored. */
export function isSignedBy(note: string, publicKey: string): boolean {
  const [parsed, parts] = [parseNote(note), parsePublicKey(publicKey)];
  if (!parsed || !parts) return false;
  const own = parsed.signatures.filter(
    ({ name, bytes }) => name === parts.name && bytes.toString('hex', 0, 4) === parts.id,
  );
  const key = { key: Buffer.concat([SPKI_PREFIX, parts.raw]), format: 'der', type: 'spki' } as const;
  return own.length > 0 && own.every(({ bytes }) => verify(null, Buffer.from(parsed.text), key, bytes.subarray(4)));
}
