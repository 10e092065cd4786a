import type { Assessment, AssessOptions } from '@lintel/codes';
import type { Design } from '@lintel/design';
import type { Language } from '@lintel/messages';
import type { Attachment, DecisionRecord, DocumentStanding, Pins, Stage, Submission } from '@lintel/review';

export interface DocumentOnFile extends Pick<DocumentStanding, 'id' | 'status' | 'waiver'> {
  readonly files: readonly { readonly name: string; readonly datedOn?: string }[];
}

/** What a report may show of a submission. Notes and drafts have no place here, so none can be printed. */
export interface FileRecord extends Pick<
  Submission,
  'title' | 'acceptances' | 'reliefs' | 'certification' | 'revocation'
> {
  readonly submissionId: string;
  readonly jurisdiction: string;
  readonly firm: string;
  readonly stage: Stage;
  readonly revision: number;
  readonly run?: { readonly run: number; readonly options: AssessOptions; readonly pins: Pins };
  /** When the run ended, as an ISO 8601 instant in UTC. A decision comes later. */
  readonly analysedAt?: string;
  /** Those on file at the time. */
  readonly attachments?: readonly Pick<Attachment, 'kind' | 'name'>[];
  /** How the run's required documents stood. */
  readonly documents?: readonly DocumentOnFile[];
  readonly allowsEstimatedWeather: boolean;
  readonly decision?: DecisionRecord & { readonly verificationUrl: string };
  /** By person id. A person without one is shown by id. */
  readonly names: Readonly<Record<string, string>>;
}

/** All that the bytes of a report depend on. */
export interface ReportInput {
  readonly design: Design;
  /** Left out only for a refusal of a revision that has no result. */
  readonly assessment?: Assessment;
  readonly language: Language;
  /** An ISO 8601 instant in UTC. */
  readonly at: string;
  /** Left out for a check on the command line. */
  readonly file?: FileRecord;
}
