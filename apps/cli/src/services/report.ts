import { writeFile } from 'node:fs/promises';
import type { Assessment } from '@lintel/codes';
import type { Design } from '@lintel/design';
import type { Language } from '@lintel/messages';
import { renderReport } from '@lintel/reports';

export interface ReportRequest {
  readonly design: Design;
  readonly assessment: Assessment;
  readonly language: Language;
  readonly file: string;
}

/** Rejects with the system's own error if the file cannot be written. */
export async function writeReport({ file, ...input }: ReportRequest): Promise<void> {
  await writeFile(file, await renderReport({ ...input, at: reportDate(process.env.SOURCE_DATE_EPOCH, new Date()) }));
}

/** The seconds given, or else the local day, so that a report is the same all day. */
export function reportDate(epoch: string | undefined, now: Date): string {
  const day = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  return new Date(/^\d{1,11}$/.test(epoch?.trim() ?? '') ? 1000 * Number(epoch) : day).toISOString();
}
