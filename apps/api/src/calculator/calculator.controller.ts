import type { AssessOptions } from '@lintel/codes';
import { tablesCodeOf } from '@lintel/design';
import { Records } from '@lintel/read-models';
import { requiredOptions, type Adoption, type InstalledWeather } from '@lintel/review';
import { Controller, Get, Header, NotFoundException, Param, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { seenBy } from '../submissions/get-submission';

interface NextInputs {
  readonly options: AssessOptions;
  /** A run pins the year nearest to the design's location. */
  readonly weather: readonly Pick<InstalledWeather, 'hash' | 'latitudeDeg' | 'longitudeDeg'>[];
  /** What the latest run pinned: null for an estimated year, and left out before the first run. */
  readonly runWeather?: string | null;
  /** Of every edition, so that a design can be compared under others. */
  readonly tables: readonly Pick<Adoption, 'code' | 'hash'>[];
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
    const submission = await seenBy(this.queries, submissionId, caller);
    if (!submission) throw new NotFoundException();
    const jurisdiction = await this.records.jurisdiction(submission.jurisdictionId);
    const options = requiredOptions(submission, jurisdiction, new Date().toISOString());
    return {
      options,
      weather: jurisdiction.weather.map(({ hash, latitudeDeg, longitudeDeg }) => ({ hash, latitudeDeg, longitudeDeg })),
      runWeather: submission.run?.pins.weather,
      tables: jurisdiction.tables?.map(({ code, hash }) => ({ code, hash })) ?? [],
    };
  }

  /** `input` is `tables`, for the required edition or that of `code`, or the hash of one of the years. No other blob can be read here. */
  @Get(':input')
  @Requires('submission:read')
  @Header('Cache-Control', 'no-store')
  async content(
    @Param('submissionId') submissionId: string,
    @Param('input') input: string,
    @CurrentCaller() caller: Caller,
    @Query('code') code?: unknown,
  ): Promise<unknown> {
    const { options, weather, runWeather, tables } = await this.inputs(submissionId, caller);
    if (input === 'tables') {
      const wanted = tablesCodeOf(typeof code === 'string' ? code : options.code);
      const adopted = tables.find((each) => each.code === wanted);
      return adopted ? this.records.readJson(adopted.hash) : {};
    }
    if (input !== runWeather && !weather.some(({ hash }) => hash === input)) throw new NotFoundException();
    return this.records.readJson(input);
  }
}
