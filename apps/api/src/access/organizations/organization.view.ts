import { Field, ID, ObjectType } from '@nestjs/graphql';
import { orRefusal } from '../../graphql/refusal';
import { Instant } from '../../graphql/scalars';
import { OrganizationKindEnum } from '../enums';
import { PersonView, RoleEnum } from '../person';

@ObjectType('Member')
class MemberView {
  @Field(() => PersonView) person!: PersonView;
  @Field(() => String, { nullable: true }) email!: string | null;
  @Field(() => RoleEnum) role!: string;
}

@ObjectType('Invitation')
export class InvitationView {
  @Field(() => ID) id!: string;
  @Field(() => String) email!: string;
  @Field(() => String) name!: string;
  @Field(() => RoleEnum) role!: string;
  @Field(() => Instant) expiresAt!: string;
}

@ObjectType('Organization', { description: 'As its administrators see it.' })
export class OrganizationView {
  @Field(() => ID) id!: string;
  @Field(() => OrganizationKindEnum) kind!: string;
  @Field(() => String) name!: string;
  @Field(() => [MemberView]) members!: MemberView[];
  @Field(() => [InvitationView], { description: 'Those still open.' }) invitations!: InvitationView[];
}

export const OrganizationResult = orRefusal('OrganizationResult', OrganizationView);
