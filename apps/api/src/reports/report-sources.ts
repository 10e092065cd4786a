import { decisionEvents, LedgerFault, requestOf } from '@lintel/audit';
import type { Assessment } from '@lintel/codes';
import type { Design } from '@lintel/design';
import { verifyChain } from '@lintel/event-store';
import { ORGANIZATIONS, Records, SUBMISSIONS } from '@lintel/read-models';
import type { FileRecord, ReportInput } from '@lintel/reports';
import {
  asSeenBy,
  designAt,
  documentStandings,
  evolveSubmission,
  isVisibleTo,
  organizationFrom,
  standingOf,
  submissionFrom,
} from '@lintel/review';
import type { Actor, Organization, Recorded, Submission, SubmissionEvent, Work } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { People } from '../access/people';
import { Settings } from '../settings';

export type ReportSource = Omit<ReportInput, 'language'> & { readonly file: FileRecord };

type Events = readonly Recorded<SubmissionEvent>[];

/** Gathers what a report shows from the events, as it stood at the run or the decision. */
@Injectable()
export class ReportSources {
  constructor(
    private readonly records: Records,
    private readonly people: People,
    private readonly settings: Settings,
  ) {}

  /** Undefined for a run that there is not, or that this reader may not see. */
  async ofRun(
    submissionId: string,
    run: number,
    reader: Actor['role'],
  ): Promise<ReportSource | 'no-result' | undefined> {
    const { events, state } = await this.load(submissionId);
    const own = events.filter(
      ({ type, data }) => (type === 'RunRequested' || type === 'RunCompleted') && data.run === run,
    );
    const [requested] = own;
    if (!state || requested?.type !== 'RunRequested' || !isVisibleTo(reader, requested, state)) return undefined;
    const completed = own.find(({ type }) => type === 'RunCompleted');
    if (!completed) return 'no-result';

    const { revision } = requested.data;
    const { title, stage, firmId, jurisdictionId } =
      submissionFrom(events.slice(0, events.indexOf(completed))) ?? state;
    const { acceptances, reliefs } = lastWorkOn(run, revision, events);
    const certified = events.findLast(({ type, data }) => type === 'SubmittedForReview' && data.revision === revision);
    const certification = certified && {
      revision,
      designHash: requested.data.pins.design,
      by: certified.actor.id,
      at: certified.at,
    };
    const attachments = stillHeld(state);
    const file = {
      submissionId,
      title,
      stage,
      revision,
      acceptances,
      reliefs,
      certification,
      attachments,
      documents: documentsOf(state, run, events),
    };
    return this.gather(events, { firmId, jurisdictionId, run, at: completed.at }, file);
  }

  /** Nothing later than the decision enters it, unless `withRevocation` asks. */
  async ofDecision(
    submissionId: string,
    number: number,
    { withRevocation }: { withRevocation: boolean },
  ): Promise<ReportSource | undefined> {
    const { events, stored, state: today } = await this.load(submissionId);
    const event = decisionEvents(stored)[number - 1];
    const then = event && submissionFrom(events.slice(0, event.version));
    const decision = then?.decisions.at(-1);
    if (!today || !then || !decision) return undefined;

    const { title, firmId, jurisdictionId, acceptances, certification, reliefs } = asSeenBy('official', then);
    const { stage, revision, run, at, verificationCode, jurisdictionVersion } = decision;
    const file = {
      ...{ submissionId, title, stage, revision, acceptances, certification },
      attachments: stillHeld(then),
      documents: documentsOf(then, run, events),
      reliefs: reliefs.filter(
        ({ finding }) =>
          decision.kind === 'refusal' ||
          decision.reliefs.some((each) => each.finding.fingerprint === finding.fingerprint),
      ),
      revocation: withRevocation && standingOf(today, decision) === 'revoked' ? today.revocation : undefined,
      decision: { ...decision, verificationUrl: `${this.settings.publicUrl}/verify/${verificationCode}` },
    };
    return this.gather(events, { firmId, jurisdictionId, run, at, jurisdictionVersion }, file);
  }

