import type { Finding } from '@lintel/codes';
import type { Decision } from '../decision';
import type { OrganizationEvent, Settings } from '../organization/events';
import { evolveOrganization, type Jurisdiction } from '../organization/organization';
import { decideAcceptance, decideApproval } from '../submission/approve';
import { decideOpening, decideRevision, decideSubmission } from '../submission/draft';
import type { SubmissionEvent } from '../submission/events';
import { decideRetry, decideRunEnd, decideRunRequests, type RunOutcome } from '../submission/runs';
import { submissionFrom } from '../submission/submission';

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

export const finding = (requirement: string, outcome: Finding['outcome']) => ({ requirement, outcome });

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
    warnings: warnings.map((fingerprint) => ({ code: 'test-warning', figures: {}, fingerprint })),
  };
  return { status: 'completed', assessment, assessmentBlob: 'blob' } as RunOutcome;
}

/** Plays real decisions one after another. `last` is the latest refusal's code, or the types of the events recorded. */
export class Scenario {
  events: any[] = [];
  last: string | string[] = [];
  jurisdiction = evolveOrganization(undefined, {
    type: 'JurisdictionRegistered',
    data: { name: 'Testville', settings: SETTINGS },
  }) as Jurisdiction;

  constructor() {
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
    return this.play(decideRunRequests(this.state, { jurisdiction: this.jurisdiction, revisions, calculator: 'c' }));
  }

  end(outcome = assessed(), run = this.state.run?.run ?? 0) {
    return this.play(decideRunEnd(this.state, { run, outcome }));
  }

  run(outcome = assessed()) {
    return this.request().end(outcome);
  }

  retry() {
    return this.play(decideRetry(this.state));
  }

  submit({ by = 'designer', ...overrides }: any = {}) {
    const { revision, jurisdiction } = this;
    return this.play(decideSubmission(this.state, { revision, certified: true, jurisdiction, ...overrides }), by);
  }

  accept(fingerprint: string, reason = 'Test booked', officialId = 'official') {
    return this.play(decideAcceptance(this.state, { officialId, fingerprint, reason }), officialId);
  }

  approve(overrides = {}) {
    const { revision, jurisdiction } = this;
    const command = { officialId: 'official', revision, run: this.state.run?.run ?? 0, jurisdiction, ...overrides };
    return this.play(decideApproval(this.state, command), command.officialId);
  }

  configure(settings: Partial<Settings>) {
    return this.govern({ type: 'SettingsChanged', data: { settings: { ...this.jurisdiction.settings, ...settings } } });
  }

  installWeather() {
    return this.govern({ type: 'WeatherInstalled', data: { weather: STATION, replaces: [] } });
  }

  private govern(event: OrganizationEvent) {
    this.jurisdiction = evolveOrganization(this.jurisdiction, event) as Jurisdiction;
    return this;
  }

  private play(decision: Decision<SubmissionEvent>, id = 'designer') {
    this.last = decision.ok ? decision.events.map(({ type }) => type) : decision.refusal.code;
    if (decision.ok)
      this.events.push(...decision.events.map((e) => ({ ...e, actor: { id }, at: '2026-03-02T17:00:00Z' })));
    return this;
  }
}

export const submitted = (outcome = assessed()) => new Scenario().revise().run(outcome).submit();
