import type { Role } from '@lintel/review';
import { Field, Float, ID, InputType, Int } from '@nestjs/graphql';
import { CommandInput } from '../../graphql/inputs';
import { BuildingRequirementsInput } from '../../jurisdictions/change-settings';
import { RoleEnum } from '../person';

@InputType()
export class RegisterFirmInput extends CommandInput {
  @Field(() => String) name!: string;
}

@InputType()
export class RegisterJurisdictionInput extends RegisterFirmInput {
  @Field(() => String, { description: 'Such as America/Vancouver. It decides when a day begins.' }) timeZone!: string;
  @Field(() => String, { description: 'The edition in force, such as bcbc-9.36.' }) code!: string;
  @Field(() => String, { nullable: true }) path?: string | null;
  @Field(() => [String], { nullable: true, description: 'What a designer may choose in place of path.' })
  otherPaths?: string[] | null;
  @Field(() => Int, { nullable: true }) step?: number | null;
  @Field(() => Int, { nullable: true }) zeroCarbonLevel?: number | null;
  @Field(() => Float, { nullable: true }) hdd?: number | null;
  @Field(() => BuildingRequirementsInput, { nullable: true }) buildings?: BuildingRequirementsInput | null;
}

@InputType()
export class RenameOrganizationInput extends RegisterFirmInput {
  @Field(() => ID) organizationId!: string;
}

@InputType()
export class GrantRoleInput extends CommandInput {
  @Field(() => ID) organizationId!: string;
  @Field(() => ID) personId!: string;
  @Field(() => RoleEnum) role!: Role;
}

@InputType()
export class RevokeRoleInput extends GrantRoleInput {}

@InputType()
export class CancelInvitationInput {
  @Field(() => ID) organizationId!: string;
  @Field(() => ID) invitationId!: string;
}
