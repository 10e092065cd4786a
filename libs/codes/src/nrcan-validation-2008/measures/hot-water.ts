import type { Building, BuildingType, DrainWaterRecovery, ServiceWater } from '@lintel/design';
import type { Finding } from '../../assessment';
import { running, type ModelledBuilding } from '../../building';
import { byId, sumOf } from '../../collections';
import { atMost } from '../../judging';
import { bySection, cite, CODED, sheet, withLoads, type Adjusted, type Refusal, type Row } from '../guide';

const LOW_FLOW = '3.6.3';
const DRAIN = 'Appendix F';
const CODE_LPM = { shower: 9.5, lavatory: 8.3, 'other-faucet': 8.3, other: 8.3 } as const;
const LODGING: readonly BuildingType[] = ['multi-unit-residential', 'hotel', 'motel'];
/** Table F-1, for up to 2, 4 and 6 washrooms on each exchanger, and for more. */
const MOST_SAVED = {
  'both-streams': [0.617, 0.56, 0.447, 0.18],
  'cold-water': [0.467, 0.424, 0.334, 0.136],
  'heater-feed': [0.466, 0.423, 0.333, 0.136],
} as const;
const CENTRAL = 3;
const UNTESTED = { distributed: 0.5, central: 0.25 };
const UNBALANCED = 0.75;

/** The MNECB limits these flows, and the programme asks for its mandatory provisions. */
export function fixtureFindings(systems: readonly ServiceWater[]): Finding[] {
  return systems
    .flatMap(({ fixtures = [] }) => fixtures)
    .filter(({ kind }) => kind === 'shower' || kind === 'lavatory')
    .map(({ id, kind, flowLpm }) =>
      atMost({ rule: 'nrcan-fixture-flow', element: id, unit: 'L/min', ...cite(LOW_FLOW) }, flowLpm, CODE_LPM[kind]),
    );
}

/** For the proposed building. Each kind's share of the load follows the code's flows, never the design's. */
export function withLowFlow(model: ModelledBuilding, bySpaceFunction: boolean): Adjusted {
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const left = new Map<string | undefined, number>();
  for (const { id, fixtures = [] } of model.serviceWater) {
    const codeLpm = sumOf(fixtures, ({ kind, count }) => count * CODE_LPM[kind]);
    const kinds = (['shower', 'lavatory', 'other-faucet'] as const).flatMap((kind) => {
      const some = fixtures.filter((fixture) => fixture.kind === kind);
      const count = sumOf(some, (fixture) => fixture.count);
      if (count === 0) return [];
      const meanLpm = sumOf(some, (fixture) => fixture.count * fixture.flowLpm) / count;
      const share = (count * CODE_LPM[kind]) / codeLpm;
      return [{ kind, count, meanLpm, share, saving: share * (1 - meanLpm / CODE_LPM[kind]) }];
    });
    const saving = sumOf(kinds, (kind) => kind.saving);
    if (saving <= 1e-9) continue;
    if (!bySpaceFunction) {
      refusals.push({ element: id, reason: 'by-building-type', section: LOW_FLOW, claimed: true });
      continue;
    }
    left.set(id, 1 - saving);
    for (const { kind, count, meanLpm, share, saving: own } of kinds)
      rows.push([id, kind, count, CODE_LPM[kind], meanLpm, 100 * share, 100 * own]);
  }
  const flows = [
    ['reference', 'L/min'],
    ['proposed', 'L/min'],
    ['load-share', '%'],
    ['saving', '%'],
  ] as const;
  return {
    building: withLoads(model, LOW_FLOW, ({ loads }, block) => {
      const share = left.get(block.serviceWater ?? model.serviceWater[0]?.id);
      return share === undefined ? undefined : { hotWaterW: share * loads.hotWaterW };
    }),
    refusals,
    sheets: sheet('low-flow', LOW_FLOW, ['system', ['fixture', CODED], 'count', ...flows], rows),
  };
}

