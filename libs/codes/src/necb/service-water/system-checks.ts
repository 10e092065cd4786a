import type { ServiceWater } from '@lintel/design';
import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import { atLeast, atMost, declared, holds, judged, lacking } from '../../judging';
import type { WaterRules } from './rules';

type Pipe = NonNullable<ServiceWater['pipes']>[number];
type Declaration = keyof NonNullable<ServiceWater['declarations']>;

/** Table 6.2.3.1., mm: for runouts, then up to 1, 2 and 4 inches, then larger. The conductivities are W/(m·K). */
const PIPES = {
  upToMm: [25.4, 51, 102],
  runoutUpToMm: 51,
  conditioned: { conductivity: [0.035, 0.04], runout: 25.4, mains: [25.4, 25.4, 38.1, 38.1] },
  unconditioned: { conductivity: [0.046, 0.049], runout: 38.1, mains: [63.5, 63.5, 76.2, 88.9] },
} as const;
const SHUT_OFF_FROM_L = 100;
const BOOSTERS_UNDER_SHARE = 0.5;
const POOLS = { gasUnderKw: 117.2, coverShare: 0.9, hotAboveC: 32, coverUValue: 0.48 };

const DECLARATIONS: Readonly<Record<Declaration, readonly [rule: string, clause: string]>> = {
  plumbingCode: ['necb-plumbing-code', '6.2.1.1.'],
  efficiencyActs: ['necb-water-heater-acts', '6.4.1.2.(1)'],
  tankProtection: ['necb-tank-protection', '6.2.2.2.(2)'],
  solar: ['necb-solar-water-heating', '6.2.2.3.'],
  combinationRatings: ['necb-combination-ratings', '6.2.2.4.(2)'],
  pipeProtection: ['necb-water-pipe-protection', '6.2.3.1.(7), (8)'],
  temperatureControls: ['necb-water-temperature-controls', '6.2.4.1.'],
  shutOff: ['necb-water-shut-off', '6.2.4.2.'],
  heatTracing: ['necb-heat-tracing', '6.2.4.3.'],
  boosters: ['necb-booster-heaters', '6.2.5.1.'],
  automaticShutOff: ['necb-fixture-shut-off', '6.2.6.'],
  poolControls: ['necb-pool-controls', '6.2.7.1.'],
};

export function declaration(water: ServiceWater, name: Declaration, { edition }: WaterRules, present = false): Finding {
  const [rule, clause] = DECLARATIONS[name];
  return declared(
    { edition, rule, clause, element: water.id },
    water.declarations?.[name],
    `declarations.${name}`,
    present,
  );
}

function leastInsulationMm({ location, diameterMm, runout }: Pipe, conductivity: number): number {
  const row = PIPES[location];
  const band = PIPES.upToMm.filter((mostMm) => diameterMm > mostMm).length;
  const tableMm = runout && diameterMm <= PIPES.runoutUpToMm ? row.runout : (row.mains[band] ?? NaN);
  const [least, most] = row.conductivity;
  return (tableMm * conductivity) / Math.max(least, Math.min(most, conductivity));
}

/** Every system has some pipe to insulate, if only the first 2.4 m. */
export function pipeFindings({ id, pipes = [] }: ServiceWater, { edition }: WaterRules): Finding[] {
  const subject = { edition, clause: '6.2.3.1.', table: '6.2.3.1.', rule: 'necb-water-pipe-insulation', unit: 'mm' };
  if (pipes.length === 0) return [lacking({ ...subject, element: id }, 'pipes')];
  return pipes.map((pipe) => {
    const { conductivityWPerMK, insulationMm, location } = pipe;
    const own = { ...subject, element: pipe.id };
    if (conductivityWPerMK === undefined && insulationMm > 0) return lacking(own, 'conductivityWPerMK');
    return atLeast(own, insulationMm, leastInsulationMm(pipe, conductivityWPerMK ?? PIPES[location].conductivity[0]));
  });
}

