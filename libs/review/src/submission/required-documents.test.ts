import fc from 'fast-check';
import { assessed, Scenario } from '../testing/scenario';
import { decideErasure } from './files';
import { decideAttachmentFor, decideSupply, decideWaiver, requiredDocuments } from './required-documents';

const citation = { edition: 'Guide', clause: '9' };
const DRAWINGS = { id: 'drawings', citation, permission: false };
const PERMISSION = { id: 'permission', citation, permission: true, elements: 'pool' };

function asking(...documents: object[]) {
  const outcome: any = assessed();
  return { ...outcome, assessment: { ...outcome.assessment, documents } };
}

class File extends Scenario {
  supply(document: string, more = {}) {
    const { jurisdiction, now } = this;
    return this.play(decideSupply(this.state, { document, attachmentId: 'report', jurisdiction, now, ...more }));
  }

  waive(id: string, reason = 'Seen on paper', officialId = 'official') {
    const fingerprint = requiredDocuments(this.state).find((each) => each.id === id)?.fingerprint ?? '';
    return this.play(decideWaiver(this.state, { officialId, fingerprint, reason }), officialId);
  }

  erase() {
    return this.play(decideErasure(this.state, { attachmentId: 'report', reason: 'Private' }));
  }

  get statuses() {
    return requiredDocuments(this.state).map(({ status }) => status);
  }
}

const drafted = (...documents: object[]) =>
  new File()
    .revise()
    .run(asking(...documents))
    .attach();
const filed = (...documents: object[]) => drafted(...documents).submit();

it('refuses approval until each document is attached or waived, and records how', () => {
  const file = filed(DRAWINGS, PERMISSION);
  expect(file.approve().last).toBe('documents-open');
  expect(file.supply('drawings').approve().last).toBe('documents-open');
  expect(file.waive('permission').approve().last).toEqual(['SubmissionApproved']);
  expect(file.events.at(-1).data.documents).toEqual([
    { document: 'drawings', attachmentIds: ['report'] },
    { document: 'permission', attachmentIds: [], waiverReason: 'Seen on paper' },
  ]);
  expect(file.supply('drawings').last).toBe('submission-decided');
});

it('approves a run without the list as before', () => {
  const file = new File().revise().run().submit().approve();
  expect(file.last).toEqual(['SubmissionApproved']);
  expect(JSON.stringify(file.events)).not.toContain('documents');
});

// Submitted at 17:00 UTC on 2 March, which is already the 3rd in Tokyo.
it.each([
  ['2026-03-01', 'UTC', 'supplied'],
  ['2026-03-02', 'UTC', 'supplied'],
  ['2026-03-03', 'UTC', 'late'],
  ['2026-03-03', 'Asia/Tokyo', 'supplied'],
])('takes a permission of %s in %s as %s', (datedOn, timeZone, status) => {
  const file = filed(PERMISSION).configure({ timeZone }).at('2026-03-09T12:00:00.000Z');
  expect(file.supply('permission', { datedOn }).statuses).toEqual([status]);
  expect(file.approve().last).toEqual(status === 'late' ? 'documents-open' : ['SubmissionApproved']);
});

it('counts a late permission once the design is submitted again', () => {
  const file = filed(PERMISSION).at('2026-03-09T12:00:00.000Z').supply('permission', { datedOn: '2026-03-05' });
  expect(file.sendBack().submit().statuses).toEqual(['supplied']);
});

it.each([undefined, '', '2026-02-30', '2026-03-03', '2/3/2026', '0001-01-01'])(
  'refuses the date %j, and keeps no file',
  (datedOn) => {
    const { state, jurisdiction, now } = filed(PERMISSION);
    const attachment = { id: 'letter', kind: 'other', name: 'b.pdf', blob: 'b', sizeBytes: 1 } as const;
    expect(
      decideAttachmentFor(state, attachment, { document: 'permission', datedOn, jurisdiction, now }),
    ).toMatchObject({
      refusal: { problems: [{ code: 'document-date-needed' }] },
    });
  },
);

it('refuses what names no document, file, reason or fit official', () => {
  const file = filed(DRAWINGS);
  expect(file.supply('permission').last).toBe('document-not-required');
  expect(filed().supply('permission').last).toBe('no-document-required');
  expect(file.supply('drawings', { attachmentId: 'none' }).last).toBe('attachment-unknown');
  expect(file.waive('drawings', ' ').last).toBe('input-invalid');
  expect(file.waive('drawings', 'Mine', 'designer').last).toBe('official-is-author');
  expect(file.supply('drawings').supply('drawings').last).toEqual([]);
  expect(file.waive('drawings').last).toBe('document-settled');
  expect(drafted(DRAWINGS).waive('drawings').last).toBe('not-submitted');
});

it('asks again when other elements call for the document', () => {
  const file = filed(DRAWINGS, PERMISSION).supply('drawings').waive('permission');
  file.revise().run(asking(DRAWINGS, { ...PERMISSION, elements: 'pool, spa' }));
  expect(file.statuses).toEqual(['supplied', 'missing']);
});

it('misses an erased file again, and erases none that an approval rests on', () => {
  expect(filed(DRAWINGS).supply('drawings').erase().statuses).toEqual(['missing']);
  expect(filed(DRAWINGS).supply('drawings').approve().erase().last).toBe('attachment-relied-on');
});

it('lets a first signature lapse when a document changes', () => {
  const file = filed(DRAWINGS).configure({ secondSignature: true }).supply('drawings').approve();
  expect(file.state.firstSignature).toBeDefined();
  file.attach({ id: 'other', blob: 'other' }).supply('drawings', { attachmentId: 'other' });
  expect(file.state.firstSignature).toBeUndefined();
});

it('approves only with a waiver or a file that is still held, whatever the order', () => {
  const steps = fc.array(fc.constantFrom('supply', 'waive', 'erase'), { maxLength: 5 });
  const property = fc.property(steps, (order) => {
    const file = filed(DRAWINGS);
    let [supplied, waived, erased] = [false, false, false];
    for (const step of order) {
      file[step]('drawings');
      if (step === 'erase') erased = true;
      if (step === 'supply') supplied = true;
      if (step === 'waive' && (erased || !supplied)) waived = true;
    }
    expect(file.approve().last).toEqual(waived || (supplied && !erased) ? ['SubmissionApproved'] : 'documents-open');
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
