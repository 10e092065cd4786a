import type { Finding } from '@lintel/codes';
import { hashOf } from '@lintel/design';
import type { Decision } from '../decision';
import type { OrganizationEvent, Settings } from '../organization/events';
import { evolveOrganization, type Jurisdiction } from '../organization/organization';
import { decideAmendment, decideAsBuilt } from '../submission/after-approval';
import { decideApproval, decideRefusal, decideRevocation } from '../submission/approve';
import { decideComment, decideResolution, decideRevisionRequest, type Writing } from '../submission/comments';
import { decideOpening, decideRevision, decideSubmission, decideWithdrawal } from '../submission/draft';
import type { SubmissionEvent } from '../submission/events';
import { submissionFrom } from '../submission/evolve';
import { decideAttachment } from '../submission/files';
import { decideAcceptance, decideRelief } from '../submission/review';
import { decideRetry, decideRunEnd, decideRunRequests, type RunOutcome } from '../submission/runs';
import type { Submission } from '../submission/submission';

export const SETTINGS: Settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: false };

export const STATION = {
  hash: 'year-1',
  originalHash: 'file-1',
  station: 'Testville',
  province: 'BC',
  latitudeDeg: 50,
  longitudeDeg: -120,
  source: 'synthetic',
};

export const finding = (requirement: string, outcome: Finding['outcome'], more = {}) => ({
  requirement,
  outcome,
  ...more,
});

export function assessed({
  warnings = [] as string[],
  findings = [] as object[],
  outcome = 'complies',
  kind = 'measured',
} = {}) {
  const assessment: any = {
    outcome,
    resultHash: 'result',
    weather: { kind, station: 'Testville', source: 'synthetic' },
    findings,
    warnings: warnings.map((fingerprint) => ({ code: fingerprint, figures: {}, fingerprint })),
  };
  return { status: 'completed', assessment, assessmentBlob: 'blob' } as RunOutcome;
}

const actorOf = (id: string) => ({ id, role: id === 'designer' ? 'designer' : 'official' }) as const;

/** Plays real decisions one after another. `last` is the latest refusal's code, or the types of the events recorded. */
export class Scenario {
  private ids = 0;
  events: any[] = [];
  last: string | string[] = [];
  jurisdiction = evolveOrganization(undefined, {
    type: 'JurisdictionRegistered',
    data: { name: 'Testville', settings: SETTINGS },
  }) as Jurisdiction;

  now = '2026-03-02T17:00:00.000Z';

  constructor() {
    for (const personId of ['official', 'second'])
      this.govern({ type: 'RoleGranted', data: { personId, role: 'official' } });
    this.play(decideOpening(undefined, { jurisdictionId: 'town', firmId: 'firm', title: 'A house' }));
  }

  get state() {
    return submissionFrom(this.events)!;
  }

  get revision() {
    return this.state.current?.revision ?? 0;
  }

  revise({ by = 'designer', ...overrides }: any = {}) {
    const command = { baseRevision: this.revision, designHash: `design-${this.revision + 1}`, change: { patch: [] } };
    return this.play(decideRevision(this.state, { ...command, ...overrides }), by);
  }

  request() {
    const revisions = this.events
      .filter(({ type }) => type === 'DesignRevised')
      .map(({ data }) => ({ ...data, weather: null }));
    return this.play(
      decideRunRequests(this.state, { jurisdiction: this.jurisdiction, revisions, calculator: 'c', now: this.now }),
    );
  }

  end(outcome = assessed(), run = this.state.run?.run ?? 0) {
    return this.play(decideRunEnd(this.state, { run, outcome }));
  }

  run(outcome = assessed()) {
    return this.request().end(outcome);
  }

  retry() {
    return this.play(decideRetry(this.state, { id: 'designer', role: 'designer' }));
  }

  submit({ by = 'designer', ...overrides }: any = {}) {
    const { revision, jurisdiction, now } = this;
    return this.play(decideSubmission(this.state, { revision, certified: true, jurisdiction, now, ...overrides }), by);
  }

