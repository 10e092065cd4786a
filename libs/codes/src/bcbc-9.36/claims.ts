import type { House, Notice } from '@lintel/design';

/** 9.36.3.9.(3). */
const COLD = { januaryBelowC: -10, testC: -25 };

/** Entries that are modelled as given, but can favour the design, so that an official should see their support. */
export function claimNotices(house: House, januaryC: number, designCoolingW: number): Notice[] {
  return [
    ...unusualValues(house),
    ...equipmentClaims(house, designCoolingW),
    ...(januaryC < COLD.januaryBelowC ? coldWeatherClaims(house) : []),
  ];
}

function unusualValues({ site, building, airtightness }: House): Notice[] {
  const { heightM, storeys, thermalMass } = building;
  const { flowExponent, basis, leakShares } = airtightness;
  const outside = (value: number, least: number, most: number): boolean => value < least || value > most;
  const values: [field: string, value: string | number | undefined, unusual: boolean][] = [
    ['site.terrain', site.terrain, site.terrain === 'urban'],
    ['site.shielding', site.shielding, site.shielding === 'very-heavy' || site.shielding === 'complete'],
    ['site.soil', site.soil, site.soil !== 'normal'],
    ['site.waterTableDepthM', site.waterTableDepthM, site.waterTableDepthM < 3],
    ['building.thermalMass', thermalMass, thermalMass !== 'light'],
    // The lowest storey may be half sunk.
    ['building.heightM', heightM, outside(heightM ?? 0, 2 * storeys - 1, 4 * storeys + 3)],
    ['airtightness.flowExponent', flowExponent, basis !== 'tested' && outside(flowExponent, 0.6, 0.75)],
    ['airtightness.leakShares.ceiling', leakShares.ceiling, outside(leakShares.ceiling, 0.1, 0.4)],
    ['airtightness.leakShares.floor', leakShares.floor, outside(leakShares.floor, 0.1, 0.4)],
  ];
  return values.flatMap(([field, value, unusual]) =>
    unusual && value !== undefined ? [{ code: 'value-needs-support', figures: { field, value } }] : [],
  );
}

function* equipmentClaims({ heating, cooling, hotWater }: House, designCoolingW: number): Iterable<Notice> {
  const automatic = heating.supplementary.filter(({ control }) => control === 'automatic');
  for (const unit of [heating.system, heating.heatPump, ...automatic, cooling]) {
    if (!unit?.partLoad) continue;
    const factor = Math.max(...unit.partLoad.map((point) => point.factor));
    yield { code: 'part-load-entered', figures: { element: unit.id, factor } };
  }
  if (cooling?.capacityKw !== undefined && 1000 * cooling.capacityKw < designCoolingW / 2) {
    yield { code: 'cooling-small', figures: { capacityKw: cooling.capacityKw } };
  }
  for (const { id, location } of hotWater.heaters) {
    if (location === 'unheated') yield { code: 'water-heater-unheated', figures: { element: id } };
  }
}

function* coldWeatherClaims({ heating: { heatPump }, ventilation }: House): Iterable<Notice> {
  if (heatPump?.source === 'air' && heatPump.cutoff === 'none') {
    yield { code: 'heat-pump-never-stops', figures: { element: heatPump.id } };
  }
  for (const { id, role, heatRecovery } of ventilation.ventilators) {
    if (role === 'principal' && heatRecovery?.every(({ outdoorC }) => outdoorC > COLD.testC)) {
      yield { code: 'hrv-cold-point-missing', figures: { element: id } };
    }
  }
}
