import { setTimeout as sleep } from 'node:timers/promises';
import { describeNotice } from '@lintel/messages';
import { READ_MODELS, Records, SUBMISSIONS, type Executed } from '@lintel/read-models';
import { currentRun, type Role, type Submission } from '@lintel/review';
import { Injectable, Logger } from '@nestjs/common';
import { CommandBus, type Command } from '@nestjs/cqrs';
import { Accounts } from '../access/accounts';
import { Directory } from '../access/directory';
import { Settings } from '../settings';
import { OpenSubmission } from '../submissions/open-submission';
import { FIRM, JURISDICTION, person } from './steps';
import { FIRST_STORIES, MORE_STORIES, type Story } from './stories';

const RUN_WAIT_MS = 60_000;

export const DEMO_ROLES: readonly Role[] = ['designer', 'official', 'auditor', 'administrator'];

export function demoToken(role: Role): string {
  return `demo-${role}`;
}

/** Fictitious records, made by real commands. Their ids are fixed, so loading again adds and undoes nothing. */
@Injectable()
export class Demo {
  constructor(
    private readonly commands: CommandBus,
    private readonly records: Records,
    private readonly accounts: Accounts,
    private readonly directory: Directory,
    private readonly settings: Settings,
  ) {}

  async load(): Promise<void> {
    const buildingSchedule = [{ from: '2012-01-01', code: 'necb-2011' }];
    const settings = { code: 'bcbc-9.36', step: 3, buildingSchedule, allowEstimatedWeather: true };
    await this.directory.register(JURISDICTION, { kind: 'jurisdiction', name: 'Demo Town (fictitious)', settings });
    await this.directory.register(FIRM, { kind: 'firm', name: 'Demo Design (fictitious)' });
    for (const role of DEMO_ROLES) {
      const { id, grants } = person(role);
      await this.accounts.add({ id, name: `Demo ${role} (fictitious)`, token: demoToken(role), demo: true });
      for (const grant of grants) await this.directory.grant(id, grant);
    }
    for (const story of FIRST_STORIES) await this.play(story);
    if (this.settings.environment.LINTEL_DEMO !== 'small') {
      await Promise.all(MORE_STORIES.map((story) => this.play(story)));
    }
    const last = await this.records.store.lastPosition();
    if (last) await this.records.subscriptions.waitFor(READ_MODELS, last, RUN_WAIT_MS);
  }

  /** Goes on after the last step that was recorded, so it finishes what a kill cut short. */
  private async play({ key, title, steps }: Story): Promise<void> {
    const opening = { commandId: `demo-open-${key}`, jurisdictionId: JURISDICTION, title: `${title} (fictitious)` };
    const submissionId = await this.send(new OpenSubmission(opening, person('designer')));
    if (submissionId === undefined) return;
    const planned = steps.map((step, i) => {
      const repeats = steps.slice(0, i).filter(({ name }) => name === step.name).length;
      return { step, commandId: `demo-${step.name}-${key}${repeats > 0 ? `-${repeats}` : ''}` };
    });
    const recorded = await this.records.store.readStream(SUBMISSIONS.streamOf(submissionId));
    const last = planned.findLastIndex(({ commandId }) => recorded.some((event) => event.commandId === commandId));

    for (const { step, commandId } of planned.slice(last + 1)) {
      const file = await this.settled(submissionId);
      if (!file) return;
      for (const command of step.commands({ commandId, submissionId }, file)) {
        if ((await this.send(command)) === undefined) return;
      }
    }
    if (last < planned.length - 1) await this.settled(submissionId);
  }

  private async send(command: Command<Executed>): Promise<string | undefined> {
    const executed = await this.commands.execute(command);
    if (executed.ok) return executed.id;
    // After an upgrade an example may have changed. The demo keeps the one that it was made with.
    if (executed.refusal.code !== 'command-id-reused') new Logger('Demo').warn(describeNotice(executed.refusal));
    return undefined;
  }

  /** The file, once the run of its revision has ended. */
  private async settled(submissionId: string): Promise<Submission | undefined> {
    for (const deadline = Date.now() + RUN_WAIT_MS; Date.now() < deadline; await sleep(50)) {
      const { state } = await this.records.load(SUBMISSIONS, submissionId);
      if (!state?.current || (currentRun(state)?.status ?? 'pending') !== 'pending') return state;
    }
    return undefined;
  }
}
