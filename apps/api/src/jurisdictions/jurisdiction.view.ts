import { Field, Float, ID, Int, ObjectType } from '@nestjs/graphql';
import { orRefusal } from '../graphql/refusal';

@ObjectType('Settings')
class SettingsView {
  @Field(() => String, { description: 'The edition in force, such as bcbc-9.36.' }) code!: string;
  @Field(() => Int, { nullable: true }) step?: number;
  @Field(() => Float, { nullable: true, description: 'Degree-days below 18 °C, in place of the code’s table.' })
  hdd?: number;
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

@ObjectType('Jurisdiction')
export class JurisdictionView {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => SettingsView) settings!: SettingsView;
  @Field(() => [InstalledWeatherView]) weather!: readonly InstalledWeatherView[];
}

export const JurisdictionResult = orRefusal('JurisdictionResult', JurisdictionView);
