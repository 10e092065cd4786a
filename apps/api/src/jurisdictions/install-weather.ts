import { canonicalJson } from '@lintel/design';
import { readWeather } from '@lintel/formats';
import { Records, type Executed } from '@lintel/read-models';
import { decideWeather, refuseInput } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Field, ID, InputType } from '@nestjs/graphql';
import { CommandInput, decodeUpload } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';

@InputType()
export class InstallWeatherInput extends CommandInput {
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => String, { description: 'An EPW file, gzipped or not.' }) fileBase64!: string;
}

export class InstallWeather extends WorkflowCommand<InstallWeatherInput> {
  readonly name = 'installWeather';
}

@CommandHandler(InstallWeather)
export class InstallWeatherHandler implements ICommandHandler<InstallWeather> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  execute(command: InstallWeather): Promise<Executed> {
    return this.workflow.onJurisdiction(command, async (jurisdiction) => {
      const bytes = decodeUpload(command.input.fileBase64);
      if (!bytes.ok) return refuseInput(bytes.problems);
      const year = readWeather(bytes.value);
      if (!year.ok) return refuseInput(year.problems);
      const { name, province, latitudeDeg, longitudeDeg } = year.value.station;
      return decideWeather(jurisdiction, {
        hash: await this.records.blobs.put(canonicalJson(year.value)),
        originalHash: await this.records.blobs.put(bytes.value),
        station: name,
        province,
        latitudeDeg,
        longitudeDeg,
        source: year.value.source,
      });
    });
  }
}
