import { randomUUID } from 'node:crypto';
import { isStorableName } from '@lintel/event-store';
import type { Executed } from '@lintel/read-models';
import {
  decideGrant,
  decideRename,
  grantsWith,
  managerOf,
  refuse,
  refuseAccount,
  refuseInput,
  rolesOf,
  SERVER,
} from '@lintel/review';
import { QueryBus } from '@nestjs/cqrs';
import { Args, Mutation, Query, Resolver } from '@nestjs/graphql';
import { refusalView } from '../../graphql/refusal';
import { firstSettings } from '../../jurisdictions/check-settings';
import { Caller, CurrentCaller } from '../caller';
import { Directory, type Asker } from '../directory';
import { Requires } from '../requires';
import {
  CancelInvitationInput,
  GrantRoleInput,
  RegisterFirmInput,
  RegisterJurisdictionInput,
  RenameOrganizationInput,
  RevokeRoleInput,
} from './inputs';
import { Invitations } from './invitations';
import { ListOrganizations } from './list-organizations';
import { OrganizationResult, OrganizationView } from './organization.view';

type Answer = Promise<typeof OrganizationResult>;

@Resolver()
export class OrganizationResolver {
  constructor(
    private readonly queries: QueryBus,
    private readonly directory: Directory,
    private readonly invitations: Invitations,
  ) {}

  @Query(() => [OrganizationView], { description: 'Those that you administer. The server’s administrators see all.' })
  @Requires('people:manage')
  organizations(@CurrentCaller() { principal }: Caller): Promise<OrganizationView[]> {
    const ids = grantsWith(principal, 'people:manage').map(({ organizationId }) => organizationId);
    return this.queries.execute(new ListOrganizations(ids.includes(SERVER) ? 'all' : ids));
  }

  @Mutation(() => OrganizationResult, { description: 'For the server’s administrators.' })
  @Requires('people:manage')
  registerFirm(@Args('input') { name, commandId }: RegisterFirmInput, @CurrentCaller() caller: Caller): Answer {
    return this.manage({ organizationId: SERVER, commandId }, caller, (asker) =>
      this.directory.register(randomUUID(), { kind: 'firm', name }, asker),
    );
  }

  @Mutation(() => OrganizationResult, { description: 'For the server’s administrators.' })
  @Requires('people:manage')
  registerJurisdiction(@Args('input') input: RegisterJurisdictionInput, @CurrentCaller() caller: Caller): Answer {
    const { name, commandId } = input;
    return this.manage({ organizationId: SERVER, commandId }, caller, async (asker) => {
      const settings = firstSettings(input);
      if (!settings.ok) return refuseInput(settings.problems);
      return this.directory.register(randomUUID(), { kind: 'jurisdiction', name, settings: settings.value }, asker);
    });
  }

  @Mutation(() => OrganizationResult)
  @Requires('people:manage')
  renameOrganization(@Args('input') input: RenameOrganizationInput, @CurrentCaller() caller: Caller): Answer {
    const { organizationId, name } = input;
    return this.manage(input, caller, (asker) =>
      this.directory.change(organizationId, 'rename', { name }, asker, (state) => decideRename(state, name)),
    );
  }

  @Mutation(() => OrganizationResult, { description: 'A further role for a member. Anyone else is invited.' })
  @Requires('people:manage')
  grantRole(@Args('input') input: GrantRoleInput, @CurrentCaller() caller: Caller): Answer {
    const member = { personId: input.personId, role: input.role };
    return this.manage(input, caller, (asker) =>
      this.directory.change(input.organizationId, 'grant', member, asker, (state) =>
        rolesOf(state, member.personId).length > 0
          ? decideGrant(state, member, asker.actor.id)
          : refuseAccount('not-a-member'),
      ),
    );
  }

  @Mutation(() => OrganizationResult, { description: 'Takes effect at once, for sessions and API tokens alike.' })
  @Requires('people:manage')
  revokeRole(@Args('input') input: RevokeRoleInput, @CurrentCaller() caller: Caller): Answer {
    return this.manage(input, caller, (asker) => this.directory.revoke(input.personId, input, asker));
  }

  @Mutation(() => OrganizationResult)
  @Requires('people:manage')
  cancelInvitation(@Args('input') input: CancelInvitationInput, @CurrentCaller() caller: Caller): Answer {
    return this.manage(input, caller, async () => {
      if (![input.organizationId, input.invitationId].every(isStorableName)) return refuse('not-found');
      await this.invitations.cancel(input.organizationId, input.invitationId);
      return { ok: true, id: input.organizationId };
    });
  }

  private async manage(
    { organizationId, commandId }: { organizationId: string; commandId?: string | null },
    { principal, language }: Caller,
    change: (asker: Asker) => Promise<Executed>,
  ): Answer {
    const actor = managerOf(principal, organizationId);
    const executed = actor ? await change({ actor, commandId }) : refuse('forbidden');
    if (!executed.ok) return refusalView(executed.refusal, language);
    const [organization] = await this.queries.execute(new ListOrganizations([executed.id]));
    return organization ?? refusalView(refuse('not-found').refusal, language);
  }
}
