import { Field, ID, ObjectType, Parent, registerEnumType, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from './caller';
import { People } from './people';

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

@Resolver(() => PersonView)
export class PersonResolver {
  constructor(private readonly people: People) {}

  @ResolveField(() => String, {
    nullable: true,
    description: 'Today’s name, or null once erased. Events hold only the id.',
  })
  async name(@Parent() { id }: PersonView, @CurrentCaller() caller: Caller): Promise<string | null> {
    return (await this.people.contact(id, caller))?.name ?? null;
  }
}
