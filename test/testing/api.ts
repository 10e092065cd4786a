import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from './until';

const SUBMISSION = `id title status revision designHash
  run {
    number revision status step outcome resultHash highestStep unmetRequirements weather { kind station }
    pins { design options weather tables calculator } failure { code message } problems { code message }
    warnings { code message fingerprint acceptance { reason by { name } } }
    findings { rule clause outcome actual limit }
  }
  decision { revision run resultHash guardsVersion by { id } }`;

const JURISDICTION =
  '... on Jurisdiction { settings { code step hdd allowEstimatedWeather } weather { hash station } }';
const RESULTS: Record<string, string> = {
  eraseUpload: '... on Erasure { submissionId }',
  installWeather: JURISDICTION,
  adoptTables: JURISDICTION,
  changeSettings: JURISDICTION,
  replayDecision: '... on Replay { id status }',
  studyImpact: '... on ImpactStudy { id status total }',
  cancelImpactStudy: '... on ImpactStudy { id status }',
};

export const base64 = (content: string | Uint8Array) => Buffer.from(content).toString('base64');
export const example = (name: string) => readFileSync(join(__dirname, `../../examples/houses/${name}.yaml`));

/** A GraphQL client that holds one token. */
export class Api {
  constructor(
    readonly url: string,
    private readonly headers: Record<string, string> = {},
  ) {}

  as(token: string, headers = {}) {
    return new Api(this.url, { authorization: `Bearer ${token}`, ...headers });
  }

  async post(body: object | string): Promise<{ status: number; data?: any; errors?: any[] }> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, ...JSON.parse(await response.text()) };
  }

  async query(query: string, variables?: object) {
    const { data, errors } = await this.post({ query, variables });
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  /** The mutation's result, or its refusal. */
  async send(name: string, input: object) {
    const { result } = await this.query(
      `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!) { result: ${name}(input: $input) {
        ${RESULTS[name] ?? `... on Submission { ${SUBMISSION} }`}
        ... on Refusal { code message problems { code message line path } } } }`,
      { input },
    );
    return result;
  }

  /** As `send`, where a refusal fails the test. */
  async must(name: string, input: object) {
    const result = await this.send(name, input);
    if (result.code) throw new Error(`${name} was refused: ${JSON.stringify(result)}`);
    return result;
  }

  async submission(id: string, fields = SUBMISSION) {
    return (await this.query(`query ($id: ID!) { submission(id: $id) { ${fields} } }`, { id })).submission;
  }

  async history(id: string): Promise<any[]> {
    const fields = 'history { version type role actor { id } data commandId correlationId hash previousHash }';
    return (await this.submission(id, fields)).history;
  }

  /** The current run, once it has ended and is later than run `after`. */
  endedRun(id: string, after = 0) {
    return until(async () => {
      const { run } = await this.submission(id);
      return run && run.number > after && run.status !== 'PENDING' ? run : undefined;
    });
  }

  /** Queues a replay, and waits for its answer. */
  async replay(submissionId: string, decision?: number) {
    const { id } = await this.must('replayDecision', { submissionId, decision });
    const query = `query ($id: ID!) { replay(id: $id) { id status endedAt recordedResultHash replayedResultHash
      pins { calculator weather } differences { subject code figures message } } }`;
    return until(async () => {
      const { replay } = await this.query(query, { id });
      return replay.endedAt && replay;
    });
  }

  /** Opens a submission with a first revision. */
  async open(file: string | Uint8Array, jurisdictionId = 'demo-town'): Promise<string> {
    const { id } = await this.must('openSubmission', { jurisdictionId, title: 'A test house' });
    await this.must('reviseDesign', { submissionId: id, fileBase64: base64(file) });
    return id;
  }

  /** Accepts every open warning, then tries to approve. */
  async review(submissionId: string) {
    const run = await this.endedRun(submissionId);
    for (const { fingerprint } of run.warnings.filter(({ acceptance }: any) => !acceptance)) {
      await this.must('acceptWarning', { submissionId, fingerprint, reason: 'Checked against the drawings.' });
    }
    return this.send('approveSubmission', { submissionId, revision: run.revision, run: run.number });
  }
}
