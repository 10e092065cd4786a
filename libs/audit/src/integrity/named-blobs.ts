import type { RecordedEvent } from '@lintel/event-store';
import { upcast, type OrganizationEvent, type SubmissionEvent } from '@lintel/review';

/** `kept` must have its bytes for good. An `upload` may lose them, once its stream has it `erased`. */
export type NamedBlob = { readonly hash: string; readonly role: 'kept' | 'upload' | 'erased' };

/** Throws for an event that this version cannot read. */
export function blobsNamedBy({ type, schemaVersion, payload }: RecordedEvent): NamedBlob[] {
  const event = { type, data: upcast({ type, schemaVersion, data: payload }) } as SubmissionEvent | OrganizationEvent;
  switch (event.type) {
    case 'DesignRevised': {
      const { change, upload } = event.data;
      return [...named('kept', 'patchBlob' in change ? change.patchBlob : null), ...named('upload', upload?.blob)];
    }
    case 'RunRequested':
      return named('kept', event.data.pins.calculator, event.data.pins.weather, event.data.pins.tables);
    case 'RunCompleted':
      return named('kept', event.data.result.assessmentBlob);
    case 'WeatherInstalled':
      return named('kept', event.data.weather.hash, event.data.weather.originalHash);
    case 'TablesAdopted':
      return named('kept', event.data.tables.hash, event.data.tables.originalHash);
    case 'AttachmentAdded':
      return named('upload', event.data.blob);
    case 'UploadErased':
      return named('erased', ...event.data.blobs);
    default:
      return [];
  }
}

function named(role: NamedBlob['role'], ...hashes: (string | null | undefined)[]): NamedBlob[] {
  return hashes.flatMap((hash) => {
    if (hash === null || hash === undefined) return [];
    if (!/^[0-9a-f]{64}$/.test(hash)) throw new TypeError('A blob is named by something that is no hash.');
    return [{ hash, role }];
  });
}
