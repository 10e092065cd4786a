import { describeNotice, label } from '@lintel/messages';
import { buildingDoubts, CHECKS, reviewerChecks } from '.';
import { factsOf } from './check';
import { box } from './testing/box';

const set = Object.assign;
const surface = (b: any, id: string) => b.block.surfaces.find((each: any) => each.id === id);
const windows = (areaM2: number) => [{ id: 'more', kind: 'window', type: 'glass', areaM2 }];
const week = (value: number) => ({ weekday: [value], saturday: ['off'], sunday: ['off'] });
const studs = (share: number, material = 'wood', spacingMm = 400) => [
  { material: 'batt-r20', thicknessMm: 140, framing: { material, share, spacingMm } },
];
const twin = (b: any, more = {}) => {
  b.building.blocks.push({ ...structuredClone(b.block), id: 'twin', ...more });
  return b.building.blocks[1];
};
const partition = (block: string, areaM2: number) => ({
  id: `to-${block}`,
  kind: 'wall',
  beyond: 'block',
  block,
  areaM2,
  openings: [],
});

/** The check, the side of the limit that raises it, the limit as worked out by hand, and how to put a value there. */
// prettier-ignore
const LIMITS: [string, 'over' | 'under' | 'from' | 'up to', number, (b: any, value: number) => unknown][] = [
  // 5% of the floor, which is more than 30% of the glass.
  ['orientations-mixed', 'over', 5, (b, m2) => (surface(b, 'wall-N').openings = windows(m2))],
  // 10 m behind 120 m² of wall.
  ['core-with-perimeter', 'over', 1200, (b, m3) => ((surface(b, 'wall-E').openings = windows(18)), (b.block.volumeM3 = m3))],
  ['core-with-perimeter', 'from', 18, (b, m2) => ((surface(b, 'wall-E').openings = windows(m2)), (b.block.volumeM3 = 2000))],
  ['storeys-merged', 'over', 150, (b, m2) => (b.space.areaM2 = m2)],
  ['placeholder-space', 'up to', 0.5, (b, m2) => (b.space.areaM2 = m2)],
  ['set-points', 'under', 18, (b, c) => b.building.schedules.push({ id: 'own', heating: week(c) })],
  ['set-points', 'over', 26, (b, c) => b.building.schedules.push({ id: 'own', cooling: week(c) })],
  ['partition-twice', 'up to', 30.6, (b, m2) => (twin(b).surfaces.push(partition('block', 30)), b.block.surfaces.push(partition('twin', m2)))],
  ['lighting-imperial', 'under', 1.5, (b, w) => (b.space.lighting.densityWPerM2 = w)],
  ['height-unusual', 'under', 200, (b, m3) => (b.block.volumeM3 = m3)],
  ['height-unusual', 'over', 700, (b, m3) => (b.block.volumeM3 = m3)],
  ['height-unusual', 'over', 3000, (b, m3) => ((b.space.type = 'atrium'), (b.block.volumeM3 = m3))],
  // A circle of 100 m² is 35.449 m around. Three quarters of that is 120 m² of wall at this volume.
  ['walls-too-few', 'over', (100 * 160) / Math.sqrt(400 * Math.PI), (b, m3) => (b.block.volumeM3 = m3)],
  ['roof-and-floor-differ', 'under', 75, (b, m2) => (surface(b, 'roof').areaM2 = m2)],
  ['floor-area-short', 'under', 75, (b, m2) => (b.space.areaM2 = m2)],
  // 70 − 30 is a quarter of 160.
  ['walls-do-not-close', 'over', 70, (b, m2) => (surface(b, 'wall-N').areaM2 = m2)],
  ['penetrations', 'over', 4.4, (b, m2) => (b.building.envelope = { penetrationsM2: m2 })],
  ['windows-large', 'over', 42, (b, m2) => (surface(b, 'wall-E').openings = windows(m2))],
  ['skylights-large', 'over', 2, (b, m2) => (surface(b, 'roof').openings = windows(m2))],
  ['u-value-imperial', 'under', 0.08, (b, u) => (b.wall.uValue = u)],
  ['u-value-imperial', 'under', 0.55, (b, u) => (b.glass.uValue = u)],
  ['framing-low', 'under', 0.19, (b, share) => (b.wall.layers = studs(share))],
  ['framing-low', 'under', 0.0037, (b, share) => (b.wall.layers = studs(share, 'steel', 500))],
  // Studs of RSI 1.19 beside batts of 3.34, and films of 0.15.
  ['u-value-nominal', 'under', 0.9 / (0.15 + 1 / (0.2 / 1.19 + 0.8 / 3.34)), (b, uValue) => set(b.wall, { uValue, layers: studs(0.2) })],
  ['insulation-too-good', 'under', 48, (b, thicknessMm) => (b.wall.layers = [{ rsi: 2, thicknessMm }])],
  ['cavity-counted', 'over', 100, (b, thicknessMm) => b.wall.layers.push({ material: 'wall-air-space', thicknessMm }, { rsi: 0.1 })],
  ['roof-barely-buried', 'under', 0.6, (b, depthM) => set(surface(b, 'roof'), { beyond: 'ground', depthM })],
  ['glass-only-u-value', 'under', 1.2, (b, u) => (b.glass.uValue = u)],
  ['glass-only-u-value', 'under', 0.7, (b, uValue) => set(b.glass, { uValue, ratedBy: 'standard' })],
  ['glass-only-shgc', 'over', 0.696, (b, shgc) => (b.glass.shgc = shgc)],
  ['glass-only-shgc', 'over', 0.609, (b, shgc) => set(b.glass, { shgc, operable: true })],
  ['door-glazed', 'over', 0.38, (b, shgc) => ((b.glass.shgc = shgc), (surface(b, 'wall-S').openings[0].kind = 'door'))],
  ['not-condensing', 'over', 0.88, (b, share) => (b.boiler.efficiency = share)],
  ['return-too-hot', 'from', 70, (b, supplyC) => ((b.boiler.firing = 'condensing'), (b.plant.reset = { supplyC }))],
  ['efficiency-unusual', 'under', 0.7, (b, efficiency) => (b.system.heating = { source: 'furnace', efficiency })],
  ['efficiency-unusual', 'over', 0.99, (b, share) => (b.boiler.efficiency = share)],
  ['water-heater-efficiency', 'under', 0.7, (b, share) => (b.water.heaters[0].efficiency = share)],
  ['water-heater-efficiency', 'under', 0.97, (b, efficiency) => set(b.water.heaters[0], { source: 'electric', efficiency })],
  ['cop-low', 'under', 1.5, (b, cop) => (b.chiller.cop = cop)],
  ['cop-high', 'over', 5.5, (b, cop) => (b.chiller.cop = cop)],
  ['cop-high', 'over', 8, (b, cop) => set(b.chiller, { cop, condenser: 'tower' })],
  ['cop-high', 'over', 1.5, (b, cop) => set(b.chiller, { cop, type: 'double-effect' })],
  ['fixture-flow-low', 'under', 3.5, (b, flowLpm) => (b.water.fixtures = [{ id: 'shower', kind: 'shower', flowLpm }])],
  ['boiler-stages', 'over', 10, (b, stages) => (b.boiler.stages = stages)],
  ['pump-efficiency', 'over', 0.85, (b, efficiency) => b.plant.pumps.push({ id: 'pump', efficiency, motorEfficiency: 1 })],
  ['heating-undersized', 'under', 8, (b, kw) => (b.boiler.capacityKw = kw)],
  ['heating-undersized', 'under', 8, (b, kw) => (b.system.heating.capacityKw = kw)],
  ['plant-oversized', 'over', 13, (b, kw) => (b.boiler.capacityKw = kw)],
  ['plant-oversized', 'over', 13, (b, kw) => (b.chiller.capacityKw = kw)],
  ['shared-plant-short', 'under', 12, (b, kw) => ((b.boiler.capacityKw = kw), (b.water.designLoadKw = 4), set(b.water.heaters[0], { source: 'indirect', plant: 'boilers' }))],
  // 31.536 GJ a year is 1 kW.
  ['service-water-short', 'under', 1, (b, kw) => (b.water.heaters[0].inputKw = kw)],
  ['cooling-season-long', 'over', 29, (b, day) => (b.system.changeover = { coolingFrom: { month: 6, day: 1 }, heatingFrom: { month: 9, day: day + Math.sign(day - 29) } })],
  ['under-cooled', 'from', 1000, (b, hours) => (b.blockResult.unmetCoolingHours = hours)],
  ['exhaust-over-outdoor-air', 'over', 100, (b, flowLps) => b.block.hvac.exhaustFans.push({ id: 'fan', flowLps })],
  ['supply-unbalanced', 'over', 550, (b, lps) => ((b.block.hvac.supplyAirLps = 500), (b.system.supplyAirLps = lps))],
  ['supply-unbalanced', 'under', 450, (b, lps) => ((b.block.hvac.supplyAirLps = 500), (b.system.supplyAirLps = lps))],
  ['supply-under-outdoor-air', 'under', 100, (b, lps) => (b.system.supplyAirLps = lps)],
  ['supply-under-outdoor-air', 'under', 50, (b, supplyAirLps) => ((b.block.hvac.units = 2), set(b.system, { supplyAirLps, type: 'fan-coil' }))],
  ['supply-under-outdoor-air', 'under', 100, (b, lps) => ((b.system.type = 'variable-volume'), (b.block.hvac.minimumAirLps = lps))],
  ['supply-temperature', 'under', 10, (b, c) => (b.system.supplyTemperature.coldestC = c)],
  ['supply-temperature', 'over', 55, (b, c) => (b.system.supplyTemperature.warmestC = c)],
  ['coil-approach', 'under', 10.3, (b, c) => (b.system.supplyTemperature.coldestC = c)],
  ['fan-pressure-low', 'under', 250, (b, pa) => (b.system.supplyFan.pressurePa = pa)],
  ['fan-pressure-low', 'under', 20, (b, pa) => ((b.system.type = 'fan-coil'), (b.system.supplyFan.pressurePa = pa))],
  ['fan-efficiency-high', 'over', 0.8, (b, share) => (b.system.supplyFan.efficiency = share)],
  // 1 m³/s at 500 Pa and 50% is 1 kW.
  ['fan-power-disagrees', 'under', 0.9, (b, powerKw) => set(b.system, { supplyAirLps: 1000, supplyFan: { powerKw, pressurePa: 500, efficiency: 0.5 } })],
  ['humidity-high', 'over', 0.3, (b, relativeHumidity) => (b.system.humidifier = { relativeHumidity })],
  ['recovery-high', 'over', 0.9, (b, sensibleEffectiveness) => (b.system.heatRecovery = { sensibleEffectiveness })],
  ['exhaust-bypasses-recovery', 'over', 25, (b, flowLps) => ((b.system.heatRecovery = {}), b.block.hvac.exhaustFans.push({ id: 'fan', flowLps }))],
];

