import { decisionEvents } from '@lintel/audit';
import { isStorableName, type RecordedEvent } from '@lintel/event-store';
import { historyEntry, ORGANIZATIONS, Records, SUBMISSIONS } from '@lintel/read-models';
import { asSeenBy, CorruptStream, organizationFrom, readerRole, submissionFrom } from '@lintel/review';
import type { Jurisdiction, OrganizationEvent, Recorded } from '@lintel/review';
import { BadRequestException } from '@nestjs/common';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { ArgsType, Field, ID, Int } from '@nestjs/graphql';
import type { Caller } from '../access/caller';
import { Instant } from '../graphql/scalars';
import { historyViews } from '../submissions/history.view';
import { stateView } from '../submissions/submission.view';
import { instantOf } from './arguments';
import { deciderView, settingsOn, type PastSubmissionView } from './past-submission.view';

@ArgsType()
export class AsOfArgs {
  @Field(() => ID) id!: string;
  @Field(() => ID, { nullable: true, description: 'Just after the event with this id.' }) event?: string | null;
  @Field(() => Int, { nullable: true, description: 'Just after the decision with this number.' })
  decision?: number | null;
  @Field(() => Instant, { nullable: true, description: 'At this instant, with any event recorded at it.' })
  at?: unknown;
}

export class GetPastSubmission extends Query<PastSubmissionView | undefined> {
  constructor(
    readonly args: AsOfArgs,
    readonly caller: Caller,
  ) {
    super();
  }
}

/** Reads the two streams, and no read model. */
@QueryHandler(GetPastSubmission)
export class GetPastSubmissionHandler implements IQueryHandler<GetPastSubmission> {
  constructor(private readonly records: Records) {}

  async execute({ args, caller }: GetPastSubmission): Promise<PastSubmissionView | undefined> {
    const { id, event, decision } = args;
    const instant = instantOf('at', args.at);
    if ([event, decision, instant].filter((given) => given !== undefined && given !== null).length !== 1) {
      throw new BadRequestException('Give exactly one of event, decision and at.');
    }
    if (!isStorableName(id)) return undefined;
    const { state: today, events, stored } = await this.records.load(SUBMISSIONS, id);
    const role = today && readerRole(today, caller.principal);
    if (!role) return undefined;

    const visible = historyViews(stored.map(historyEntry), caller.principal);
    const visibleIds = new Set(visible.map((each) => each.id));
    const last = lastEvent(stored, args, instant);
    // To name a hidden event would tell that it exists.
    if (!last || (event && !visibleIds.has(event))) return undefined;
    const past = events.slice(0, last.version);
    const then = submissionFrom(past);
    if (!then) return undefined;
    // What has been erased since is not served again.
    const seen = { ...asSeenBy(role, then), erasedBlobs: today.erasedBlobs };

    const at = instant ?? last.at;
    const { events: governing } = await this.records.load(ORGANIZATIONS, then.jurisdictionId);
    const latest = then.decisions.at(-1);
    const atDecision = !instant && decisionEvents([last]).length > 0;
    const version =
      atDecision && latest ? latest.jurisdictionVersion : governing.findLastIndex((each) => each.at <= at) + 1;
    const jurisdiction = jurisdictionAt(governing, version);
    const decided = decisionEvents(stored)[then.decisions.length - 1];
    const pastIds = new Set(stored.slice(0, last.version).map((each) => each.id));
    return {
      ...stateView(id, seen, caller.language),
      at,
      history: visible.filter((each) => pastIds.has(each.id)),
      jurisdictionName: jurisdiction.name,
      settings: settingsOn(jurisdiction, at),
      decider: latest && decided && deciderView(decided.actor, jurisdictionAt(governing, latest.jurisdictionVersion)),
      events: past,
      jurisdiction,
    };
  }
}

function lastEvent(
  stored: readonly RecordedEvent[],
  { event, decision }: AsOfArgs,
  instant?: string,
): RecordedEvent | undefined {
  if (instant) return stored.findLast(({ at }) => at <= instant);
  return typeof decision === 'number' ? decisionEvents(stored)[decision - 1] : stored.find(({ id }) => id === event);
}

function jurisdictionAt(events: readonly Recorded<OrganizationEvent>[], version: number): Jurisdiction {
  // It existed before its submissions, whatever two servers' clocks said.
  const state = organizationFrom(events.slice(0, Math.max(1, version)));
  if (state?.kind !== 'jurisdiction') throw new CorruptStream('The submission names no jurisdiction');
  return state;
}
