import { envelopeOf, uValueOf, type AirHeater, type Building, type EnvelopeSurface } from '@lintel/design';
import { coolingCop, thermalEfficiency, waterHeaterEfficiency } from '../building/ratings';
import { measureOf, type Measure, type Touched } from './measure';
import { edits, type Path } from './patch';

const U_VALUES = { walls: [0.24, 0.18], roofs: [0.16, 0.12], floors: [0.14], windows: [1.6, 1.2], doors: [1.6] };
const LIGHTING_CUT_PERCENT = [15, 30];
const CONDENSING_PERCENT = 94;
const COOLING_COP = 3.8;
const RECOVERY_PERCENT = 70;

type Burner = Pick<AirHeater, 'fuel' | 'efficiency' | 'afue' | 'combustionEfficiency'>;

const burnsGas = ({ fuel }: Pick<Burner, 'fuel'>): boolean => fuel === 'natural-gas' || fuel === 'propane';

/** Every kind of change that would improve on a large building. Existing parts, and figures left out, stay as they are. */
export function buildingMeasures(building: Building): Measure[] {
  const envelope = envelopeOf(building);
  return [
    ...(['wall', 'roof', 'floor'] as const).map((role) => insulation(building, envelope, role)),
    ...(['window', 'door'] as const).map((kind) => products(building, envelope, kind)),
    ...[lighting, burners, cooling, heatRecovery, waterHeaters].map((measure) => measure(building)),
  ].filter((measure) => measure.length > 0);
}

const isExisting = ({ surface, encloses }: EnvelopeSurface): boolean => surface.existing || encloses.existing;

/** An assembly goes with the first place that uses it, so that no two measures edit one. */
function insulation(building: Building, envelope: readonly EnvelopeSurface[], role: EnvelopeSurface['role']): Measure {
  const fixed = new Set(envelope.filter(isExisting).map(({ surface }) => surface.assembly));
  const above = envelope.filter(({ exposure }) => exposure !== 'ground');
  const firstUse = new Map(above.toReversed().map((use) => [use.surface.assembly, use]));
  const touch = ({ uValue }: { uValue: number }): Touched[] =>
    building.assemblies.flatMap((assembly, i) => {
      const use = firstUse.get(assembly.id);
      if (use?.role !== role || fixed.has(assembly.id) || (uValueOf(assembly, use.surface) ?? 0) <= uValue) return [];
      return { id: assembly.id, edits: edits(['assemblies', i], { uValue }) };
    });
  const levels = U_VALUES[`${role}s`].map((uValue) => ({ uValue }));
  return measureOf({ code: `building-${role}s`, levels, effort: [3, 2], touch });
}

function products(building: Building, envelope: readonly EnvelopeSurface[], kind: 'window' | 'door'): Measure {
  const openingsOf = (uses: readonly EnvelopeSurface[]) => uses.flatMap(({ surface }) => surface.openings);
  const fixed = new Set(openingsOf(envelope.filter(isExisting)).map(({ type }) => type));
  const kinds = new Map(openingsOf(envelope).map((opening) => [opening.type, opening.kind]));
  const touch = ({ uValue }: { uValue: number }): Touched[] =>
    building.openingTypes.flatMap(({ id, uValue: now = 0 }, i) =>
      kinds.get(id) === kind && !fixed.has(id) && now > uValue
        ? { id, edits: edits(['openingTypes', i], { uValue }) }
        : [],
    );
  const levels = U_VALUES[`${kind}s`].map((uValue) => ({ uValue }));
  return measureOf({ code: `building-${kind}s`, levels, effort: kind === 'door' ? [1, 1] : [4, 3], touch });
}

