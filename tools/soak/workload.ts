import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sha256 } from '@lintel/event-store';
import { ORGANIZATIONS, type Records } from '@lintel/read-models';
import { decideGrant, decideRegistration, refuse, type Registration } from '@lintel/review';
import type { Draw } from './random';
import type { Service } from './service';

export const DESIGNER = 'soak-designer';
const EVENT_OF = { OpenSubmission: 'SubmissionOpened', ReviseDesign: 'DesignRevised' };
const ANSWER_MS = 30_000;

export interface Acknowledged {
  readonly commandId: string;
  readonly submissionId: string;
  /** The event that it must have recorded. */
  readonly type: string;
  readonly attempts: number;
  readonly lastSentAt: string;
}

interface Answer {
  readonly data?: { readonly result?: { readonly id?: string; readonly code?: string } };
}

/** Designers who send each command, under one id, to whichever API is up, until it is answered. */
export class Workload {
  readonly acknowledged: Acknowledged[] = [];
  /** Every command is a good one, so a refusal is a fault. */
  readonly refusals: string[] = [];
  private readonly token = randomUUID();
  private readonly house = readFileSync(join(__dirname, '../../../examples/houses/victoria-heat-pump.yaml'), 'utf8');
  private finishing = false;

  constructor(
    private readonly apis: readonly Service[],
    private readonly signal: AbortSignal,
  ) {}

  async prepare(records: Records): Promise<void> {
    const { pool } = records.database;
    await pool.query('INSERT INTO people (id, name) VALUES ($1, $1)', [DESIGNER]);
    await pool.query('INSERT INTO api_tokens (hash, person_id, demo) VALUES ($1, $2, false)', [
      sha256(this.token),
      DESIGNER,
    ]);
    const asOperator = { content: 'soak', authorize: () => ({ id: 'operator', role: 'system' }) as const };
    const register = (id: string, registration: Registration): Promise<unknown> =>
      records.execute(ORGANIZATIONS, id, {
        ...asOperator,
        commandId: randomUUID(),
        decide: ({ state }) => decideRegistration(state, registration),
      });
    const settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: true } as const;
    await register('town', { kind: 'jurisdiction', name: 'Soak Town', settings });
    await register('firm', { kind: 'firm', name: 'Soak Design' });
    await records.execute(ORGANIZATIONS, 'firm', {
      ...asOperator,
      commandId: randomUUID(),
      decide: ({ state }) =>
        state ? decideGrant(state, { personId: DESIGNER, role: 'designer' }, 'operator') : refuse('not-found'),
    });
  }

  /** One designer. They often take up the submission last opened, so that commands race on one stream. */
  async work(draw: Draw): Promise<void> {
    while (!this.finishing) {
      const submissionId = this.acknowledged.findLast(({ type }) => type === 'SubmissionOpened')?.submissionId;
      if (!submissionId || draw(1, 4) === 1)
        await this.send('OpenSubmission', { jurisdictionId: 'town', title: 'A' }, draw);
      else await this.send('ReviseDesign', { submissionId, fileBase64: this.design(draw) }, draw);
      await sleep(draw(100, 500), undefined, { signal: this.signal });
    }
  }

  /** The commands under way are still sent until they are answered. */
  finish(): void {
    this.finishing = true;
  }

  /** Half name an unknown place, which makes for a cheap run that ends as bad input. */
  private design(draw: Draw): string {
    const named = this.house.replace(/^name: .*/m, `name: House ${randomUUID()}`);
    return Buffer.from(draw(0, 1) ? named : named.replace('Victoria, BC', 'Nowhere, BC')).toString('base64');
  }

  private async send(name: keyof typeof EVENT_OF, input: object, draw: Draw): Promise<void> {
    const commandId = randomUUID();
    const query = `mutation ($input: ${name}Input!) {
      result: ${name.charAt(0).toLowerCase()}${name.slice(1)}(input: $input) {
        ... on Submission { id } ... on Refusal { code } } }`;
    const body = JSON.stringify({ query, variables: { input: { ...input, commandId } } });
    const first = draw(0, this.apis.length - 1);
    for (let attempts = 0; ; await sleep(100, undefined, { signal: this.signal })) {
      const up = this.apis.filter(({ ready }) => ready);
      const api = up[(first + attempts) % up.length];
      if (!api) continue;
      attempts++;
      const lastSentAt = new Date().toISOString();
      const { id: submissionId, code } = (await this.post(api, body))?.data?.result ?? {};
      if (submissionId) this.acknowledged.push({ commandId, submissionId, type: EVENT_OF[name], attempts, lastSentAt });
      if (code) this.refusals.push(`${name} ${commandId} was refused: ${code}`);
      if (submissionId ?? code) return;
    }
  }

  private async post(api: Service, body: string): Promise<Answer | undefined> {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${this.token}` };
    const sent = fetch(`${api.ready}/graphql`, {
      method: 'POST',
      headers,
      body,
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    api.emit('work');
    return sent.then((response) => response.json() as Promise<Answer>).catch(() => undefined);
  }
}
