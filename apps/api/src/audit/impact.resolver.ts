import { ImpactStudies } from '@lintel/audit';
import { isStorableName } from '@lintel/event-store';
import { refuse, type Permission } from '@lintel/review';
import { BadRequestException } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import {
  Args,
  ArgsType,
  Field,
  ID,
  InputType,
  Int,
  Mutation,
  Parent,
  Query,
  ResolveField,
  Resolver,
} from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { refusalView } from '../graphql/refusal';
import { pageSize } from './arguments';
import { ifAudited, jurisdictionsOf } from './audit-access';
import { Change, ImpactPage, impactView, StudyResult, StudyView, studyView } from './impact.view';
import { StudyImpact, StudyImpactInput } from './study-impact';

@InputType()
class CancelImpactStudyInput {
  @Field(() => ID) id!: string;
}

@ArgsType()
class ImpactsArgs {
  @Field(() => [Change], { nullable: true, description: 'Any of these. An empty list filters nothing.' })
  change?: string[] | null;
  @Field(() => Int, { defaultValue: 25 }) first!: number;
  @Field(() => String, { nullable: true, description: 'The endCursor of the page before.' }) after?: string | null;
}

@Resolver(() => StudyView)
export class ImpactResolver {
  constructor(
    private readonly commands: CommandBus,
    private readonly studies: ImpactStudies,
  ) {}

  @Mutation(() => StudyResult, {
    description: 'Queues one decision, or all of a jurisdiction’s, to be assessed again. Poll `impactStudy`.',
  })
  @Requires('decision:replay')
  async studyImpact(
    @Args('input') input: StudyImpactInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof StudyResult> {
    const id = await this.commands.execute(new StudyImpact(input, caller.principal));
    return typeof id === 'string' ? this.answer(id, caller) : refusalView(id.refusal, caller.language);
  }

  @Mutation(() => StudyResult, { description: 'Stops a study, and keeps what it has found.' })
  @Requires('decision:replay')
  async cancelImpactStudy(
    @Args('input') { id }: CancelImpactStudyInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof StudyResult> {
    if (await this.find(id, caller, 'decision:replay')) await this.studies.cancel(id);
    return this.answer(id, caller);
  }

  @Query(() => StudyView, {
    nullable: true,
    description: 'Null if there is none, or you may not see it.',
    complexity: 200,
  })
  @Requires('audit:read')
  impactStudy(
    @Args('id', { type: () => ID }) id: string,
    @CurrentCaller() caller: Caller,
  ): Promise<StudyView | undefined> {
    return this.find(id, caller, 'audit:read');
  }

  @Query(() => [StudyView], { description: 'The latest of your jurisdictions, newest first.', complexity: 2000 })
  @Requires('audit:read')
  async impactStudies(
    @Args('first', { type: () => Int, defaultValue: 10 }) first: number,
    @CurrentCaller() caller: Caller,
  ): Promise<StudyView[]> {
    return (await this.studies.list(jurisdictionsOf(caller.principal), pageSize(first))).map(studyView);
  }

  @ResolveField(() => ImpactPage, { description: 'The decisions assessed so far, oldest first.', complexity: 200 })
  async impacts(
    @Parent() { id }: StudyView,
    @Args() { change, first, after }: ImpactsArgs,
    @CurrentCaller() caller: Caller,
  ): Promise<ImpactPage> {
    if (!/^\d{0,9}$/.test(after ?? '')) throw new BadRequestException('after must be the endCursor of a page.');
    const changes = change?.length ? change : undefined;
    const items = await this.studies.items(id, { after: Number(after ?? 0), limit: pageSize(first) + 1, changes });
    const page = items.slice(0, first);
    return {
      nodes: page.map((item) => impactView(item, caller.language)),
      endCursor: page.at(-1)?.place.toString(),
      hasNextPage: items.length > first,
    };
  }

  private async answer(id: string, caller: Caller): Promise<typeof StudyResult> {
    return (
      (await this.find(id, caller, 'decision:replay')) ?? refusalView(refuse('not-found').refusal, caller.language)
    );
  }

  private async find(id: string, { principal }: Caller, permission: Permission): Promise<StudyView | undefined> {
    const study = ifAudited(principal, isStorableName(id) ? await this.studies.find(id) : undefined, permission);
    return study && studyView(study);
  }
}
