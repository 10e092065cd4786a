import { Field, ID, ObjectType, Parent, Query, registerEnumType, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from './caller';
import { People } from './people';
import { Requires } from './requires';

export const RoleEnum = {
  DESIGNER: 'designer',
  OFFICIAL: 'official',
  AUDITOR: 'auditor',
  ADMINISTRATOR: 'administrator',
  SYSTEM: 'system',
} as const;
registerEnumType(RoleEnum, { name: 'Role', valuesMap: { SYSTEM: { description: 'Lintel itself. Nobody holds it.' } } });

@ObjectType('Person')
export class PersonView {
  @Field(() => ID) id!: string;
}

@ObjectType('Grant', { description: 'A designer’s role holds in a firm, and the others in a jurisdiction.' })
class GrantView {
  @Field(() => RoleEnum) role!: string;
  @Field(() => ID) organizationId!: string;
}

@ObjectType('Me')
class MeView {
  @Field(() => PersonView) person!: PersonView;
  @Field(() => [GrantView]) grants!: readonly GrantView[];
}

@Resolver(() => PersonView)
export class PersonResolver {
  constructor(private readonly people: People) {}

  @Query(() => MeView, { description: 'The holder of the token.' })
  @Requires('directory:read')
  me(@CurrentCaller() { principal }: Caller): MeView {
    return { person: { id: principal.id }, grants: principal.grants };
  }

  @ResolveField(() => String, { nullable: true, description: 'Today’s name. Events hold only the id.' })
  async name(@Parent() { id }: PersonView, @CurrentCaller() caller: Caller): Promise<string | null> {
    return (await this.people.contact(id, caller))?.name ?? null;
  }
}
