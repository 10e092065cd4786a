import type { Assessment, Finding } from '@lintel/codes';
import { hashOf, type Figures } from '@lintel/design';
import { describeNotice, type Language } from '@lintel/messages';
import type { Run, Work } from '@lintel/review';
import { Field, Float, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { PersonView } from '../access/person';
import { NoticeView, ProblemView, problemView } from '../graphql/refusal';
import { Instant, Json } from '../graphql/scalars';

const RunStatus = { PENDING: 'pending', COMPLETED: 'completed', BAD_INPUT: 'bad-input', FAILED: 'failed' };
registerEnumType(RunStatus, {
  name: 'RunStatus',
  valuesMap: {
    COMPLETED: { description: 'There is a verdict, which may be that the design does not comply.' },
    BAD_INPUT: { description: 'The design cannot be assessed. See problems.' },
    FAILED: { description: 'Lintel’s own failure. See failure, and use retryRun.' },
  },
});

export const Outcome = { COMPLIES: 'complies', DOES_NOT_COMPLY: 'does-not-comply', UNDETERMINED: 'undetermined' };
registerEnumType(Outcome, { name: 'Outcome' });

export const FindingOutcome = {
  PASS: 'pass',
  FAIL: 'fail',
  NOT_APPLICABLE: 'not-applicable',
  UNDETERMINED: 'undetermined',
};
registerEnumType(FindingOutcome, { name: 'FindingOutcome' });

const Bound = { MAX: 'max', MIN: 'min' };
registerEnumType(Bound, { name: 'Bound', description: 'Whether a limit is a ceiling or a floor.' });

const WeatherKind = { MEASURED: 'measured', ESTIMATED: 'estimated' };
registerEnumType(WeatherKind, { name: 'WeatherKind' });

@ObjectType('Finding')
export class FindingView {
  @Field(() => ID, { description: 'A hash of the finding and its figures. Relief lasts while it is unchanged.' })
  fingerprint!: string;
  @Field(() => String) rule!: string;
  @Field(() => String, { nullable: true, description: 'The id of the part judged. Null for the whole design.' })
  element?: string;
  @Field(() => String, { description: 'Findings of one requirement are alternatives: any that passes meets it.' })
  requirement!: string;
  @Field(() => String) edition!: string;
  @Field(() => String) clause!: string;
  @Field(() => String, { nullable: true }) table?: string;
  @Field(() => FindingOutcome) outcome!: string;
  @Field(() => Float, { nullable: true }) actual?: number;
  @Field(() => Float, { nullable: true }) limit?: number;
  @Field(() => Bound, { nullable: true }) bound?: string;
  @Field(() => String, { nullable: true }) unit?: string;
  @Field(() => String, { nullable: true, description: 'What an undetermined finding lacks.' }) missing?: string;
  @Field(() => Json, { nullable: true }) figures?: Figures;
}

export function findingView(finding: Finding & { readonly fingerprint?: string }): FindingView {
  return { ...finding, ...finding.citation, fingerprint: finding.fingerprint ?? hashOf(finding) };
}

@ObjectType('ComparedQuantity')
class ComparedQuantityView {
  @Field(() => String, { description: 'Such as heatingDelivered, grossHeatLoss or windows.' }) quantity!: string;
  @Field(() => Float) oursGJ!: number;
  @Field(() => Float) hot2000GJ!: number;
  @Field(() => Float, { nullable: true, description: 'Ours less HOT2000’s, of HOT2000’s.' }) differencePercent?: number;
}

@ObjectType('Hot2000Comparison', { description: 'Both under the file’s own operating conditions, not the code’s.' })
class Hot2000ComparisonView {
  @Field(() => Int, { description: 'The revision compared: the one whose file held the results.' }) revision!: number;
  @Field(() => [ComparedQuantityView]) rows!: readonly ComparedQuantityView[];
}

@ObjectType('Acceptance')
class AcceptanceView {
  @Field(() => String) reason!: string;
  @Field(() => PersonView) by!: PersonView;
  @Field(() => Instant) at!: string;
}

@ObjectType('Warning', { description: 'Something that an official must accept before approving.' })
class WarningView extends NoticeView {
  @Field(() => ID, { description: 'A hash of the code and figures. An acceptance lasts while it is unchanged.' })
  fingerprint!: string;
  @Field(() => AcceptanceView, { nullable: true }) acceptance?: AcceptanceView;
}

@ObjectType('Pins', { description: 'The SHA-256 of everything that a result depends on.' })
export class PinsView {
  @Field(() => String) design!: string;
  @Field(() => String) options!: string;
  @Field(() => String, { nullable: true, description: 'Null for the estimated year.' }) weather!: string | null;
  @Field(() => String, { nullable: true }) tables!: string | null;
  @Field(() => String) calculator!: string;
}

@ObjectType('RunWeather')
class RunWeatherView {
  @Field(() => WeatherKind) kind!: Assessment['weather']['kind'];
  @Field(() => String) station!: string;
  @Field(() => String) source!: string;
}

@ObjectType('Run', { description: 'One assessment of one revision. It is requested, then ends exactly once.' })
export class RunView {
  @Field(() => Int, { description: 'Counts from 1 in each submission.' }) number!: number;
  @Field(() => Int) revision!: number;
  @Field(() => RunStatus) status!: string;
  @Field(() => String, { description: 'The edition, such as bcbc-9.36.' }) code!: string;
  @Field(() => String, { nullable: true, description: 'Null for the edition’s default.' }) path?: string;
  @Field(() => Int, { nullable: true, description: 'The step required.' }) step?: number;
  @Field(() => Int, { nullable: true, description: 'The Zero Carbon level required.' }) zeroCarbonLevel?: number;
  @Field(() => PinsView) pins!: PinsView;
  @Field(() => Instant) requestedAt!: string;
  @Field(() => Instant, { nullable: true }) endedAt?: string;
  @Field(() => Outcome, { nullable: true }) outcome?: string;
  @Field(() => String, { nullable: true }) resultHash?: string;
  @Field(() => Int, { nullable: true }) highestStep?: number;
  @Field(() => RunWeatherView, { nullable: true }) weather?: RunWeatherView;
  @Field(() => [String], {
    nullable: true,
    description: 'Each blocks an approval, unless one of its findings has relief.',
  })
  unmetRequirements?: readonly string[];
  @Field(() => [FindingView], { nullable: true, description: 'The findings of the unmet requirements.' })
  blockingFindings?: FindingView[];
  @Field(() => Hot2000ComparisonView, { nullable: true }) hot2000?: Hot2000ComparisonView;
  @Field(() => [WarningView]) warnings!: WarningView[];
  @Field(() => [ProblemView]) problems!: ProblemView[];
  @Field(() => NoticeView, { nullable: true }) failure?: NoticeView;
  assessmentBlob?: string;
}

export function runView(run: Run, acceptances: Work['acceptances'], language: Language): RunView {
  const accepted = new Map(acceptances.map((item) => [item.fingerprint, { ...item, by: { id: item.by } }]));
  const failure = run.status === 'failed' ? { code: `run-${run.cause}`, figures: {} } : undefined;
  const blocking = run.status === 'completed' ? run.result.blockingFindings : undefined;
  return {
    ...run,
    ...(run.status === 'completed' && run.result),
    blockingFindings: blocking?.map(findingView),
    unmetRequirements: blocking && [...new Set(blocking.map(({ requirement }) => requirement))],
    number: run.run,
    code: run.options.code,
    path: run.options.path,
    step: run.options.step,
    zeroCarbonLevel: run.options.zeroCarbonLevel,
    warnings: run.warnings.map((warning) => ({
      ...warning,
      message: describeNotice(warning, language),
      acceptance: accepted.get(warning.fingerprint),
    })),
    problems: run.status === 'bad-input' ? run.problems.map((problem) => problemView(problem, language)) : [],
    failure: failure && { ...failure, message: describeNotice(failure, language) },
  };
}
