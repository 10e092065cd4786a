import type { AssessOptions } from '@lintel/codes';
import { Records } from '@lintel/read-models';
import { requiredOptions, type InstalledWeather } from '@lintel/review';
import { Controller, Get, Header, NotFoundException, Param } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { GetSubmission } from '../submissions/get-submission';

interface NextInputs {
  readonly options: AssessOptions;
  /** A run pins the year nearest to the design's location. */
  readonly weather: readonly Pick<InstalledWeather, 'hash' | 'latitudeDeg' | 'longitudeDeg'>[];
  readonly tables: string | null;
}

/** What a submission's next run would pin, so that a browser can work out the same result. */
@Controller('calculator/:submissionId')
export class CalculatorController {
  constructor(
    private readonly queries: QueryBus,
    private readonly records: Records,
  ) {}

  @Get()
  @Requires('submission:read')
  @Header('Cache-Control', 'no-store')
  async inputs(@Param('submissionId') submissionId: string, @CurrentCaller() caller: Caller): Promise<NextInputs> {
    const submission = (await this.queries.execute(new GetSubmission(submissionId, caller)))?.seen;
    if (!submission) throw new NotFoundException();
    const jurisdiction = await this.records.jurisdiction(submission.jurisdictionId);
    const options = requiredOptions(submission, jurisdiction, new Date().toISOString());
    return {
      options,
      weather: jurisdiction.weather.map(({ hash, latitudeDeg, longitudeDeg }) => ({ hash, latitudeDeg, longitudeDeg })),
      tables: jurisdiction.tables?.find(({ code }) => code === options.code)?.hash ?? null,
    };
  }

  /** `input` is `tables`, or the hash of one of the years. No other blob can be read here. */
  @Get(':input')
  @Requires('submission:read')
  @Header('Cache-Control', 'no-store')
  async content(
    @Param('submissionId') submissionId: string,
    @Param('input') input: string,
    @CurrentCaller() caller: Caller,
  ): Promise<unknown> {
    const { weather, tables } = await this.inputs(submissionId, caller);
    if (input === 'tables') return tables === null ? {} : this.records.readJson(tables);
    if (!weather.some(({ hash }) => hash === input)) throw new NotFoundException();
    return this.records.readJson(input);
  }
}