// prettier-ignore
const FAULTS: [string, (b: any) => unknown][] = [
  ['building-type-mixed', (b) => b.block.spaces.push({ ...b.space, id: 'shop', buildingType: 'retail' })],
  ['garage-shares-block', (b) => b.block.spaces.push({ ...b.space, id: 'garage', type: 'parking-garage' })],
  ['partition-missing', (b) => twin(b, { hvac: { exhaustFans: [] } })],
  ['process-load-missing', (b) => (b.space.specialUse = 'data-processing')],
  ['process-hot-water', (b) => set(b.space, { specialUse: 'swimming-pool', hotWaterWPerPerson: 500 })],
  ['ballast-left-out', (b) => (b.space.lighting.luminaires = [{ id: 'troffer', inputW: 64 }])],
  ['batt-unframed', (b) => (b.wall.layers = [{ material: 'batt-r20' }])],
  ['mass-left-out', (b) => set(b.wall, { uValue: 0.25, layers: undefined })],
  ['chiller-recovery', (b) => (b.chiller.recovery = { share: 0 })],
  ['pump-standby', (b) => b.plant.pumps.push({ id: 'duty', powerKw: 1 }, { id: 'spare', powerKw: 1 })],
  ['ground-temperatures', (b) => b.building.waterLoops.push({ id: 'field', source: 'ground', pumps: [] })],
  ['service-water-none', (b) => (b.building.serviceWater = [])],
  ['heat-pump-alone', (b) => set(b.system, { heatPump: { cop: 3 }, heating: undefined })],
  ['night-unheated', (b) => (b.system.offHours = 'stays-off')],
  ['no-energy', (b) => (b.proposed.energyGJ.total = 0)],
  ['volume-never-varies', (b) => ((b.system.type = 'variable-volume'), set(b.block.hvac, { supplyAirLps: 500, minimumAirLps: 500 }))],
  ['perimeter-unheated', (b) => ((b.system.type = 'variable-volume'), twin(b))],
  ['fan-without-power', (b) => (b.system.supplyFan.powerKw = 0)],
  ['economizer-none', (b) => (b.system.economizer = undefined)],
  ['dual-duct', (b) => (b.system.type = 'dual-duct')],
  ['block-unventilated', (b) => (b.blockResult.outdoorAirLps = 0)],
];

