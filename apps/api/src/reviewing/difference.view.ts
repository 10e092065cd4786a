import { Field, Float, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { ProblemView } from '../graphql/refusal';
import { Json } from '../graphql/scalars';
import type { EffectsRequest } from './effects-calculator';

const ChangeKind = { ADDED: 'added', REMOVED: 'removed', CHANGED: 'changed' };
registerEnumType(ChangeKind, { name: 'ChangeKind' });

@ObjectType('FieldChange', { description: 'A side is null where the field is not written, and so has its default.' })
class FieldChangeView {
  @Field(() => String, { description: 'Such as rsi or floor.edgeRsi.' }) field!: string;
  @Field(() => Json, { nullable: true }) before?: unknown;
  @Field(() => Json, { nullable: true }) after?: unknown;
}

@ObjectType('DesignPlace')
class PlaceView {
  @Field(() => String, { description: 'Such as windows or heating.system. Within the parent, if there is one.' })
  section!: string;
  @Field(() => ID, { nullable: true, description: 'The element that holds this one.' }) parent?: string;
}

@ObjectType('DesignChange')
class DesignChangeView extends PlaceView {
  @Field(() => String, { description: 'Unique within a difference.' }) key!: string;
  @Field(() => ChangeKind) kind!: string;
  @Field(() => ID, { nullable: true, description: 'Null for the fields of a section.' }) element?: string;
  @Field(() => String, { nullable: true }) label?: string;
  @Field(() => PlaceView, { nullable: true }) movedFrom?: PlaceView;
  @Field(() => [FieldChangeView]) fields!: readonly FieldChangeView[];
}

@ObjectType('MarginChange', { description: 'A margin is how far a figure lies on the good side of its limit.' })
class MarginChangeView {
  @Field(() => String) rule!: string;
  @Field(() => String) requirement!: string;
  @Field(() => String, { nullable: true }) unit?: string;
  @Field(() => Float, { nullable: true, description: 'Null where the finding has no figures.' }) before?: number;
  @Field(() => Float, { nullable: true }) after?: number;
  @Field(() => Float, { nullable: true, description: 'Positive is better.' }) change?: number;
}

@ObjectType('Effect')
class EffectView {
  @Field(() => [String], { description: 'The keys of the changes that were made together.' })
  changes!: readonly string[];
  @Field(() => [MarginChangeView]) margins!: readonly MarginChangeView[];
}

@ObjectType('MarginEffects')
export class MarginEffectsView {
  @Field(() => Int, { description: 'The run whose edition, step, weather and calculator both revisions were given.' })
  run!: number;
  @Field(() => [MarginChangeView]) total!: readonly MarginChangeView[];
  @Field(() => [EffectView], { description: 'Each starts where the one before ends, so they add up to the total.' })
  steps!: readonly EffectView[];
  @Field(() => [ProblemView], { description: 'Why a revision cannot be assessed. The lists are then empty.' })
  problems!: readonly ProblemView[];
}

@ObjectType('RevisionDifference')
export class RevisionDifferenceView {
  @Field(() => Int) from!: number;
  @Field(() => Int) to!: number;
  @Field(() => [DesignChangeView]) changes!: readonly DesignChangeView[];
  effectsRequest?: EffectsRequest;
}
