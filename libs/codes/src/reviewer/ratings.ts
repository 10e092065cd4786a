import type { AirHeater, Boiler, Chiller, Pump } from '@lintel/design';
import { coolingCop, heatingCop, running, thermalEfficiency } from '../building';
import { exact } from '../judging';
import { each, outside, over, under, type Check, type Facts, type Hit } from './check';

const CONDENSES_ABOVE = 0.88;
const CONDENSES_BELOW_C = 54;
// No source gives these bounds. They only decide when a reviewer is asked to look.
const COP = { least: 1.5, most: 8, mostOnAir: 5.5, mostByHeat: 1.5 };
const BURNER = { least: 0.7, most: 0.99 };
const LEAST_FLOW_LPM = { shower: 3.5, lavatory: 1, 'other-faucet': 1, other: 0 };

interface Burner {
  readonly id: string;
  readonly efficiency?: number;
}

const BY_HEAT: readonly Chiller['type'][] = ['single-effect', 'double-effect', 'direct-fired'];

export const RATINGS: readonly Check[] = [
  {
    code: 'reviewer-not-condensing',
    section: '4.2.5',
    severity: 'blocks',
    anyCode: true,
    find: (facts) =>
      boilersOf(facts)
        .filter(({ source, firing }) => source === 'fuel' && firing !== 'condensing')
        .flatMap((boiler) => over(boiler.id, thermalEfficiency(boiler, 'boiler'), CONDENSES_ABOVE)),
  },
  {
    code: 'reviewer-return-too-hot',
    section: '4.2.5',
    severity: 'warns',
    anyCode: true,
    find: ({ building }) =>
      building.heatingPlants.flatMap(({ id, boilers, supplyC, reset, dropK }) => {
        const condensing = running(boilers).some(({ source, firing }) => source === 'fuel' && firing === 'condensing');
        const actual = exact(Math.min(supplyC, reset?.supplyC ?? supplyC) - dropK);
        return condensing && actual >= CONDENSES_BELOW_C ? { element: id, actual, limit: CONDENSES_BELOW_C } : [];
      }),
  },
  {
    code: 'reviewer-efficiency-unusual',
    section: '5.1.1',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      burnersOf(facts).flatMap(({ id, efficiency }) => outside(id, efficiency, BURNER.least, BURNER.most)),
  },
  {
    code: 'reviewer-water-heater-efficiency',
    section: '4.1.1',
    severity: 'warns',
    anyCode: true,
    find: ({ building }) =>
      building.serviceWater
        .flatMap(({ heaters }) => running(heaters))
        .flatMap(({ id, source, efficiency }) => [
          ...(source === 'fuel' ? outside(id, efficiency, BURNER.least, BURNER.most) : []),
          ...(source === 'electric' ? under(id, efficiency, 0.97) : []),
        ]),
  },
  {
    code: 'reviewer-cop-low',
    section: '4.3.1',
    severity: 'warns',
    anyCode: true,
    find: (facts) => compressorsOf(facts).flatMap(({ id, cop }) => under(id, cop, COP.least)),
  },
  {
    code: 'reviewer-cop-high',
    section: '5.3.2',
    severity: 'warns',
    anyCode: true,
    saidBy: ['necb-rating-unusual'],
    find: (facts) => [
      ...compressorsOf(facts).flatMap(({ id, cop, onAir }) => over(id, cop, onAir ? COP.mostOnAir : COP.most)),
      ...chillersOf(facts).flatMap(({ id, type, cop }) =>
        BY_HEAT.includes(type) ? over(id, cop, COP.mostByHeat) : [],
      ),
    ],
  },
  {
    code: 'reviewer-fixture-flow-low',
    section: '3.6.3',
    severity: 'warns',
    anyCode: true,
    find: ({ building }) =>
      building.serviceWater
        .flatMap(({ fixtures = [] }) => fixtures)
        .flatMap(({ id, kind, flowLpm }) => under(id, flowLpm, LEAST_FLOW_LPM[kind])),
  },
  {
    code: 'reviewer-boiler-stages',
    section: '1.5',
    severity: 'blocks',
    find: (facts) => boilersOf(facts).flatMap(({ id, stages }) => over(id, stages, 10)),
  },
  {
    code: 'reviewer-chiller-recovery',
    section: '4.3.4',
    severity: 'blocks',
    find: (facts) =>
      each(
        chillersOf(facts).filter(
          ({ type, recovery }) => recovery && (recovery.share === 0 || type === 'purchased' || BY_HEAT.includes(type)),
        ),
      ),
  },
  {
    code: 'reviewer-pump-efficiency',
    section: '4.7',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      circuitsOf(facts)
        .flat()
        .flatMap(({ id, powerKw, efficiency, motorEfficiency }) =>
          powerKw === undefined ? over(id, efficiency * motorEfficiency, 0.85) : [],
        ),
  },
  { code: 'reviewer-pump-standby', section: '4.7', severity: 'warns', find: twinPumps },
  {
    code: 'reviewer-ground-temperatures',
    section: '4.6.1',
    severity: 'warns',
    find: ({ building }) =>
      each(building.waterLoops.filter(({ source, temperaturesC }) => source !== 'boiler-and-tower' && !temperaturesC)),
  },
];