export function fixtureFindings(
  { id, fixtures }: ServiceWater,
  { edition, showerLpm, lavatoryLpm }: WaterRules,
): Finding[] {
  const subject = { edition, rule: 'necb-fixture-flow', unit: 'L/min' };
  if (!fixtures) return [lacking({ ...subject, clause: '6.2.6.', element: id }, 'fixtures')];
  return fixtures.flatMap(({ id: element, kind, flowLpm, lavatoryUse }) => {
    if (kind === 'shower') return [atMost({ ...subject, clause: '6.2.6.1.(1)', element }, flowLpm, showerLpm)];
    const mostLpm = lavatoryLpm[lavatoryUse ?? 'public'];
    if (kind !== 'lavatory' || mostLpm === Infinity) return [];
    const own = { ...subject, clause: '6.2.6.2.(1)', element };
    // The use is asked for only where it decides.
    if (lavatoryUse || flowLpm <= mostLpm) return [atMost(own, flowLpm, mostLpm)];
    return [flowLpm <= lavatoryLpm.private ? lacking(own, 'lavatoryUse') : atMost(own, flowLpm, lavatoryLpm.private)];
  });
}

/** Controls, pools and the like, for which the trade-off index has no term. */
export function controlFindings(water: ServiceWater, hasPoolRoom: boolean, rules: WaterRules): Finding[] {
  const { heaters, pools = [], fixtures } = water;
  const storageL = sumOf(heaters, (heater) => heater.count * heater.storageL);
  const asked: Partial<Record<Declaration, boolean>> = {
    plumbingCode: true,
    tankProtection: heaters.some(
      ({ source, storageL }) => storageL > 0 && (source === 'indirect' || source === 'purchased'),
    ),
    solar: true,
    combinationRatings: heaters.some(({ combination }) => combination),
    temperatureControls: storageL > 0,
    shutOff: storageL >= SHUT_OFF_FROM_L,
    heatTracing: true,
    automaticShutOff: fixtures?.some(({ kind }) => kind === 'shower' || kind === 'lavatory') ?? true,
    poolControls: pools.length > 0 || hasPoolRoom,
  };
  return [
    ...(Object.keys(asked) as Declaration[])
      .filter((name) => asked[name])
      .map((name) => declaration(water, name, rules, name === 'poolControls' && pools.length > 0)),
    boosterFinding(water, rules),
    ...pools.flatMap((pool) => poolFindings(pool, rules)),
  ];
}

function boosterFinding(water: ServiceWater, rules: WaterRules): Finding {
  const { id, hotFlowShare, boosters } = water;
  const [rule, clause] = DECLARATIONS.boosters;
  const subject = { edition: rules.edition, rule, clause, element: id };
  if (hotFlowShare === undefined) return declaration(water, 'boosters', rules);
  if (hotFlowShare === 0 || hotFlowShare >= BOOSTERS_UNDER_SHARE) return judged(subject, 'not-applicable');
  return boosters === undefined ? lacking(subject, 'boosters') : holds(subject, boosters);
}

function poolFindings(
  pool: NonNullable<ServiceWater['pools']>[number],
  { edition, poolEfficiency }: WaterRules,
): Finding[] {
  const { id: element, fuel, inputKw = 0, efficiency, outdoors, waterC, coverShare, coverUValue } = pool;
  const listed = fuel === 'oil' || ((fuel === 'natural-gas' || fuel === 'propane') && inputKw < POOLS.gasUnderKw);
  const heater = { edition, element, clause: '6.2.2.1.(1)', table: '6.2.2.1.', rule: 'necb-pool-heater', unit: '%' };
  const cover = { edition, element, clause: '6.2.7.2.(1)', rule: 'necb-pool-cover', unit: '%' };
  const insulation = { edition, element, clause: '6.2.7.2.(2)', rule: 'necb-pool-cover-u-value', unit: 'W/(m²·K)' };
  return [
    ...(listed
      ? [
          atLeast(
            heater,
            efficiency && 100 * efficiency,
            100 * poolEfficiency[fuel === 'oil' ? 'oil' : 'gas'],
            'efficiency',
          ),
        ]
      : []),
    ...(outdoors ? [atLeast(cover, coverShare && 100 * coverShare, 100 * POOLS.coverShare, 'coverShare')] : []),
    ...(outdoors && waterC > POOLS.hotAboveC
      ? [atMost(insulation, coverUValue, POOLS.coverUValue, 'coverUValue')]
      : []),
  ];
}
