import type { Actor } from '@lintel/event-store';
import { buildingRequirementsOn, requirementsOn, type Jurisdiction, type SubmissionEvent } from '@lintel/review';
import { Field, ObjectType } from '@nestjs/graphql';
import { PersonView, RoleEnum } from '../access/person';
import { Instant } from '../graphql/scalars';
import { SettingsView } from '../jurisdictions/jurisdiction.view';
import { HistoryEventView } from '../submissions/history.view';
import { SubmissionStateView } from '../submissions/submission.view';

@ObjectType('Decider')
class DeciderView {
  @Field(() => PersonView) person!: PersonView;
  @Field(() => RoleEnum, { description: 'The capacity in which they decided.' }) role!: string;
  @Field(() => Boolean, { description: 'Whether the jurisdiction’s own events gave them that role then.' })
  heldRole!: boolean;
}

@ObjectType('PastSubmission', {
  implements: () => SubmissionStateView,
  description: 'A submission as your side saw it at a past moment, from the events. People’s names are today’s.',
})
export class PastSubmissionView extends SubmissionStateView {
  @Field(() => Instant) at!: string;
  @Field(() => [HistoryEventView], { description: 'The events up to then that you may see, oldest first.' })
  history!: HistoryEventView[];
  @Field(() => String) jurisdictionName!: string;
  @Field(() => SettingsView, { description: 'The jurisdiction’s, as then in force.' }) settings!: SettingsView;
  @Field(() => DeciderView, { nullable: true, description: 'Of the latest decision by then.' }) decider?: DeciderView;
  /** For field resolvers. The events include those that the caller may not see. */
  events!: readonly SubmissionEvent[];
  jurisdiction!: Jurisdiction;
}

export function settingsOn({ settings }: Jurisdiction, at: string): SettingsView {
  const defaults = { schedule: [], buildingSchedule: [], timeZone: 'UTC', secondSignature: false };
  const { code, path, step, hdd, ...general } = settings;
  return { ...defaults, ...general, ...requirementsOn(settings, at), buildings: buildingRequirementsOn(settings, at) };
}

export function deciderView({ id, role }: Actor, { members }: Jurisdiction): DeciderView {
  return { person: { id }, role, heldRole: members.some((member) => member.personId === id && member.role === role) };
}
