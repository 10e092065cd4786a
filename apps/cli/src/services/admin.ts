import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import type { Problem } from '@lintel/design';
import type { Language } from '@lintel/messages';
import { GrantRow, OrganizationRow, READ_MODELS, Records, startProjections } from '@lintel/read-models';
import type { Executed } from '@lintel/read-models';
import { nameProblems, SERVER, type Grant, type Registration } from '@lintel/review';
import { Directory } from '../../../api/src/access/directory';
import { emailProblems } from '../../../api/src/access/email';
import { People, type Account } from '../../../api/src/access/people';
import { hashPassword, replacePassword } from '../../../api/src/access/sign-in/passwords';
import { firstSettings } from '../../../api/src/jurisdictions/check-settings';
import { Workflow } from '../../../api/src/workflow';
import { accept, BadInput } from '../bad-input';
import { print, printJson, printToError } from '../print/terminal';
import { withRecords } from './admin-database';
import { readPassword } from './admin-password';

export interface PersonOptions {
  readonly name: string;
  readonly language: Language;
  readonly password: boolean;
}

export interface JurisdictionOptions {
  readonly id?: string;
  readonly code: string;
  readonly timeZone: string;
  readonly path?: string;
  readonly step?: number;
  readonly buildingCode?: string;
  readonly buildingPath?: string;
}

/** Resolves with the faults in what was asked, if any. */
export async function withAdmin(
  { data, json = false, create }: { data: string; json?: boolean; create: boolean },
  act: (admin: Admin) => Promise<void>,
): Promise<readonly Problem[]> {
  const done = await withRecords({ data, create }, async (records) => {
    await startProjections(records);
    const last = await records.store.lastPosition();
    if (last) await records.subscriptions.waitFor(READ_MODELS, last);
    await act(new Admin(records, json));
  });
  return done.ok ? [] : done.problems;
}

/** What the operator does. Roles and organizations go through the same rules and events as over GraphQL. */
export class Admin {
  private readonly people: People;
  private readonly directory: Directory;

  constructor(
    private readonly records: Records,
    private readonly json: boolean,
  ) {
    this.people = new People(records);
    this.directory = new Directory(new Workflow(records), records, this.people);
  }

  async init(email: string, options: PersonOptions): Promise<void> {
    const grant = { role: 'administrator', organizationId: SERVER } as const;
    if ((await this.people.holders([grant])).length > 0) fail('server-already-set-up');
    await this.directory.registerServer();
    const id = await this.create(email, options);
    must(await this.directory.grant(id, grant));
    this.report({ id }, `${email} is this server's administrator.`);
  }

  async addPerson(email: string, options: PersonOptions): Promise<void> {
    this.report({ id: await this.create(email, options) }, `${email} has an account. Give it a role with "grant".`);
  }

  async setPassword(email: string): Promise<void> {
    const { id } = await this.account(email);
    await replacePassword(this.records, id, accept(await readPassword()));
    this.report({ id }, `${email} has a new password, and no sessions or API tokens.`);
  }

  addFirm(name: string, id?: string): Promise<void> {
    return this.register({ kind: 'firm', name }, id);
  }

  addJurisdiction(name: string, options: JurisdictionOptions): Promise<void> {
    const { buildingCode: code, buildingPath: path } = options;
    const buildings = (code ?? path) === undefined ? undefined : { code, path };
    const settings = accept(firstSettings({ ...options, buildings }));
    return this.register({ kind: 'jurisdiction', name, settings }, options.id);
  }

  async changeRole(change: 'grant' | 'revoke', email: string, grant: Grant): Promise<void> {
    const { id, emailVerified } = await this.account(email);
    must(await this.directory[change](id, grant));
    if (change === 'grant' && !emailVerified) {
      printToError([`Only an inviter vouches for ${email}. Make sure that its owner holds the account.`]);
    }
    this.report({ id }, `${email} is ${change === 'grant' ? '' : 'not '}${grant.role} of ${grant.organizationId}.`);
  }

  async erase(email: string): Promise<void> {
    const { id } = await this.account(email);
    must(await this.directory.erase(id));
    this.report({ id }, `Erased. Events still name this person as ${id}.`);
  }

  async list(): Promise<void> {
    const { pool, dataSource } = this.records.database;
    const rows = await dataSource.manager.find(OrganizationRow, { order: { kind: 'DESC', id: 'ASC' } });
    const organizations = rows.map(({ id, kind, state }) => ({ id, kind, name: state.name }));
    const grants = await dataSource.manager.find(GrantRow);
    const sql = 'SELECT id, name, email FROM people WHERE NOT erased ORDER BY email, name';
    const people = (await pool.query<{ id: string; name: string; email: string | null }>(sql)).rows.map((person) => ({
      ...person,
      grants: grants.flatMap(({ personId, ...grant }) => (personId === person.id ? [grant] : [])),
    }));
    this.report(
      { organizations, people },
      'Organizations',
      ...organizations.map(({ id, kind, name }) => `  ${id}  ${kind}  ${name}`),
      'People',
      ...people.flatMap((person) => [
        `  ${person.email ?? person.id}  ${person.name}`,
        ...person.grants.map(({ role, organizationId }) => `    ${role} of ${organizationId}`),
      ]),
    );
  }

  private async register(registration: Registration, id: string = randomUUID()): Promise<void> {
    if (!/^[a-z\d][a-z\d-]{0,62}$/.test(id) || id === SERVER) fail('organization-id-unfit');
    must(await this.directory.register(id, registration));
    this.report({ id }, `${registration.name} has the id ${id}.`);
  }

  private async create(email: string, { name, language, password }: PersonOptions): Promise<string> {
    const problems = [...emailProblems(email), ...nameProblems('name', name)];
    if (problems.length > 0) throw new BadInput(problems);
    if (await this.people.withEmail(email)) fail('email-taken');
    const passwordHash = password ? await hashPassword(accept(await readPassword())) : null;
    return (
      (await this.people.create({ name, email, language, passwordHash, emailVerified: true })) ?? fail('email-taken')
    );
  }

  private async account(email: string): Promise<Account> {
    return (await this.people.withEmail(email)) ?? fail('email-unknown');
  }

  private report(value: object, ...lines: string[]): void {
    if (this.json) printJson(value);
    else print(lines);
  }
}

function must(executed: Executed): void {
  if (executed.ok) return;
  const { problems, ...notice } = executed.refusal;
  throw new BadInput(problems.length > 0 ? problems : [notice]);
}

function fail(code: string): never {
  throw new BadInput([{ code, figures: {} }]);
}