function spoilt(spoil: (b: any) => unknown) {
  const made = box();
  spoil(made);
  return made;
}
const checkOf = (name: string) => CHECKS.find(({ code }) => code === `reviewer-${name}`)!;
const isRaised = (name: string, made: any) => checkOf(name).find(factsOf(made)).length > 0;
const asEdition = ({ proposed }: any, notices: any[] = [], findings: any[] = []) => ({
  zone: '6',
  proposed,
  notices,
  findings,
});

it('finds nothing in a sound building', () => {
  expect(reviewerChecks(box())).toMatchObject({ findings: [], notices: [], worksheets: [] });
});

it('has a case for every check', () => {
  const tried = new Set([...LIMITS, ...FAULTS].map(([name]) => `reviewer-${name}`));
  expect(CHECKS.filter(({ code }) => !tried.has(code))).toEqual([]);
});

it.each(LIMITS)('raises %s %s %d', (name, side, limit, put) => {
  const raised = [0.999, 1, 1.001].map((factor) =>
    isRaised(
      name,
      spoilt((b) => put(b, factor * limit)),
    ),
  );
  expect(raised).toEqual([
    side === 'under' || side === 'up to',
    side === 'from' || side === 'up to',
    side === 'over' || side === 'from',
  ]);
});

it.each(FAULTS)('raises %s', (name, spoil) => expect(isRaised(name, spoilt(spoil))).toBe(true));

