// Steps 1 to 8 of docs/audit.md, for a ledger with one key. It must import nothing of Lintel's.
import { createHash, createPublicKey, verify } from 'node:crypto';

const H = (...parts: (string | Buffer)[]) =>
  parts.reduce((h, part) => h.update(part), createHash('sha256')).digest('hex');
const hex = (text: string) => Buffer.from(text, 'hex');
const member = (value: any) => (key: string) => `${JSON.stringify(key)}:${canonical(value[key])}`;
function canonical(value: any): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  return `{${Object.keys(value)
    .filter((key) => value[key] !== undefined)
    .sort()
    .map(member(value))}}`;
}
function need(holds: unknown, what: string) {
  if (!holds) throw new Error(`Fails: ${what}`);
}

function signedLines(note: string, key: string) {
  const [, name, id, encoded] = /^(.+?)\+(.{8})\+(.+)$/.exec(key)!;
  const bytes = Buffer.from(encoded, 'base64');
  const [, text, signer, base64] = /^([^]+\n)\n— (\S+) (\S+)\n$/.exec(note)!;
  const signature = Buffer.from(base64, 'base64');
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: bytes.subarray(1).toString('base64url') };
  need(H(`${name}\n`, bytes).startsWith(id) && signer === name && signature.toString('hex', 0, 4) === id, 'key id');
  need(
    verify(null, Buffer.from(text), createPublicKey({ key: jwk, format: 'jwk' }), signature.subarray(4)),
    'signature',
  );
  return text.split('\n');
}

function chain(lines: string) {
  return lines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((e, i, all) => {
      const fields = [e.id, e.stream, e.version, e.type, e.schemaVersion, e.actor.id, e.actor.role, e.at, e.commandId];
      const tail = [e.commandHash, e.correlationId, e.payloadHash, e.previousHash];
      need(e.hash === H(canonical(['lintel-event-1', ...fields, ...tail])), 'event hash');
      need(e.version === i + 1 && e.previousHash === (all[i - 1]?.hash ?? null), 'link');
      const withholdable = ['CommentDrafted', 'DraftRemoved', 'InternalNoteAdded', 'RoleGranted'].includes(e.type);
      need(
        e.payloadJson ? e.salt.length === 32 && H(e.salt, e.payloadJson) === e.payloadHash : withholdable,
        'payload',
      );
      return { ...e, data: JSON.parse(e.payloadJson ?? '{}') };
    });
}

/** RFC 9162, 2.1.3.2. */
function rootOf(entry: string, { index, size, path }: any) {
  let [fn, sn, r] = [index, size - 1, H(hex(`00${entry}`))];
  for (const p of path) {
    need(sn > 0, 'path too long');
    if (fn % 2 === 1 || fn === sn) {
      r = H(hex(`01${p}${r}`));
      while (fn % 2 === 0 && fn !== 0) [fn, sn] = [fn >> 1, sn >> 1];
    } else r = H(hex(`01${r}${p}`));
    [fn, sn] = [fn >> 1, sn >> 1];
  }
  return sn === 0 && r;
}

function apply(design: any, { op, path, value }: any) {
  const steps = path
    .split('/')
    .slice(1)
    .map((step: string) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const last = steps.pop();
  const parent = steps.reduce((node: any, step: string) => node[step], design);
  const at = last === '-' ? parent.length : Number(last);
  if (Array.isArray(parent)) parent.splice(at, op === 'add' ? 0 : 1, ...(op === 'remove' ? [] : [value]));
  else if (op === 'remove') Reflect.deleteProperty(parent, last);
  else parent[last] = value;
}

/** Returns the result's hash. It has no sandbox: give it only bundles that the test made. */
export function verifyIndependently(files: ReadonlyMap<string, Buffer>, fingerprint: string): string {
  const text = (path: string) => files.get(path)!.toString();
  const json = (path: string) => (files.has(path) ? JSON.parse(text(path)) : undefined);
  const hashOf = (path: string) => (files.has(path) ? H(files.get(path)!) : null);
  const [manifest, { key }] = [json('manifest.json'), json('keys.json').at(-1)];
  need(H(key) === fingerprint, 'signer');
  need(
    signedLines(text('manifest.sig'), key).join('\n') === `lintel bundle manifest\n${hashOf('manifest.json')}\n`,
    'manifest',
  );
  const listed = Object.entries(manifest.files);
  need(files.size === listed.length + 2 && listed.every(([path, hash]) => hashOf(path) === hash), 'files');

  const streams = { submission: chain(text('submission.jsonl')), jurisdiction: chain(text('jurisdiction.jsonl')) };
  const { submission, jurisdiction } = streams;
  const decision = submission.at(-1).data;
  need(decision.number === manifest.decision && jurisdiction.length === decision.jurisdictionVersion, 'decision');
  need(jurisdiction[0].stream === `organization-${submission[0].data.jurisdictionId}`, 'jurisdiction');
  const [, size, root] = signedLines(text('checkpoint.txt'), key);
  for (const [name, events] of Object.entries(streams)) {
    const proof = json('proofs.json')[name];
    need(
      `${proof.size}` === size && rootOf(events.at(-1).hash, proof) === Buffer.from(root, 'base64').toString('hex'),
      'proof',
    );
  }

  const all = (type: string) => submission.filter((event) => event.type === type).map(({ data }) => data);
  const design = {};
  for (const { revision, change, designHash } of all('DesignRevised').filter((r) => r.revision <= decision.revision)) {
    need(change.patch || hashOf(`patch-${revision}.json`) === change.patchBlob, 'patch');
    for (const operation of change.patch ?? json(`patch-${revision}.json`)) apply(design, operation);
    need(H(canonical(design)) === designHash, 'design');
  }
  const [{ pins, options }, { result }] = ['RunRequested', 'RunCompleted'].map((type) =>
    all(type).find(({ run }) => run === decision.run),
  );
  need(
    [H(canonical(design)), hashOf('design.json'), pins.design].every((hash) => hash === decision.designHash),
    'design',
  );
  need(hashOf('calculator.js') === pins.calculator && H(canonical(options)) === pins.options, 'pins');
  need(hashOf('weather.json') === pins.weather && hashOf('tables.json') === pins.tables, 'data');
  need(hashOf('result.json') === result.assessmentBlob, 'stored result');

  const { assess } = new Function(`${text('calculator.js')}; return LintelCalculator`)();
  const { value } = assess(json('design.json'), json('weather.json'), options, json('tables.json'));
  const { resultHash, ...rest } = value;
  need(canonical(value) === text('result.json') && resultHash === H(canonical(rest)), 'result');
  need(resultHash === decision.resultHash, 'decided result');
  return resultHash;
}
