import type { Executed } from '@lintel/read-models';
import { refuse } from '@lintel/review';
import { CommandBus, QueryBus, type Command } from '@nestjs/cqrs';
import { Args, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { refusalView } from '../graphql/refusal';
import { AdoptTables, AdoptTablesInput } from './adopt-tables';
import { ChangeSettings, ChangeSettingsInput } from './change-settings';
import { InstallWeather, InstallWeatherInput } from './install-weather';
import { JurisdictionResult, JurisdictionView } from './jurisdiction.view';
import { ListJurisdictions } from './list-jurisdictions';

type Answer = Promise<typeof JurisdictionResult>;

@Resolver()
export class JurisdictionResolver {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Query(() => [JurisdictionView], { description: 'Every jurisdiction on this server, by name.' })
  @Requires('directory:read')
  jurisdictions(): Promise<JurisdictionView[]> {
    return this.queries.execute(new ListJurisdictions());
  }

  @Mutation(() => JurisdictionResult, {
    description: 'Adds a station’s typical year, or replaces it. Undecided submissions are run again.',
  })
  @Requires('jurisdiction:manage')
  installWeather(@Args('input') input: InstallWeatherInput, @CurrentCaller() caller: Caller): Answer {
    return this.send(new InstallWeather(input, caller.principal), caller);
  }

  @Mutation(() => JurisdictionResult, {
    description: 'A design that has been submitted keeps the requirements of its first submission.',
  })
  @Requires('jurisdiction:manage')
  changeSettings(@Args('input') input: ChangeSettingsInput, @CurrentCaller() caller: Caller): Answer {
    return this.send(new ChangeSettings(input, caller.principal), caller);
  }

  @Mutation(() => JurisdictionResult, {
    description: 'Adopts the tables of an edition, in place of any before. Undecided submissions are run again.',
  })
  @Requires('jurisdiction:manage')
  adoptTables(@Args('input') input: AdoptTablesInput, @CurrentCaller() caller: Caller): Answer {
    return this.send(new AdoptTables(input, caller.principal), caller);
  }

  private async send(command: Command<Executed>, { language }: Caller): Answer {
    const executed = await this.commands.execute(command);
    if (!executed.ok) return refusalView(executed.refusal, language);
    const [jurisdiction] = await this.queries.execute(new ListJurisdictions({ id: executed.id }));
    return jurisdiction ?? refusalView(refuse('not-found').refusal, language);
  }
}
