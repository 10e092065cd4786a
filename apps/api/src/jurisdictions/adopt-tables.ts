import { canonicalJson } from '@lintel/design';
import { sha256 } from '@lintel/event-store';
import { readTables } from '@lintel/formats';
import { Records, type Executed } from '@lintel/read-models';
import { decideAdoption, refuseInput } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Field, ID, InputType } from '@nestjs/graphql';
import { CommandInput, decodeUpload } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';

@InputType()
export class AdoptTablesInput extends CommandInput {
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => String, { description: 'The filled-in template, or any file that lintel check --tables takes.' })
  fileBase64!: string;
  @Field(() => String, { nullable: true, description: 'The publication or bylaw. Unless given, the one in the file.' })
  source?: string | null;
}

export class AdoptTables extends WorkflowCommand<AdoptTablesInput> {
  readonly name = 'adoptTables';
}

@CommandHandler(AdoptTables)
export class AdoptTablesHandler implements ICommandHandler<AdoptTables> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  execute(command: AdoptTables): Promise<Executed> {
    return this.workflow.onJurisdiction(command, async (jurisdiction) => {
      const bytes = decodeUpload(command.input.fileBase64);
      if (!bytes.ok) return refuseInput(bytes.problems);
      const read = readTables(bytes.value);
      if (!read.ok) return refuseInput(read.problems);
      const { code, source, fictitious, tables } = read.value;
      const json = canonicalJson(read.value);
      const decision = decideAdoption(jurisdiction, {
        code,
        hash: sha256(json),
        originalHash: sha256(bytes.value),
        source: command.input.source ?? source,
        fictitious,
        names: Object.keys(tables),
      });
      if (decision.ok && decision.events.length > 0) {
        for (const blob of [json, bytes.value]) await this.records.blobs.put(blob);
      }
      return decision;
    });
  }
}
