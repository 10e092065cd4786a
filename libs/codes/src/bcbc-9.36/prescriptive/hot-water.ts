import type { House, WaterHeater } from '@lintel/design';
import type { Finding } from '../../assessment';
import type { CoverageRow } from '../../edition';
import { poolHeaterRow, waterHeaterRow, type WaterHeaterSize } from '../tables/equipment-minimums';
import { outcomeOf } from '../../verdict';
import { holds, lacking } from './check';
import { declared, heatersOf } from './checklist';
import { ratingFindings } from './ratings';

const TABLE = { clause: '9.36.4.2.(1)', table: 'Table 9.36.4.2.' };

export const HOT_WATER_COVERAGE: readonly CoverageRow[] = [
  ['9.36.4.2.(1), (3)', 'calculated', 'Efficiency and location of water heaters and pool heaters'],
];

export function* hotWaterFindings(house: House): Iterable<Finding> {
  for (const heater of house.hotWater.heaters) {
    yield* efficiencyFindings(house, heater);
    const indoors = heater.location !== 'unheated' || heater.mustBeOutdoors === true;
    yield holds({ rule: 'water-heater-indoors', element: heater.id, clause: '9.36.4.2.(3)' }, indoors);
  }
  for (const { id: element, fuel, inputKw, efficiency } of house.poolHeaters ?? []) {
    const row = poolHeaterRow(fuel, inputKw);
    yield* row
      ? ratingFindings(row, { thermal: efficiency }, { ...TABLE, element })
      : [declared(house, 'necbEquipment', element)];
  }
}

function efficiencyFindings(house: House, heater: WaterHeater): Finding[] {
  const { id: element, kind, fuel, volumeL } = heater;
  // The burner of a combo is judged with the heating.
  if (kind === 'combo') {
    const shared = heatersOf(house).some((source) => ['combo', 'integrated', 'boiler'].includes(source.kind));
    if (!shared) return [declared(house, 'necbEquipment', element)];
    return volumeL > 0 ? [declared(house, 'unlistedTanks', element)] : [];
  }
  if (kind === 'storage' && volumeL === 0) return [lacking({ ...TABLE, rule: 'water-heater-row', element }, 'volumeL')];
  const ratings = { [heater.rating]: heater.efficiency, standby: heater.standbyLossW, ...heater.ratings };
  const at = (size: WaterHeaterSize): Finding[] => {
    const row = waterHeaterRow(heater, size);
    if (row) return ratingFindings(row, ratings, { ...TABLE, element });
    return [declared(house, fuel === 'electricity' ? 'unlistedTanks' : 'necbEquipment', element)];
  };

  // A size that is left out matters only if the outcome differs between the household rows that it could select.
  const [laxest, strictest] = sizeRange(heater);
  const [lax, strict] = [at(laxest), at(strictest)];
  if (outcomeOf(lax) === outcomeOf(strict)) return outcomeOf(lax) === 'does-not-comply' ? lax : strict;
  const sizes = Object.keys(laxest) as (keyof WaterHeaterSize)[];
  const rowAt = (size: WaterHeaterSize): string => JSON.stringify(waterHeaterRow(heater, size));
  const missing = sizes.filter((name) => rowAt({ ...laxest, [name]: strictest[name] }) !== rowAt(laxest));
  return [lacking({ ...TABLE, rule: 'water-heater-row', element }, missing.join(', '))];
}

function sizeRange({
  kind,
  fuel,
  inputKw,
  firstHourRatingL,
  maxFlowLPerMin,
}: WaterHeater): [WaterHeaterSize, WaterHeaterSize] {
  const largestKw = kind === 'storage' && fuel !== 'electricity' ? 30.5 : 0;
  return [
    { inputKw: inputKw ?? 0, firstHourRatingL: firstHourRatingL ?? 0, maxFlowLPerMin: maxFlowLPerMin ?? 0 },
    {
      inputKw: inputKw ?? largestKw,
      firstHourRatingL: firstHourRatingL ?? Infinity,
      maxFlowLPerMin: maxFlowLPerMin ?? Infinity,
    },
  ];
}
