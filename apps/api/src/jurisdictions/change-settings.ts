import { checkOptions } from '@lintel/codes';
import type { Executed } from '@lintel/read-models';
import { decideSettings, refuseInput } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Field, Float, ID, InputType, Int } from '@nestjs/graphql';
import { CommandInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';

@InputType({ description: 'A setting that is left out stays as it is.' })
export class ChangeSettingsInput extends CommandInput {
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => String, { nullable: true }) code?: string | null;
  @Field(() => Int, { nullable: true, description: 'Null for the edition’s default.' }) step?: number | null;
  @Field(() => Float, { nullable: true, description: 'Null goes back to the code’s table.' }) hdd?: number | null;
  @Field(() => Boolean, { nullable: true }) allowEstimatedWeather?: boolean | null;
}

export class ChangeSettings extends WorkflowCommand<ChangeSettingsInput> {
  readonly name = 'changeSettings';
}

@CommandHandler(ChangeSettings)
export class ChangeSettingsHandler implements ICommandHandler<ChangeSettings> {
  constructor(private readonly workflow: Workflow) {}

  execute(command: ChangeSettings): Promise<Executed> {
    const { input } = command;
    return this.workflow.onJurisdiction(command, (jurisdiction) => {
      const { settings } = jurisdiction;
      const { step = settings.step, hdd = settings.hdd } = input;
      const options = { code: input.code ?? settings.code, step: step ?? undefined, hdd: hdd ?? undefined };
      const checked = checkOptions(options);
      if (!checked.ok) return refuseInput(checked.problems);
      const allowEstimatedWeather = input.allowEstimatedWeather ?? settings.allowEstimatedWeather;
      return decideSettings(jurisdiction, { ...options, step: checked.value.step, allowEstimatedWeather });
    });
  }
}
