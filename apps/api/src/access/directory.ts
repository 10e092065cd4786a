import { ORGANIZATIONS, type Executed } from '@lintel/read-models';
import { decideGrant, decideRegistration, refuse, type Actor, type Grant, type Registration } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { Workflow } from '../workflow';

const OPERATOR: Actor = { id: 'operator', role: 'system' };

/** What the server's operator sets up. None of it is reachable over GraphQL. */
@Injectable()
export class Directory {
  constructor(private readonly workflow: Workflow) {}

  register(id: string, registration: Registration): Promise<Executed> {
    return this.workflow.execute(
      ORGANIZATIONS,
      id,
      { name: 'register', input: {} },
      { authorize: () => OPERATOR, decide: ({ state }) => decideRegistration(state, registration) },
    );
  }

  grant(personId: string, { organizationId, role }: Grant): Promise<Executed> {
    return this.workflow.execute(
      ORGANIZATIONS,
      organizationId,
      { name: 'grant', input: {} },
      {
        authorize: () => OPERATOR,
        decide: ({ state }) => (state ? decideGrant(state, { personId, role }) : refuse('not-found')),
      },
    );
  }
}
