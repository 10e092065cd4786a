import type { Assessment } from '@lintel/codes';
import type { Design } from '@lintel/design';
import type { Language } from '@lintel/messages';

export interface ReportRequest {
  readonly design: Design;
  readonly assessment: Assessment;
  readonly language: Language;
  readonly file: string;
}

export function writeReport({ file }: ReportRequest): Promise<void> {
  return Promise.reject(new Error(`This build cannot write ${file}.`));
}
