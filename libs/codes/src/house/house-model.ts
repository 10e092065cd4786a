import { HOURS_PER_YEAR } from '@lintel/climate';
import type { AirYear, Model, Outdoors, Zone } from '@lintel/simulation';
import { unheatedAirflow } from './air';
import type { Conditions } from './conditions';
import { floorAboveWK } from './heat-loss';
import type { WaterHeating } from './hot-water';
import type { Shell } from './shell';
import { heightOf, isHeatedBasement, LIVING, type Space } from './spaces';
import { aperturesOf, groundSurfaceOf, massOf, opaqueSurfacesOf } from './surfaces';

/** BCBC 9.36.5.5.(3) and MNECH 4.3. */
const GROUND_REFLECTANCE = { bare: 0.3, snow: 0.7 };
const RADIANT_SHARE = 0.5;
/** A day is in the heating season when the fortnight around it is colder than this. */
const HEATING_SEASON_BELOW_C = 15;

/** The house as zones for the heat balance. */
export function houseModel(shell: Shell, conditions: Conditions, air: AirYear, water: WaterHeating): Model {
  const { house, spaces, outdoors } = shell;
  const { bare, snow } = GROUND_REFLECTANCE;
  const groundReflectance = new Float64Array(HOURS_PER_YEAR);
  const { snowCover } = outdoors.weather;
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) groundReflectance[hour] = snowCover[hour] ? snow : bare;
  return {
    terrain: house.site.terrain,
    groundReflectance,
    zones: spaces.map((space) => ({
      ...fabricOf(space, shell),
      ...flowsOf(space, shell, conditions, air, water),
      ...controlsOf(space, shell, conditions),
    })),
    couplings: spaces.slice(1).map((space) => ({ zones: [LIVING, space.id], conductanceWK: floorAboveWK(space) })),
  };
}

function fabricOf(
  space: Space,
  { house, panels, ground }: Shell,
): Pick<Zone, 'id' | 'volumeM3' | 'midHeightM' | 'surfaces' | 'windows'> {
  const own = panels.filter((panel) => panel.space === space.id);
  return {
    id: space.id,
    volumeM3: space.volumeM3,
    midHeightM: space.id === LIVING ? heightOf(house) / 2 : 0.5,
    windows: aperturesOf(own),
    surfaces: [
      ...opaqueSurfacesOf(own, house),
      ...ground.filter((contact) => contact.space === space.id).map(groundSurfaceOf),
      ...massOf(space, house),
    ],
  };
}

function flowsOf(
  space: Space,
  { spaces, outdoors }: Shell,
  conditions: Conditions,
  air: AirYear,
  water: WaterHeating,
): Pick<Zone, 'outdoorAirM3s' | 'convectiveGainW' | 'radiantGainW'> {
  const basementsM2 = spaces.reduce((sum, each) => sum + (isHeatedBasement(each) ? each.floorAreaM2 : 0), 0);
  const shareOf = (inBasement: number): number => {
    if (space.id === LIVING) return basementsM2 > 0 ? 1 - inBasement : 1;
    return isHeatedBasement(space) ? (inBasement * space.floorAreaM2) / basementsM2 : 0;
  };
  const gainsW = Float64Array.from(conditions.internalGainsW, (watts) => watts * shareOf(conditions.basementGainShare));
  const tanksW = water.gainW.living * shareOf(0) + water.gainW.basement * shareOf(1);
  const { stillM3s, perWind } = unheatedAirflow(space);
  const { airShare } = space;

  const outdoorAirM3s = new Float64Array(HOURS_PER_YEAR);
  const convectiveGainW = new Float64Array(HOURS_PER_YEAR);
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    outdoorAirM3s[hour] = airShare * air.effectiveM3s[hour]! + stillM3s + perWind * outdoors.windMs[hour]!;
    convectiveGainW[hour] = (1 - RADIANT_SHARE) * gainsW[hour % 24]! + tanksW + airShare * air.fanHeatW[hour]!;
  }
  return { outdoorAirM3s, convectiveGainW, radiantGainW: gainsW.map((watts) => RADIANT_SHARE * watts) };
}

/** In the heating season surplus heat is vented. Outside it, a cooled space keeps its windows shut. */
function controlsOf(
  space: Space,
  { house, outdoors }: Shell,
  conditions: Conditions,
): Pick<Zone, 'heatingC' | 'coolingC' | 'ventAboveC'> {
  if (!space.heated) return {};
  const heatingC = conditions.heatingC[space.kind];
  const cooled =
    house.cooling && (space.kind === 'living' || (space.kind === 'basement' && house.cooling.servesBasement));
  if (!cooled) return { heatingC, ventAboveC: conditions.ventAboveC };

  const coolingC = new Float64Array(HOURS_PER_YEAR).fill(Infinity);
  const ventAboveC = new Float64Array(HOURS_PER_YEAR).fill(Infinity);
  for (let day = 0; day < 365; day++) {
    if (inHeatingSeason(outdoors, day)) ventAboveC.fill(conditions.ventAboveC, 24 * day, 24 * (day + 1));
    else coolingC.fill(conditions.coolingC, 24 * day, 24 * (day + 1));
  }
  return { heatingC, coolingC, ventAboveC };
}

function inHeatingSeason({ dailyAirC }: Outdoors, day: number): boolean {
  let sum = 0;
  for (let offset = -7; offset <= 7; offset++) sum += dailyAirC[(day + offset + 365) % 365]!;
  return sum / 15 < HEATING_SEASON_BELOW_C;
}
