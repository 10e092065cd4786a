import { hashOf } from '@lintel/design';
import { decideOpening, decideRunEnd, decideRunRequests, evolveOrganization, evolveSubmission } from '@lintel/review';
import type { Decision, Jurisdiction, OrganizationEvent, Submission, SubmissionEvent } from '@lintel/review';
import { accessTo } from '../../workflow';
import type { SubmissionCommand } from '../submission-command';
import type { Result } from './oracle';

const GRANTS: Record<string, string[]> = {
  dana: ['designer@firm'],
  olga: ['official@town'],
  omar: ['official@town'],
  both: ['official@town', 'designer@firm'],
  auditor: ['auditor@town'],
  administrator: ['administrator@town', 'administrator@firm'],
  stranger: ['official@elsewhere', 'designer@rival'],
};
export const PEOPLE = Object.keys(GRANTS);

export const failure = (actual: number) => ({ rule: 'tedi', requirement: 'envelope', outcome: 'fail', actual });

/** The API's own commands and access checks on one submission, in memory, with made-up results for its runs. */
export class World {
  events: any[] = [];
  state!: Submission;
  town!: Jurisdiction;
  private readonly blobs = new Map<string, string>();
  private readonly records: any = {
    readJson: async (hash: string) => JSON.parse(this.blobs.get(hash) ?? '{"findings":[]}'),
    blobs: { put: async (text: unknown) => typeof text === 'string' && this.blobs.set(hashOf(JSON.parse(text)), text) },
  };

  constructor() {
    const settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: false };
    this.govern({ type: 'JurisdictionRegistered', data: { name: 'Town', settings } });
    for (const personId of ['olga', 'omar', 'both'])
      this.govern({ type: 'RoleGranted', data: { personId, role: 'official' } });
    this.append(decideOpening(undefined, { jurisdictionId: 'town', firmId: 'firm', title: 'A house' }), { id: 'dana' });
  }

  govern(event: OrganizationEvent) {
    this.town = evolveOrganization(this.town, event) as Jurisdiction;
  }

  /** The events recorded, or undefined for a refusal. */
  async send(Command: new (input: any, principal: any) => SubmissionCommand<any>, id: string, input = {}) {
    const grants = GRANTS[id]
      .map((grant) => grant.split('@'))
      .map(([role, organizationId]) => ({ role, organizationId }));
    const command = new Command({ submissionId: 'one', ...input }, { id, grants });
    const actor = accessTo(this.state, command.principal, command.permission);
    if ('refusal' in actor) return undefined;
    const { state: submission, events, records } = this;
    return this.append(
      await command.decide({ submission, events, actor, records, jurisdiction: async () => this.town }),
      actor,
    );
  }

  requestRuns() {
    const revisions = this.events
      .filter(({ type }) => type === 'DesignRevised')
      .map(({ data }) => ({ ...data, weather: null }));
    const command = { jurisdiction: this.town, revisions, calculator: 'c', now: new Date().toISOString() };
    return this.append(decideRunRequests(this.state, command))!;
  }

  endRun(run: number, { ending, warnings, failsAt, estimated, tables }: Result) {
    const lacking = { requirement: 'other', outcome: 'undetermined', missing: 'tables.regional' };
    const findings = tables === 'missing' ? [lacking] : failsAt === undefined ? [] : [failure(failsAt)];
    const assessment = {
      outcome: findings.length === 0 ? 'complies' : 'does-not-comply',
      weather: { kind: estimated ? 'estimated' : 'measured' },
      warnings: warnings.map((fingerprint) => ({
        code: tables === 'fictitious' ? 'tables-fictitious' : 'w',
        figures: {},
        fingerprint,
      })),
      findings,
    };
    this.append(
      decideRunEnd(this.state, { run, outcome: { status: ending, cause: 'interrupted', assessment } as any }),
    );
  }

  private append(decision: Decision<SubmissionEvent>, actor: any = { id: 'engine' }): any[] | undefined {
    if (!decision.ok) return undefined;
    const events = decision.events.map((event) => ({ ...event, actor, at: '2026-03-02T17:00:00.000Z' }));
    this.events.push(...events);
    this.state = events.reduce(evolveSubmission, this.state);
    return events;
  }
}
