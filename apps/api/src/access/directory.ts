import { ORGANIZATIONS, Records, type Executed } from '@lintel/read-models';
import { decideGrant, decideRegistration, decideRoleRevocation, record, refuse, SERVER } from '@lintel/review';
import type { Actor, Decision, Grant, Organization, OrganizationEvent, Registration } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { Workflow } from '../workflow';
import { People } from './people';

/** Who asks, and the id that makes a retry harmless. */
export interface Asker {
  readonly actor: Actor;
  readonly commandId?: string | null;
}

const OPERATOR: Asker = { actor: { id: 'operator', role: 'system' } };

/** Changes to organizations and roles. Its callers check the asker's right; `lintel admin` asks as the operator. */
@Injectable()
export class Directory {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
    private readonly people: People,
  ) {}

  register(id: string, registration: Registration, { actor, commandId }: Asker = OPERATOR): Promise<Executed> {
    const input = { commandId, ...registration };
    return this.workflow.execute(
      ORGANIZATIONS,
      id,
      { name: 'register', input },
      { authorize: () => actor, decide: ({ state }) => decideRegistration(state, registration) },
    );
  }

  /** Does nothing if it is there already. */
  async registerServer(): Promise<void> {
    await this.register(SERVER, { kind: 'server', name: 'Lintel' });
  }

  grant(personId: string, { organizationId, role }: Grant, asker: Asker = OPERATOR): Promise<Executed> {
    const member = { personId, role };
    return this.change(organizationId, 'grant', member, asker, (state) => decideGrant(state, member, asker.actor.id));
  }

  revoke(personId: string, { organizationId, role }: Grant, asker: Asker = OPERATOR): Promise<Executed> {
    const member = { personId, role };
    return this.change(organizationId, 'revoke', member, asker, (state) => decideRoleRevocation(state, member));
  }

  /** Takes their roles first. If that is cut short, asking again finishes it. */
  async erase(personId: string, asker: Asker = OPERATOR): Promise<Executed> {
    const [contact] = await this.people.contacts([personId]);
    if (!contact) return refuse('not-found');
    const grants = await this.people.grantsOf(personId);
    for (const { organizationId, role } of grants) {
      const { state } = await this.records.load(ORGANIZATIONS, organizationId);
      const decision = state && decideRoleRevocation(state, { personId, role });
      if (decision?.ok === false) return decision;
    }
    for (const grant of grants) {
      const revoked = await this.revoke(personId, grant, { actor: asker.actor });
      if (!revoked.ok) return revoked;
    }
    await this.registerServer();
    return this.change(SERVER, 'erasePerson', { personId }, asker, () =>
      contact.name === null ? record() : record({ type: 'PersonErased', data: { personId } }),
    );
  }

  change(
    organizationId: string,
    name: string,
    asked: object,
    { actor, commandId }: Asker,
    decide: (organization: Organization) => Decision<OrganizationEvent>,
  ): Promise<Executed> {
    const input = { commandId, organizationId, ...asked };
    return this.workflow.execute(
      ORGANIZATIONS,
      organizationId,
      { name, input },
      { authorize: () => actor, decide: ({ state }) => (state ? decide(state) : refuse('not-found')) },
    );
  }
}
