import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { Api } from './api';
import { ROOT } from './processes';

export const PASSWORD = 'érable sous la neige';

/** Runs the built `lintel admin`, with `input` on its standard input. */
export function admin(args: string[], env: Record<string, string> = {}, input = `${PASSWORD}\r\n`) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    const command = [join(ROOT, 'dist/lintel.js'), 'admin', ...args];
    const child = execFile(process.execPath, command, { env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin!.on('error', () => undefined).end(input);
  });
}

export async function auth(url: string, route: string, body: object | string = {}, headers = {}) {
  const response = await fetch(`${url}/auth/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
}

const ORGANIZATION = 'Organization { id name members { email role person { id } } invitations { id email } }';
const SELECTIONS: Record<string, string> = {
  invitePerson: 'SentInvitation { link invitation { id } }',
  createApiToken: 'NewApiToken { token apiToken { id scopes expiresAt } }',
  revokeApiToken: 'ApiToken { id }',
  erasePerson: 'Person { name }',
  changeProfile: 'Me { language person { name } }',
  changeSettings: 'Jurisdiction { settings { step timeZone secondSignature schedule { from step } } }',
};

/** A mutation on accounts or organizations: its result, or its refusal. */
export async function manage(api: Api, name: string, input: object) {
  const { result } = await api.query(
    `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!) { result: ${name}(input: $input) {
      ... on ${SELECTIONS[name] ?? ORGANIZATION} ... on Refusal { code message problems { code } } } }`,
    { input },
  );
  return result;
}

export const me = async (api: Api) =>
  (await api.post({ query: '{ me { email person { id } grants { role organizationName } } }' })).data?.me;
