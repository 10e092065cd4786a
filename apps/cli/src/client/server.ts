import { setTimeout as sleep } from 'node:timers/promises';
import type { Figures, Notice, Problem } from '@lintel/design';
import type { Language } from '@lintel/messages';
import { BadInput } from '../bad-input';

export interface ClientOptions {
  readonly server: string;
  readonly token?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

interface Answer<Data> {
  readonly data?: Data;
  readonly errors?: readonly { readonly message: string; readonly extensions?: { readonly code?: string } }[];
}

interface Refusal extends Notice {
  readonly problems: readonly Problem[];
}

export type Mutated<Result> = Result | Refusal;

const REFUSAL = '... on Refusal { code figures problems { code figures element path line } }';
const TIMEOUT_MS = 120_000;
const RATE_RETRIES = 2;

export function badInput(code: string, figures: Figures = {}): BadInput {
  return new BadInput([{ code, figures }]);
}

export function accepted<Result extends object>(result: Mutated<Result>): Result {
  if ('problems' in result) throw new BadInput(problemsOf(result.problems.length > 0 ? result.problems : [result]));
  return result;
}

/** `DOES_NOT_COMPLY` as `does-not-comply`. */
export function idOf(enumValue: string): string {
  return enumValue.toLowerCase().replaceAll('_', '-');
}

/** GraphQL gives null where a problem has no place. */
function problemsOf(problems: readonly Problem[]): Problem[] {
  return problems.map(({ code, figures, element, path, line }) => ({
    code,
    figures,
    element: element ?? undefined,
    path: path ?? undefined,
    line: line ?? undefined,
  }));
}

/** A Lintel server, as one token sees it. What the user can put right is thrown as `BadInput`. */
export class Server {
  private readonly root: string;
  private readonly url: string;
  private readonly headers: Record<string, string>;

  constructor({ server, token = '', lang }: ClientOptions) {
    const url = URL.canParse(server) ? new URL(server) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
      throw badInput('client-server-invalid');
    if (!token.trim()) throw badInput('client-token-missing');
    // Or fetch would refuse the header, and quote it.
    if (!/^[!-~]+$/.test(token.trim())) throw badInput('client-token-refused');
    this.root = url.origin + url.pathname.replace(/(\/graphql)?\/?$/, '');
    this.url = `${this.root}/graphql`;
    this.headers = {
      authorization: `Bearer ${token.trim()}`,
      'content-type': 'application/json',
      'accept-language': lang,
    };
  }

  async query<Data>(query: string, variables?: object): Promise<Data> {
    const response = await this.post(JSON.stringify({ query, variables }));
    const { status } = response;
    const { data, errors } = Object(await response.json().catch(() => undefined)) as Answer<Data>;
    const error = errors?.[0];
    if (status >= 500 || error?.extensions?.code === 'INTERNAL_SERVER_ERROR') {
      throw new Error(`${this.url} failed. ${error?.message ?? `Its status was ${status}.`}`);
    }
    if (error)
      throw status === 401
        ? badInput('client-token-refused')
        : badInput('client-request-refused', { reason: error.message });
    if (!data) throw badInput('client-not-lintel', { url: this.url, status });
    return data;
  }

  /** `selection` is what to read of a result that is no refusal, such as `... on Submission { id }`. */
  async mutate<Result>(name: string, input: object, selection: string): Promise<Mutated<Result>> {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input!`;
    const mutation = `mutation ($input: ${type}) { result: ${name}(input: $input) { ${selection} ${REFUSAL} } }`;
    return (await this.query<{ result: Mutated<Result> }>(mutation, { input })).result;
  }

  async download(path: string): Promise<Buffer> {
    const response = await fetch(this.root + path, { headers: this.headers, redirect: 'manual' });
    if (!response.ok) throw new Error(`${this.root + path} answered with status ${response.status}.`);
    return Buffer.from(await response.arrayBuffer());
  }

  async submission<Fields>(id: string, fields: string): Promise<Fields> {
    const query = `query ($id: ID!) { submission(id: $id) { ${fields} } }`;
    const { submission } = await this.query<{ submission: Fields | null }>(query, { id });
    if (!submission) throw badInput('not-found');
    return submission;
  }

  private async post(body: string, retries = RATE_RETRIES): Promise<Response> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    // A redirect would take the design somewhere that the user did not name.
    const response = await fetch(this.url, {
      method: 'POST',
      headers: this.headers,
      body,
      signal,
      redirect: 'manual',
    }).catch(({ cause, name }: Error & { cause?: NodeJS.ErrnoException }) => {
      throw badInput('client-unreachable', { url: this.url, reason: cause?.code ?? cause?.message ?? name });
    });
    if (response.status !== 429 || retries === 0) return response;
    await response.body?.cancel();
    await sleep(1000 * Math.min(Number(response.headers.get('retry-after')) || 1, 60));
    return this.post(body, retries - 1);
  }
}
