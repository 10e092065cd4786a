import type { Executed } from '@lintel/read-models';
import { decideSettings, refuseInput } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Field, Float, ID, InputType, Int } from '@nestjs/graphql';
import { CommandInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';
import { changedSettings } from './check-settings';

@InputType({ description: 'What large buildings are held to. A setting that is left out stays as it is.' })
export class BuildingRequirementsInput {
  @Field(() => String, { nullable: true, description: 'An edition for large buildings, such as necb-2011.' })
  code?: string | null;
  @Field(() => String, { nullable: true, description: 'Null for the edition’s default.' }) path?: string | null;
  @Field(() => [String], { nullable: true, description: 'What a designer may choose in place of path.' })
  otherPaths?: string[] | null;
  @Field(() => Int, { nullable: true, description: 'The tier. Null for the edition’s default.' }) step?: number | null;
  @Field(() => Float, { nullable: true, description: 'Null goes back to the code’s table.' }) hdd?: number | null;
}

@InputType({ description: 'A setting that is left out stays as it is.' })
export class ChangeSettingsInput extends CommandInput {
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => String, {
    nullable: true,
    description:
      'The day, such as 2027-01-01, from which code, the paths, step, zeroCarbonLevel, hdd and buildings hold. Today unless given.',
  })
  from?: string | null;
  @Field(() => String, { nullable: true }) code?: string | null;
  @Field(() => String, { nullable: true, description: 'Null for the edition’s default.' }) path?: string | null;
  @Field(() => [String], { nullable: true, description: 'What a designer may choose in place of path.' })
  otherPaths?: string[] | null;
  @Field(() => Int, { nullable: true, description: 'Null for the edition’s default.' }) step?: number | null;
  @Field(() => Int, { nullable: true, description: '1 to 4. Null for none.' }) zeroCarbonLevel?: number | null;
  @Field(() => Float, { nullable: true, description: 'Null goes back to the code’s table.' }) hdd?: number | null;
  @Field(() => BuildingRequirementsInput, { nullable: true, description: 'Null ends the separate requirements.' })
  buildings?: BuildingRequirementsInput | null;
  @Field(() => Boolean, { nullable: true }) allowEstimatedWeather?: boolean | null;
  @Field(() => Boolean, { nullable: true }) secondSignature?: boolean | null;
  @Field(() => String, { nullable: true, description: 'Such as America/Vancouver.' }) timeZone?: string | null;
}

export class ChangeSettings extends WorkflowCommand<ChangeSettingsInput> {
  readonly name = 'changeSettings';
}

@CommandHandler(ChangeSettings)
export class ChangeSettingsHandler implements ICommandHandler<ChangeSettings> {
  constructor(private readonly workflow: Workflow) {}

  execute(command: ChangeSettings): Promise<Executed> {
    return this.workflow.onJurisdiction(command, (jurisdiction) => {
      const settings = changedSettings(jurisdiction.settings, command.input, new Date().toISOString());
      return settings.ok ? decideSettings(jurisdiction, settings.value) : refuseInput(settings.problems);
    });
  }
}