it('words all that it raises, in both languages', () => {
  const past = LIMITS.map(
    ([, side, limit, put]) =>
      (b: any) =>
        put(b, limit * (side === 'under' || side === 'up to' ? 0.9 : 1.1)),
  );
  const texts = [...past, ...FAULTS.map(([, spoil]) => spoil)].map(spoilt).flatMap((made) => {
    const { findings, notices, worksheets, documents } = reviewerChecks(made);
    return (['en', 'fr'] as const).flatMap((language) => [
      ...[...notices, ...buildingDoubts(made.building, asEdition(made))].map((each) => describeNotice(each, language)),
      ...findings.map(({ rule }) => label('rule', rule, language)),
      ...worksheets.flatMap(({ rows }) => rows.map(([remark]) => label('cell', String(remark), language))),
      ...documents.map(({ id }) => label('document', id, language)),
    ]);
  });
  expect(texts.filter((text) => /\{|reviewer-|NaN|^\S+$/.test(text))).toEqual([]);
});

it('blocks under the programme, warns under any other code, and says nothing twice', () => {
  const made = spoilt((b) => (b.boiler.efficiency = 0.95));
  const { findings } = reviewerChecks(made);
  expect(findings).toMatchObject([
    { rule: 'reviewer-not-condensing', outcome: 'fail', element: 'boiler', actual: 0.95, limit: 0.88, bound: 'max' },
  ]);
  expect(buildingDoubts(made.building, asEdition(made))).toMatchObject([{ code: 'reviewer-not-condensing' }]);
  expect(buildingDoubts(made.building, asEdition(made, [], findings))).toEqual([]);

  const high = spoilt((b) => (b.chiller.cop = 12));
  expect(buildingDoubts(high.building, asEdition(high))).toMatchObject([{ code: 'reviewer-cop-high' }]);
  expect(buildingDoubts(high.building, asEdition(high, [{ code: 'necb-rating-unusual' }]))).toEqual([]);
});

it('merges like warnings, with the figures of the worst', () => {
  const made = spoilt((b) => ((b.block.volumeM3 = 800), twin(b, { volumeM3: 1000 })));
  expect(reviewerChecks(made).notices).toContainEqual({
    code: 'reviewer-height-unusual',
    figures: { count: 2, elements: 'block, twin', element: 'twin', actual: 10, limit: 7 },
  });
});

it('does not look for the missing wall of an addition', () => {
  const open = (b: any) => b.block.surfaces.splice(1, 1);
  expect(isRaised('walls-do-not-close', spoilt(open))).toBe(true);
  expect(
    isRaised(
      'walls-do-not-close',
      spoilt((b) => (open(b), (b.building.building.addition = 'alone'))),
    ),
  ).toBe(false);
});
