import { parseDesign } from '@lintel/design';
import type { Finding } from '../../../assessment';
import { proposedLighting, referenceLighting, survey } from '..';

export const SENSOR = { occupantSensor: 'automatic-on', sensorDelayMinutes: 20 };
export const OFFICE_HOURS = { from: 8, to: 18 };
export const WINDOW = { id: 'row', widthM: 3, heightM: 1.5, headHeightM: 2.4, visibleTransmittance: 0.6, facing: 'S' };
export const SKYLIGHT = { id: 'grid', widthM: 2, lengthM: 2, visibleTransmittance: 0.5, wellDepthM: 0.3 };
export const GLAZED = [{ id: 'wall', kind: 'wall', areaM2: 50, facing: 'S', openings: [{ id: 'glass', areaM2: 9 }] }];

export const room = (type, areaM2, lighting = {}, more = {}) => ({ type, areaM2, lighting, ...more });

export function glazed(windowsM2: number, skylightsM2 = 0, id = 'b') {
  const surface = (kind, areaM2) =>
    areaM2 > 0
      ? [
          {
            id: `${id}-${kind}`,
            kind,
            areaM2: 2 * areaM2,
            ...(kind === 'wall' && { facing: 'S' }),
            openings: [{ id: `${id}-${kind}-glass`, areaM2 }],
          },
        ]
      : [];
  return [...surface('wall', windowsM2), ...surface('roof', skylightsM2)];
}

function surfacesFor({ windows = [], monitors = [], skylights = [] }: any = {}, id: string) {
  const upright = [...windows, ...monitors].reduce(
    (sum, each) => sum + (each.count ?? 1) * each.widthM * each.heightM,
    0,
  );
  const flat = skylights.reduce(
    (sum, each) => sum + (each.columns ?? 1) * (each.rows ?? 1) * each.widthM * each.lengthM,
    0,
  );
  return glazed(upright, flat, id);
}

/** A block for each space, with the glass of its daylight. A space's `block` holds further fields of its block. */
export function designOf(spaces: any[], { lighting = {}, type = 'office' }: any = {}) {
  return {
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type, storeys: 1 },
    lighting,
    blocks: spaces.map(({ block, ...space }, i) => ({
      id: `b${i}`,
      volumeM3: 3 * space.areaM2,
      spaces: [{ id: `s${i}`, ...space }],
      surfaces: surfacesFor(space.lighting?.daylight, `b${i}`),
      ...block,
    })),
  };
}

export function lit(spaces: any[], options: any = {}) {
  const parsed = parseDesign(designOf(spaces, options));
  if (!parsed.ok || parsed.value.kind !== 'building') throw new Error(JSON.stringify(parsed));
  const { building } = parsed.value;
  const { location = 'Ottawa', province = 'ON', path = 'performance' } = options;
  const found = survey({ building, path, setting: { location, province } } as any);
  const each = (of) => building.blocks.flatMap((block) => block.spaces.map((space) => of(block, space)));
  const named = (findings: readonly Finding[], name: string) => findings.find(({ rule }) => rule === `necb-${name}`);
  return {
    ...found,
    building,
    rule: (name: string) => named(found.prescriptive, name),
    energy: () => named(found.tradeOff().findings, 'lighting-energy'),
    notice: (name: string) => found.notices.find(({ code }) => code === `necb-${name}`),
    rows: (name: string): any[] => {
      const sheet = [...found.worksheets, ...found.tradeOff().worksheets].find(
        ({ id }) => id === `necb-lighting-${name}`,
      )!;
      return sheet.rows.map((row) =>
        Object.fromEntries(sheet.columns.map(({ id }, i) => [id.replace('lighting-', ''), row[i]])),
      );
    },
    proposed: each(proposedLighting({ building })),
    reference: each(referenceLighting({ building })),
  };
}
