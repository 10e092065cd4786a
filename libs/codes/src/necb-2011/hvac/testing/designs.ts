import { parseDesign } from '@lintel/design';
import type { Finding } from '../../../assessment';
import type { Basis } from '../../../necb/survey';
import { survey } from '../survey';

type Loose = Record<string, unknown>;

export interface Sketch extends Loose {
  readonly system?: Loose;
  readonly block?: Loose;
  readonly space?: Loose;
  readonly terminal?: Loose;
  readonly use?: string;
  readonly hdd?: number;
  readonly januaryC?: number;
  readonly path?: string;
}

/** 100 days at 18 °C and the rest at 0 °C: 500 degree-days above 13 °C. */
const dryBulbC = Array.from({ length: 8760 }, (_, hour) => (hour < 2400 ? 18 : 0));

/** One block of 500 m², with the system `ahu` if one is given, and no model. Other fields go into the design. */
export function basisOf(sketch: Sketch): Basis {
  const {
    system,
    block,
    space,
    terminal,
    use = 'office',
    hdd = 4500,
    januaryC = -23,
    path = 'prescriptive',
    ...rest
  } = sketch;
  const served = system?.type === 'dedicated-outdoor-air' ? { ventilation: 'ahu' } : system && { system: 'ahu' };
  const parsed = parseDesign({
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type: use, storeys: 1 },
    assemblies: [{ id: 'roof-type', uValue: 0.15 }],
    blocks: [
      {
        id: 'room',
        volumeM3: 1500,
        spaces: [{ id: 'space', areaM2: 500, outdoorAir: { lpsPerM2: 0.5 }, ...space }],
        surfaces: [{ id: 'roof', kind: 'roof', assembly: 'roof-type', areaM2: 500 }],
        hvac: { ...served, ...terminal },
        ...block,
      },
    ],
    airSystems: system ? [{ id: 'ahu', type: 'constant-volume', ...system }] : [],
    ...rest,
  });
  if (!parsed.ok || parsed.value.kind !== 'building') throw new Error(JSON.stringify(parsed));
  const setting = { weather: { dryBulbC }, designTemperatures: { januaryC, julyC: 30 } } as unknown as Basis['setting'];
  return { ...parsed.value, setting, hdd, path, step: undefined, tables: {} };
}

export function findingOf(rule: string, sketch: Sketch): Finding | undefined {
  return survey(basisOf(sketch)).prescriptive.find((finding) => finding.rule === `necb-${rule}`);
}

/** The outcome, or what is missing, or `none` where the rule is not raised. */
export function verdict(rule: string, sketch: Sketch): string {
  const finding = findingOf(rule, sketch);
  return finding?.missing ?? finding?.outcome ?? 'none';
}

export const dx = (capacityKw: number | undefined, more: Loose = {}): Loose => ({
  source: 'direct-expansion',
  capacityKw,
  ...more,
});

export function heatingPlant(boiler: Loose, more: Loose = {}): Loose {
  return { heatingPlants: [{ id: 'plant', boilers: [{ id: 'boiler', ...boiler }], ...more }] };
}

export function coolingPlant(chiller: Loose, more: Loose = {}): Loose {
  return {
    coolingPlants: [
      { id: 'chilled', chillers: [{ id: 'chiller', type: 'screw', ...chiller }], tower: { id: 'tower' }, ...more },
    ],
  };
}
