import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeNotice } from '@lintel/messages';
import { READ_MODELS, Records, SUBMISSIONS, type Executed } from '@lintel/read-models';
import { currentRun, type Principal, type Role, type Run, type SubmissionStatus } from '@lintel/review';
import { Injectable, Logger } from '@nestjs/common';
import { CommandBus, type Command } from '@nestjs/cqrs';
import { Accounts } from '../access/accounts';
import { Directory } from '../access/directory';
import { ApproveSubmission } from '../submissions/decisions';
import { SubmitForReview } from '../submissions/filing';
import { OpenSubmission } from '../submissions/open-submission';
import { AcceptWarning } from '../submissions/review';
import { ReviseDesign } from '../submissions/revise-design';

/** From this file's place in dist/. */
const EXAMPLES = join(__dirname, '../../../../../examples/houses');
const JURISDICTION = 'demo-town';
const FIRM = 'demo-firm';
const RUN_WAIT_MS = 60_000;

export const DEMO_ROLES: readonly Role[] = ['designer', 'official', 'auditor', 'administrator'];

const HOUSES: readonly { file: string; title: string; status: SubmissionStatus }[] = [
  { file: 'victoria-heat-pump', title: 'Garry oak cottage (fictitious)', status: 'approved' },
  { file: 'kamloops-two-storey', title: 'Sagebrush two-storey (fictitious)', status: 'submitted' },
  { file: 'prince-george-bungalow', title: 'Spruce ridge bungalow (fictitious)', status: 'draft' },
];

export function demoToken(role: Role): string {
  return `demo-${role}`;
}

function person(role: Role): Principal {
  return { id: `person-${role}`, grants: [{ role, organizationId: role === 'designer' ? FIRM : JURISDICTION }] };
}

/** Fictitious records, made by real commands. Their ids are fixed, so loading again adds and undoes nothing. */
@Injectable()
export class Demo {
  constructor(
    private readonly commands: CommandBus,
    private readonly records: Records,
    private readonly accounts: Accounts,
    private readonly directory: Directory,
  ) {}

  async load(): Promise<void> {
    const settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: true };
    await this.directory.register(JURISDICTION, { kind: 'jurisdiction', name: 'Demo Town (fictitious)', settings });
    await this.directory.register(FIRM, { kind: 'firm', name: 'Demo Design (fictitious)' });
    for (const role of DEMO_ROLES) {
      const { id, grants } = person(role);
      await this.accounts.add({ id, name: `Demo ${role} (fictitious)`, token: demoToken(role), demo: true });
      for (const grant of grants) await this.directory.grant(id, grant);
    }
    for (const house of HOUSES) await this.addHouse(house);
    const last = await this.records.store.lastPosition();
    if (last) await this.records.subscriptions.waitFor(READ_MODELS, last, RUN_WAIT_MS);
  }

  private async addHouse({ file, title, status }: (typeof HOUSES)[number]): Promise<void> {
    const designer = person('designer');
    const opening = { commandId: `demo-open-${file}`, jurisdictionId: JURISDICTION, title };
    const submissionId = await this.send(new OpenSubmission(opening, designer));
    if (submissionId === undefined) return;
    const fileBase64 = await readFile(join(EXAMPLES, `${file}.yaml`), 'base64');
    await this.send(new ReviseDesign({ commandId: `demo-revise-${file}`, submissionId, fileBase64 }, designer));
    const run = await this.endedRun(submissionId);
    if (status === 'draft' || run?.revision !== 1) return;
    const filing = { commandId: `demo-submit-${file}`, submissionId, revision: 1, certified: true };
    await this.send(new SubmitForReview(filing, designer));
    if (status === 'submitted') return;

    const official = person('official');
    for (const { fingerprint } of run.warnings) {
      const acceptance = { submissionId, fingerprint, reason: 'Accepted for the demo.' };
      await this.send(new AcceptWarning({ commandId: `demo-accept-${file}-${fingerprint}`, ...acceptance }, official));
    }
    const approval = { commandId: `demo-approve-${file}`, submissionId, revision: 1, run: run.run };
    await this.send(new ApproveSubmission(approval, official));
  }

  private async send(command: Command<Executed>): Promise<string | undefined> {
    const executed = await this.commands.execute(command);
    if (executed.ok) return executed.id;
    // After an upgrade an example may have changed. The demo keeps the one that it was made with.
    if (executed.refusal.code !== 'command-id-reused') new Logger('Demo').warn(describeNotice(executed.refusal));
    return undefined;
  }

  private async endedRun(submissionId: string): Promise<Run | undefined> {
    for (const deadline = Date.now() + RUN_WAIT_MS; Date.now() < deadline; await sleep(50)) {
      const { state } = await this.records.load(SUBMISSIONS, submissionId);
      if (!state?.current) return undefined;
      const run = currentRun(state);
      if (run && run.status !== 'pending') return run;
    }
    return undefined;
  }
}
