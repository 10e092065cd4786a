import type { Records } from '@lintel/read-models';
import { checkReadModels } from './check-read-models';
import type { OutsideEvidence } from './check-tree';
import { Findings } from './findings';
import { Inspection, type Inspected } from './inspection';
import { atOneMoment } from './moment';

export interface Verification extends Inspected {
  /** Left out when the read models were not checked. */
  readonly readModelRows?: number;
}

/** Changes nothing, and may run beside the server. */
export async function verifyStore(
  records: Records,
  { readModels = true, ...evidence }: OutsideEvidence & { readonly readModels?: boolean } = {},
): Promise<Verification> {
  const record = await atOneMoment(records, async ({ tables, events, blobs }) => {
    const inspection = await Inspection.begin(tables);
    for await (const blob of blobs) await inspection.addBlob(blob);
    for await (const page of events) await inspection.addEvents(page);
    if (readModels) await inspection.checkVerificationCodes();
    return inspection.finish(evidence);
  });
  if (!readModels) return record;
  const findings = new Findings();
  const readModelRows = await checkReadModels(records, findings);
  return {
    ...record,
    readModelRows,
    findings: [...record.findings, ...findings.kept],
    findingCount: record.findingCount + findings.total,
  };
}