function boilersOf({ building }: Facts): Boiler[] {
  return building.heatingPlants.flatMap(({ boilers }) => running(boilers));
}

function chillersOf({ building }: Facts): Chiller[] {
  return building.coolingPlants.flatMap(({ chillers }) => running(chillers));
}

function burnersOf(facts: Facts): Burner[] {
  const furnaces = (id: string, heaters: readonly (AirHeater | undefined)[]): Burner[] =>
    heaters.flatMap((heater) =>
      heater?.source === 'furnace' ? { ...heater, id, efficiency: thermalEfficiency(heater, 'furnace') } : [],
    );
  return [
    ...boilersOf(facts).flatMap((boiler) =>
      boiler.source === 'fuel' ? { ...boiler, efficiency: thermalEfficiency(boiler, 'boiler') } : [],
    ),
    ...facts.building.airSystems.flatMap(({ id, preheat, heating }) => furnaces(id, [preheat, heating])),
    ...facts.blocks.flatMap(({ id, hvac }) => furnaces(id, [hvac.baseboards, hvac.reheat])),
  ];
}

function compressorsOf(facts: Facts): { id: string; cop?: number; onAir: boolean }[] {
  return [
    ...facts.building.airSystems.flatMap(({ id, cooling, heatPump }) => [
      ...(cooling?.source === 'direct-expansion' ? [{ id, cop: coolingCop(cooling), onAir: !cooling.waterLoop }] : []),
      ...(heatPump ? [{ id, cop: heatingCop(heatPump), onAir: !heatPump.waterLoop }] : []),
    ]),
    ...boilersOf(facts).flatMap(({ id, source, cop, waterLoop }) =>
      source === 'heat-pump' ? { id, cop, onAir: !waterLoop } : [],
    ),
    ...chillersOf(facts).flatMap(({ id, type, cop, condenser }) =>
      type === 'purchased' || BY_HEAT.includes(type) ? [] : { id, cop, onAir: condenser === 'air' },
    ),
  ];
}

function circuitsOf({ building: { heatingPlants, coolingPlants, waterLoops } }: Facts): (readonly Pump[])[] {
  const towers = [...coolingPlants, ...waterLoops].flatMap(({ tower }) => tower ?? []);
  return [...heatingPlants, ...coolingPlants, ...waterLoops, ...towers].map(({ pumps }) => pumps);
}

/** Like pumps that each carry the whole flow are a duty and a standby. */
function twinPumps(facts: Facts): Hit[] {
  const alike = (a: Pump, b: Pump): boolean =>
    (a.flowLps ?? b.flowLps) === undefined && a.headKpa === b.headKpa && a.powerKw === b.powerKw;
  return circuitsOf(facts).flatMap((pumps) =>
    each(pumps.filter((pump, i) => pumps.slice(0, i).some((before) => alike(before, pump)))),
  );
}
