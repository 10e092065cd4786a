import { managerOf, refuse, SERVER } from '@lintel/review';
import { Args, Field, ID, InputType, Mutation, Query, Resolver } from '@nestjs/graphql';
import { CommandInput } from '../../graphql/inputs';
import { orRefusal, refusalView } from '../../graphql/refusal';
import { Caller, CurrentCaller } from '../caller';
import { Directory } from '../directory';
import { People } from '../people';
import { PersonView } from '../person';
import { Requires } from '../requires';

@InputType()
class ErasePersonInput extends CommandInput {
  @Field(() => ID) personId!: string;
}

const PersonResult = orRefusal('PersonResult', PersonView);

/** A person may belong to several organizations, so no one of them has a say over the account. */
@Resolver()
export class ErasePersonResolver {
  constructor(
    private readonly directory: Directory,
    private readonly people: People,
  ) {}

  @Query(() => PersonView, { nullable: true, description: 'For the server’s administrators.' })
  @Requires('people:manage')
  async personByEmail(@Args('email') email: string, @CurrentCaller() caller: Caller): Promise<PersonView | null> {
    const account = managerOf(caller.principal, SERVER) && (await this.people.withEmail(email));
    return account ? { id: account.id } : null;
  }

  @Mutation(() => PersonResult, {
    description: 'For the server’s administrators. Removes roles, name, address and credentials, for good.',
  })
  @Requires('people:manage')
  async erasePerson(
    @Args('input') { personId, commandId }: ErasePersonInput,
    @CurrentCaller() { principal, language }: Caller,
  ): Promise<typeof PersonResult> {
    const actor = managerOf(principal, SERVER);
    const erased = actor ? await this.directory.erase(personId, { actor, commandId }) : refuse('forbidden');
    return erased.ok ? { id: personId } : refusalView(erased.refusal, language);
  }
}
