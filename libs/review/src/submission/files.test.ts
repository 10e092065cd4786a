import { assessed, finding, Scenario, submitted } from '../testing/scenario';
import { decideErasure } from './files';

const erase = (scenario: Scenario, which = {}) =>
  scenario.play(decideErasure(scenario.state, { reason: 'Asked', ...which }));
const uploading = (blob: string) => ({ upload: { blob, sizeBytes: 1, format: 'hot2000' } });

it.each([
  [0, 'input-invalid'],
  [20_000_000, ['AttachmentAdded']],
  [20_000_001, 'input-invalid'],
])('checks an attachment of %d bytes', (sizeBytes, last) => {
  expect(new Scenario().attach({ sizeBytes }).last).toEqual(last);
});

it('erases one upload or all, each once', () => {
  const scenario = new Scenario().revise(uploading('a')).revise(uploading('b')).attach();
  expect(erase(scenario, { revision: 3 }).last).toBe('upload-unknown');
  expect(erase(scenario, { revision: 2 }).state.erasedBlobs).toEqual(['b']);
  expect(erase(scenario).state.erasedBlobs).toEqual(['b', 'a']);
  expect(erase(scenario).last).toEqual([]);
});

it('keeps a document that relief rests on, and rests none on an erased one', () => {
  const failed = finding('a', 'fail');
  const attached = () => submitted(assessed({ findings: [failed] })).attach();
  expect(erase(attached().relieve(failed), { attachmentId: 'report' }).last).toBe('attachment-relied-on');
  const erased = erase(attached(), { attachmentId: 'report' });
  expect(erased.relieve(failed).last).toBe('attachment-unknown');
  expect(erased.attach({ id: 'again' }).last).toBe('file-erased');
});

it('passes HOT2000’s results down through edits, until another file comes', () => {
  const scenario = new Scenario().revise({ ...uploading('a'), results: { heatingDeliveredGJ: 40 } }).revise();
  expect(scenario.state.current?.hot2000).toEqual({ revision: 1, results: { heatingDeliveredGJ: 40 } });
  expect(scenario.revise(uploading('b')).state.current?.hot2000).toBeUndefined();
});
