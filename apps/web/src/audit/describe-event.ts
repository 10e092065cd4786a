import { describeNotice, describeProblem, label } from '@lintel/messages';
import type { SubmissionEvent } from '@lintel/review';
import { OUTCOMES } from '../shared/common.texts';
import { OUTCOME_KEYS } from '../shared/outcomes';
import type { Language } from '../shared/texts';
import { EVENTS } from './events.texts';

export interface Told {
  readonly headline: string;
  /** Mostly people's own words. */
  readonly details: readonly string[];
}

/** An event of a submission in plain language. `nameOf` gives the names that the page knows. */
export function describeEvent(
  recorded: { readonly type: string; readonly data?: unknown },
  language: Language,
  nameOf: (personId: string) => string | null | undefined,
): Told {
  const words = EVENTS[language];
  if (!Object.hasOwn(words, recorded.type) || !recorded.data) return { headline: words.other, details: [] };
  const event = recorded as SubmissionEvent;
  return {
    headline: headlineOf(event, language),
    details: detailsOf(event, language, nameOf).filter((text): text is string => !!text),
  };
}

function headlineOf({ type, data }: SubmissionEvent, language: Language): string {
  const words = EVENTS[language];
  if (type === 'ReviewAssigned' && data.officialId === null) return words.unassigned;
  if (type === 'CommentPosted' && 'threadId' in data) return words.reply;
  if (type === 'CommentPosted' && 'kind' in data && data.kind === 'request') return words.request;
  const text = words[type];
  return typeof text === 'string' ? text : text('revision' in data ? data.revision : 0);
}

function detailsOf(
  { type, data }: SubmissionEvent,
  language: Language,
  nameOf: (personId: string) => string | null | undefined,
): (string | null | undefined)[] {
  switch (type) {
    case 'DesignRevised':
      return [data.note];
    case 'PathChosen':
      return [label('path', data.path, language)];
    case 'WarningRaised':
      return [describeNotice(data.warning, language)];
    case 'RunCompleted':
      return [OUTCOMES[language][OUTCOME_KEYS[data.result.outcome]]];
    case 'RunInputRejected':
      return data.problems.map((problem) => describeProblem(problem, language));
    case 'ReviewAssigned':
      return [data.officialId && nameOf(data.officialId)];
    case 'ReliefGranted':
      return [label('rule', data.finding.rule, language), data.reasons];
    case 'ApprovalSigned':
    case 'SubmissionApproved':
    case 'AsBuiltSignedOff':
      return [...data.conditions, data.note];
    case 'SubmissionRefused':
      return [data.reasons];
    case 'WarningAccepted':
    case 'SubmissionWithdrawn':
    case 'AmendmentOpened':
    case 'ApprovalRevoked':
    case 'UploadErased':
      return [data.reason];
    case 'AsBuiltRecorded':
      return data.test ? [EVENTS[language].airtightness(data.test.ach50.toLocaleString(`${language}-CA`))] : [];
    case 'CommentPosted':
    case 'CommentDrafted':
    case 'InternalNoteAdded':
      return [data.text];
    case 'DocumentSupplied':
      return [label('document', data.document, language), data.datedOn];
    case 'DocumentWaived':
      return [label('document', data.document, language), data.reason];
    case 'AttachmentAdded':
      return [data.name];
    default:
      return [];
  }
}
