import { createClient, type Client } from 'graphql-ws';
import { WebSocket } from 'ws';

const VERDICT_WAIT_MS = 120_000;

export interface Run {
  readonly number: number;
  readonly revision: number;
  readonly status: string;
  readonly warnings: readonly { readonly fingerprint: string }[];
}

const UPDATES = `subscription ($id: ID!) { submissionUpdated(id: $id) {
  submission { run { number revision status outcome highestStep warnings { fingerprint } } } } }`;

/** Someone at the API. An error or a refusal throws, so that it is never timed as an answer. */
export class User {
  private socket: Client | undefined;

  constructor(
    private readonly url: string,
    private readonly token: string,
  ) {}

  async query<Data>(query: string, variables: object): Promise<Data> {
    const response = await fetch(this.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${this.token}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await response.json()) as { data?: Data; errors?: unknown };
    if (errors || !data) throw new Error(`${response.status} ${JSON.stringify(errors)}`);
    return data;
  }

  async send(name: string, input: object): Promise<{ id: string; revision: number }> {
    const fields = name === 'installWeather' ? '' : '... on Submission { id revision }';
    const { result } = await this.query<{ result: { id: string; revision: number; message?: string } }>(
      `mutation ($input: ${name.charAt(0).toUpperCase()}${name.slice(1)}Input!) {
        result: ${name}(input: $input) { ${fields} ... on Refusal { message problems { message } } } }`,
      { input },
    );
    if (result.message) throw new Error(`${name} was refused: ${JSON.stringify(result)}`);
    return result;
  }

  /** Opens a submission and follows it. `revise` resolves when the verdict on that very revision is pushed. */
  async open(jurisdictionId: string): Promise<OpenFile> {
    const { id } = await this.send('openSubmission', { jurisdictionId, title: 'A fictitious house' });
    this.socket ??= createClient({
      url: this.url.replace('http', 'ws'),
      webSocketImpl: WebSocket,
      connectionParams: { Authorization: `Bearer ${this.token}` },
      retryAttempts: 0,
    });
    const updates = this.socket.iterate<{ submissionUpdated: { submission: { run: Run | null } } }>({
      query: UPDATES,
      variables: { id },
    });
    await updates.next();

    let revisions = 0;
    const verdict = async (revision: number): Promise<Run> => {
      const giveUp = setTimeout(() => void updates.return?.(), VERDICT_WAIT_MS).unref();
      for (let next = await updates.next(); !next.done; next = await updates.next()) {
        const run = next.value.data?.submissionUpdated.submission.run;
        if (run?.revision !== revision || run.status === 'PENDING') continue;
        clearTimeout(giveUp);
        if (run.status !== 'COMPLETED') throw new Error(`A run ended as ${run.status}.`);
        return run;
      }
      throw new Error(`No verdict was pushed for revision ${revision}.`);
    };
    const revise = async (change: object): Promise<Run> =>
      (await Promise.all([verdict(++revisions), this.send('reviseDesign', { submissionId: id, ...change })]))[0];
    return { id, revise };
  }

  async leave(): Promise<void> {
    await this.socket?.dispose();
  }
}

export interface OpenFile {
  readonly id: string;
  readonly revise: (change: object) => Promise<Run>;
}
