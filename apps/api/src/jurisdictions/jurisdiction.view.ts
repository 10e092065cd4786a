import { Field, Float, ID, Int, ObjectType } from '@nestjs/graphql';
import { orRefusal } from '../graphql/refusal';

@ObjectType({ isAbstract: true })
class RequirementsView {
  @Field(() => String, { description: 'The edition, such as bcbc-9.36.' }) code!: string;
  @Field(() => String, { nullable: true, description: 'Null for the edition’s default.' }) path?: string;
  @Field(() => [String], { nullable: true, description: 'What a designer may choose in place of path. Null for none.' })
  otherPaths?: readonly string[];
  @Field(() => Int, { nullable: true }) step?: number;
  @Field(() => Int, { nullable: true }) zeroCarbonLevel?: number;
  @Field(() => Float, { nullable: true, description: 'Degree-days below 18 °C, in place of the code’s table.' })
  hdd?: number;
}

@ObjectType('DatedRequirements')
class DatedRequirementsView extends RequirementsView {
  @Field(() => String, { description: 'The first day in force, such as 2027-01-01.' }) from!: string;
}

@ObjectType('BuildingRequirements')
class BuildingRequirementsView extends RequirementsView {}

@ObjectType('DatedBuildingRequirements')
class DatedBuildingRequirementsView {
  @Field(() => String, { description: 'The first day in force, such as 2027-01-01.' }) from!: string;
  @Field(() => String, { nullable: true, description: 'Null where the separate requirements end.' }) code?: string;
  @Field(() => String, { nullable: true }) path?: string;
  @Field(() => [String], { nullable: true, description: 'What a designer may choose in place of path. Null for none.' })
  otherPaths?: readonly string[];
  @Field(() => Int, { nullable: true, description: 'The tier.' }) step?: number;
  @Field(() => Float, { nullable: true }) hdd?: number;
}

@ObjectType('Settings', { description: 'Its code, path, step, zeroCarbonLevel and hdd are those in force today.' })
export class SettingsView extends RequirementsView {
  @Field(() => [DatedRequirementsView], { description: 'Every change of requirements, past and to come.' })
  schedule!: readonly DatedRequirementsView[];
  @Field(() => BuildingRequirementsView, {
    nullable: true,
    description: 'For large buildings today. If null, they are taken only where code is an edition for them.',
  })
  buildings?: BuildingRequirementsView;
  @Field(() => [DatedBuildingRequirementsView], { description: 'Every change of those, past and to come.' })
  buildingSchedule!: readonly DatedBuildingRequirementsView[];
  @Field(() => String) timeZone!: string;
  @Field(() => Boolean, { description: 'Whether a second official must sign.' }) secondSignature!: boolean;
  @Field(() => Boolean, { description: 'Whether a run on an estimated year may be approved.' })
  allowEstimatedWeather!: boolean;
}

@ObjectType('InstalledWeather')
class InstalledWeatherView {
  @Field(() => String, { description: 'Of the parsed year. This is what a run pins.' }) hash!: string;
  @Field(() => String) station!: string;
  @Field(() => String) province!: string;
  @Field(() => Float) latitudeDeg!: number;
  @Field(() => Float) longitudeDeg!: number;
  @Field(() => String) source!: string;
}

@ObjectType('AdoptedTables')
class AdoptedTablesView {
  @Field(() => String, { description: 'The edition that they serve.' }) code!: string;
  @Field(() => String, { description: 'Of the parsed tables. This is what a run pins.' }) hash!: string;
  @Field(() => String) source!: string;
  @Field(() => Boolean, { description: 'No run on fictitious tables can be approved.' }) fictitious!: boolean;
  @Field(() => [String], { description: 'The tables that hold any figure.' }) names!: readonly string[];
}

@ObjectType('Jurisdiction')
export class JurisdictionView {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => SettingsView) settings!: SettingsView;
  @Field(() => [InstalledWeatherView]) weather!: readonly InstalledWeatherView[];
  @Field(() => [AdoptedTablesView]) tables!: readonly AdoptedTablesView[];
}

export const JurisdictionResult = orRefusal('JurisdictionResult', JurisdictionView);
