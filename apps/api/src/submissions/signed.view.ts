import type { Signed } from '@lintel/review';
import { Field, ObjectType } from '@nestjs/graphql';
import { PersonView } from '../access/person';
import { Instant } from '../graphql/scalars';

@ObjectType('Signature', { description: 'Who did a thing, and when.' })
export class SignedView {
  @Field(() => PersonView) by!: PersonView;
  @Field(() => Instant) at!: string;
}

export function signedView<Item extends Signed>(item: Item): Omit<Item, 'by'> & SignedView {
  return { ...item, by: { id: item.by } };
}