  accept(fingerprint: string, reason = 'Test booked', officialId = 'official') {
    return this.play(decideAcceptance(this.state, { officialId, fingerprint, reason }), officialId);
  }

  approve(overrides = {}) {
    const { revision, jurisdiction } = this;
    const command = {
      officialId: 'official',
      revision,
      run: this.state.run?.run ?? 0,
      jurisdiction,
      verificationCode: 'code',
      ...overrides,
    };
    return this.play(decideApproval(this.state, command), command.officialId);
  }

  refuse(overrides = {}) {
    const { revision, jurisdiction } = this;
    const command = {
      officialId: 'official',
      revision,
      jurisdiction,
      verificationCode: 'code',
      reasons: 'No',
      ...overrides,
    };
    return this.play(decideRefusal(this.state, command), command.officialId);
  }

  revoke(officialId = 'official', reason = 'Built otherwise') {
    return this.play(decideRevocation(this.state, { officialId, reason }), officialId);
  }

  withdraw() {
    return this.play(decideWithdrawal(this.state));
  }

  amend() {
    return this.play(decideAmendment(this.state, 'Other windows'));
  }

  asBuilt(design: object, test: object, overrides = {}) {
    const command = { test: { ach50: 1, ...test }, attachmentIds: [], certified: true, approved: { design } };
    return this.play(decideAsBuilt(this.state, { ...command, currentDesign: design, ...overrides }));
  }

  attach(overrides = {}) {
    const attachment = { id: 'report', kind: 'other', name: 'a.pdf', blob: 'pdf', sizeBytes: 1, ...overrides } as const;
    return this.play(decideAttachment(this.state, attachment));
  }

  relieve(of: object, overrides = {}) {
    const command = {
      officialId: 'official',
      kind: 'exemption',
      reasons: 'A kiln',
      attachmentIds: ['report'],
    } as const;
    return this.play(decideRelief(this.state, { ...command, fingerprint: hashOf(of), ...overrides }), 'official');
  }

  /** Plays a decision about remarks. New ids count up from `id-1`. */
  write(decide: (state: Submission, writing: Writing) => Decision<SubmissionEvent>, id = 'official') {
    const pinnable = { elements: ['south'], rules: ['tedi'] };
    return this.play(decide(this.state, { actor: actorOf(id), pinnable, newId: () => `id-${++this.ids}` }), id);
  }

  comment(post = {}, by = 'official') {
    return this.write((state, writing) => decideComment(state, { text: 'Why?', ...post }, writing), by);
  }

  resolve(threadId: string, by = 'official', resolved = true) {
    return this.write((state, { actor }) => decideResolution(state, { threadId, resolved }, actor), by);
  }

  sendBack(requests = [{ text: 'Show the windows' }], revision = this.revision) {
    return this.write((state, writing) => decideRevisionRequest(state, { revision, requests }, writing));
  }

  at(now: string) {
    this.now = now;
    return this;
  }

  configure(settings: Partial<Settings>) {
    return this.govern({ type: 'SettingsChanged', data: { settings: { ...this.jurisdiction.settings, ...settings } } });
  }

  installWeather() {
    return this.govern({ type: 'WeatherInstalled', data: { weather: STATION, replaces: [] } });
  }

  govern(event: OrganizationEvent) {
    this.jurisdiction = evolveOrganization(this.jurisdiction, event) as Jurisdiction;
    return this;
  }

  play(decision: Decision<SubmissionEvent>, id = 'designer') {
    this.last = decision.ok ? decision.events.map(({ type }) => type) : decision.refusal.code;
    if (decision.ok) this.events.push(...decision.events.map((e) => ({ ...e, actor: actorOf(id), at: this.now })));
    return this;
  }
}

export const submitted = (outcome = assessed()) => new Scenario().revise().run(outcome).submit();