  /** Adds the names of the people who signed, as their accounts have them today. */
  async named(source: ReportSource): Promise<ReportSource> {
    const { decision, certification, revocation, acceptances, reliefs, documents = [] } = source.file;
    const first = decision?.kind === 'refusal' ? undefined : decision?.firstSignedBy;
    const ids = [
      first,
      ...documents.map(({ waiver }) => waiver?.by),
      ...[decision, certification, revocation, ...acceptances, ...reliefs].map((signed) => signed?.by),
    ];
    const contacts = await this.people.contacts([...new Set(ids)].filter((id) => id !== undefined));
    const names = Object.fromEntries(contacts.flatMap(({ id, name }) => (name ? [[id, name] as const] : [])));
    return { ...source, file: { ...source.file, names } };
  }

  private async load(submissionId: string) {
    const stored = await this.records.store.readStream(SUBMISSIONS.streamOf(submissionId));
    const [fault] = verifyChain(stored);
    if (fault)
      throw new LedgerFault(`Event ${fault.version} of ${fault.stream} is altered. Run "lintel audit verify".`);
    const events = stored.map((event) => SUBMISSIONS.decode(event));
    return { stored, events, state: submissionFrom(events) };
  }

  private async gather(
    events: Events,
    { firmId, jurisdictionId, run, at, jurisdictionVersion }: Occasion,
    file: Omit<FileRecord, 'jurisdiction' | 'firm' | 'run' | 'allowsEstimatedWeather' | 'names'>,
  ): Promise<ReportSource> {
    const completed = events.find(({ type, data }) => type === 'RunCompleted' && data.run === run);
    const blob = completed?.type === 'RunCompleted' ? completed.data.result.assessmentBlob : undefined;
    const jurisdiction = await this.organization(jurisdictionId, at, jurisdictionVersion);
    return {
      at,
      design: (await designAt(events, file.revision, this.records.readJson)) as Design,
      assessment: blob === undefined ? undefined : ((await this.records.readJson(blob)) as Assessment),
      file: {
        ...file,
        analysedAt: completed?.at,
        run: run === undefined ? undefined : requestOf(events, run),
        jurisdiction: jurisdiction?.name ?? jurisdictionId,
        firm: (await this.organization(firmId, at))?.name ?? firmId,
        allowsEstimatedWeather:
          jurisdiction?.kind === 'jurisdiction' && jurisdiction.settings.allowEstimatedWeather === true,
        names: {},
      },
    };
  }

  /** As it was then, so that a later name or setting changes no report. */
  private async organization(id: string, at: string, version?: number): Promise<Organization | undefined> {
    const { events } = await this.records.load(ORGANIZATIONS, id);
    return organizationFrom(
      events.slice(
        0,
        version ??
          1 +
            Math.max(
              0,
              events.findLastIndex((event) => event.at <= at),
            ),
      ),
    );
  }
}

function stillHeld({ attachments, erasedBlobs }: Submission): FileRecord['attachments'] {
  return attachments.filter(({ blob }) => !erasedBlobs.includes(blob)).map(({ kind, name }) => ({ kind, name }));
}

function documentsOf(state: Submission, run: number | undefined, events: Events): FileRecord['documents'] {
  const completed = events.find(({ type, data }) => type === 'RunCompleted' && data.run === run);
  if (completed?.type !== 'RunCompleted' || !completed.data.result.documents) return undefined;
  const names = new Map(state.attachments.map(({ id, name }) => [id, name]));
  return documentStandings(state, completed.data.result.documents).map(({ id, status, waiver, supplies }) => ({
    id,
    status,
    waiver,
    files: supplies.map(({ attachmentId, datedOn }) => ({ name: names.get(attachmentId) ?? attachmentId, datedOn })),
  }));
}

interface Occasion extends Pick<Submission, 'firmId' | 'jurisdictionId'> {
  readonly run?: number;
  readonly at: string;
  readonly jurisdictionVersion?: number;
}

/** What officials had allowed of a run when it was last the one before them. */
function lastWorkOn(run: number, revision: number, events: Events): Work {
  let state: Submission | undefined;
  let found: Work = { acceptances: [], reliefs: [] };
  for (const event of events) {
    state = evolveSubmission(state, event);
    const isOfRun = (work?: Work): boolean =>
      work?.run?.run === run && work.run.status === 'completed' && work.current?.revision === revision;
    found = [state.lastSubmitted, state].find(isOfRun) ?? found;
  }
  return found;
}