/** For the proposed building. `design` still has the exchangers, which no model keeps. */
export function withDrainWaterRecovery(model: ModelledBuilding, design: Pick<Building, 'serviceWater'>): Adjusted {
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const termsOf = LODGING.includes(model.building.type) ? byWashrooms : byFixtures;
  const entered = byId(design.serviceWater);
  const serviceWater = model.serviceWater.map((system) => {
    const recoveredShare = sumOf(entered.get(system.id)?.drainWaterRecovery ?? [], (unit) => {
      const terms = termsOf(unit, system);
      if (typeof terms === 'string') {
        refusals.push({ element: unit.id, reason: terms, section: DRAIN, claimed: true });
        return 0;
      }
      const saving = terms.share * terms.effectiveness * terms.plumbing;
      rows.push([unit.id, 100 * terms.share, terms.effectiveness, terms.plumbing, 100 * saving]);
      return saving;
    });
    return recoveredShare > 0 ? bySection(DRAIN, system, { recoveredShare }) : system;
  });
  const columns = ['exchanger', ['load-share', '%'], 'effectiveness', 'plumbing', ['saving', '%']] as const;
  return { building: { ...model, serviceWater }, refusals, sheets: sheet('drain-water', DRAIN, columns, rows) };
}

/** For the proposed building: a tankless heater of 100 %, on the same fuel, leads at the recovered rate (4.2.7). */
export function withFlueGasToWater(model: ModelledBuilding): Adjusted {
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const plants = byId(model.heatingPlants);
  const serviceWater = model.serviceWater.map((system): ServiceWater => {
    const { id, heaters, flueGasRecoveryKw: inputKw } = system;
    if (!inputKw) return system;
    const [lead] = running(heaters);
    const [burner] = lead?.source === 'indirect' ? running(plants.get(lead.plant)?.boilers ?? []) : [lead];
    if (burner?.source !== 'fuel') {
      refusals.push({ element: id, reason: 'no-flue', section: '4.2.7', claimed: true });
      return system;
    }
    rows.push([id, inputKw]);
    const rating = { source: 'fuel', fuel: burner.fuel, inputKw, efficiency: 1, storageL: 0, standbyLossW: 0 } as const;
    const coil = bySection('4.2.7', { id: `${id}:flue-gas`, count: 1, standby: false, ...rating }, rating);
    return { ...system, heaters: [coil, ...heaters] };
  });
  const sheets = sheet('flue-to-water', '4.2.7', ['system', ['power', 'kW']], rows);
  return { building: { ...model, serviceWater }, refusals, sheets };
}

type Terms = Readonly<Record<'share' | 'effectiveness' | 'plumbing', number>>;

function byWashrooms(unit: DrainWaterRecovery, { washrooms: all }: ServiceWater): Terms | string {
  const { washrooms, units, preheats, testedEffectiveness } = unit;
  if (!washrooms || !all) return 'washrooms-not-counted';
  const column = Math.min(CENTRAL, Math.ceil(washrooms / units / 2) - 1);
  return {
    share: washrooms / all,
    effectiveness: testedEffectiveness ?? UNTESTED[column === CENTRAL ? 'central' : 'distributed'],
    plumbing: MOST_SAVED[preheats][column] ?? 0,
  };
}

function byFixtures(unit: DrainWaterRecovery, { fixtures = [] }: ServiceWater): Terms | string {
  const peakLph = (some: typeof fixtures): number => sumOf(some, (each) => each.count * (each.peakHotWaterLph ?? NaN));
  const share = peakLph(fixtures.filter(({ drainsTo }) => drainsTo === unit.id)) / peakLph(fixtures);
  if (!(share > 0)) return 'fixtures-not-counted';
  return {
    share,
    effectiveness: unit.testedEffectiveness ?? UNTESTED.distributed,
    plumbing: unit.preheats === 'both-streams' ? 1 : UNBALANCED,
  };
}