function lighting({ blocks }: Building): Measure {
  const touch = ({ percent }: { percent: number }): Touched[] =>
    blocks.flatMap(({ existing, spaces }, i) =>
      spaces.flatMap(({ id, lighting: { densityWPerM2, luminaires = [] } }, j) => {
        const at = ['blocks', i, 'spaces', j, 'lighting'];
        const cut = (power: number): number => Number(((power * (100 - percent)) / 100).toPrecision(4));
        const wanted = [
          ...(densityWPerM2 ? edits(at, { densityWPerM2: cut(densityWPerM2) }) : []),
          ...luminaires.flatMap(({ kind, excluded, inputW }, k) =>
            kind === 'luminaire' && !excluded ? edits([...at, 'luminaires', k], { inputW: cut(inputW) }) : [],
          ),
        ];
        return existing || wanted.length === 0 ? [] : { id, edits: wanted };
      }),
    );
  const levels = LIGHTING_CUT_PERCENT.map((percent) => ({ percent }));
  return measureOf({ code: 'building-lighting', levels, effort: [2, 2], touch, caveat: 'building-light-levels' });
}

function burners({ airSystems, heatingPlants }: Building): Measure {
  const efficiency = CONDENSING_PERCENT / 100;
  const replaced = (id: string, at: Path, burner: Burner, kind: 'furnace' | 'boiler'): Touched[] => {
    if (!burnsGas(burner) || (thermalEfficiency(burner, kind) ?? 1) >= efficiency) return [];
    const ratings = {
      afue: burner.afue && efficiency,
      combustionEfficiency: burner.combustionEfficiency && efficiency,
    };
    const rated = { ...ratings, efficiency: burner.efficiency && efficiency };
    return [{ id, edits: edits(at, { ...rated, firing: 'condensing', partLoad: undefined }) }];
  };
  const touch = (): Touched[] => [
    ...airSystems.flatMap(({ id, existing, heating }, i) =>
      !existing && heating?.source === 'furnace' ? replaced(id, ['airSystems', i, 'heating'], heating, 'furnace') : [],
    ),
    ...heatingPlants.flatMap(({ existing, boilers }, i) =>
      boilers.flatMap((boiler, j) =>
        !existing && boiler.source === 'fuel'
          ? replaced(boiler.id, ['heatingPlants', i, 'boilers', j], boiler, 'boiler')
          : [],
      ),
    ),
  ];
  return measureOf({ code: 'building-burners', levels: [{ percent: CONDENSING_PERCENT }], effort: [3, 0], touch });
}

function cooling({ airSystems }: Building): Measure {
  const touch = ({ cop }: { cop: number }): Touched[] =>
    airSystems.flatMap(({ id, existing, cooling: coil }, i) => {
      if (existing || coil?.source !== 'direct-expansion' || (coolingCop(coil) ?? cop) >= cop) return [];
      return { id, edits: edits(['airSystems', i, 'cooling'], { cop, eer: undefined, seer: undefined }) };
    });
  return measureOf({ code: 'building-cooling', levels: [{ cop: COOLING_COP }], effort: [3, 0], touch });
}

function heatRecovery({ airSystems, blocks }: Building): Measure {
  const ventilating = new Set(blocks.map(({ hvac }) => hvac.ventilation ?? hvac.system));
  const touch = ({ percent }: { percent: number }): Touched[] =>
    airSystems.flatMap(({ id, existing, heatRecovery: now }, i) => {
      const sensibleEffectiveness = percent / 100;
      if (existing || !ventilating.has(id) || (now?.sensibleEffectiveness ?? 0) >= sensibleEffectiveness) return [];
      return { id, edits: edits(['airSystems', i, 'heatRecovery'], { sensibleEffectiveness }) };
    });
  const levels = [{ percent: RECOVERY_PERCENT }];
  return measureOf({ code: 'building-heat-recovery', levels, effort: [5, 0], touch, caveat: 'building-recovery-fans' });
}

function waterHeaters({ serviceWater }: Building): Measure {
  const touch = ({ percent }: { percent: number }): Touched[] =>
    serviceWater.flatMap(({ existing, heaters }, i) =>
      heaters.flatMap((heater, j) => {
        const efficiency = percent / 100;
        if (existing || heater.source !== 'fuel' || !burnsGas(heater) || heater.energyFactor !== undefined) return [];
        if ((waterHeaterEfficiency(heater) ?? 1) >= efficiency) return [];
        return { id: heater.id, edits: edits(['serviceWater', i, 'heaters', j], { efficiency }) };
      }),
    );
  return measureOf({
    code: 'building-water-heaters',
    levels: [{ percent: CONDENSING_PERCENT }],
    effort: [2, 0],
    touch,
  });
}
