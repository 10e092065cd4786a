import type { BuildingDesign } from '@lintel/design';
import type { RealData, Row } from '../../real-data';

type Block = BuildingDesign['blocks'][number];
type Surface = NonNullable<Block['surfaces']>[number];
type Assembly = NonNullable<BuildingDesign['assemblies']>[number];

/** Of the design that stands in for the proposed building. The reference replaces them with the code's own. */
const PROPOSED = { uValue: 0.3, glazedShare: 0.3 };
const KINDS: Readonly<Record<string, Surface['kind']>> = { Wall: 'wall', RoofCeiling: 'roof', Floor: 'floor' };
const CONSTRUCTIONS = {
  outdoors: { wall: 'BTAP-Ext-Wall-Mass', roof: 'BTAP-Ext-Roof-Metal', floor: 'BTAP-Ext-Floor-Mass' },
  ground: { wall: 'BTAP-Grnd-Wall-Mass', roof: 'BTAP-Grnd-Wall-Mass', floor: 'BTAP-Grnd-Floor-Mass' },
  indoors: { wall: 'BTAP-Int-Wall', roof: 'BTAP-Int-Ceiling', floor: 'BTAP-Int-Floor' },
};
const STOREY_HEIGHT_M = 3.96;

export const idOf = (name: string): string => name.replace(/[^A-Za-z0-9]+/g, '-');

export function assembliesOf(data: RealData): Assembly[] {
  const rows = data.table('necb/archetype-constructions.csv');
  return [...new Set(rows.map((row) => row.text('construction')))].map((id) => ({
    id,
    ...(!id.includes('-Int-') && { uValue: PROPOSED.uValue }),
    layers: rows
      .filter((row) => row.text('construction') === id)
      .reverse()
      .map((row) => ({
        rsi: row.optional('resistance_m2k_w') ?? row.number('thickness_m') / row.number('conductivity_w_mk'),
        heatCapacityKjPerM2K:
          (row.number('thickness_m') * row.number('density_kg_m3') * row.number('specific_heat_j_kgk')) / 1000,
      })),
  }));
}

/** One space's surfaces, volume and storey. A surface between two spaces goes to the one whose name sorts first. */
export function fabricOf(
  space: Row,
  surfaces: readonly Row[],
  skylightShare: number,
): Pick<Block, 'surfaces' | 'volumeM3' | 'storey'> {
  const name = space.text('space');
  const own = surfaces.filter((row) => row.text('space') === name);
  const heights = own.flatMap((row) => cornersOf(row).map(([, , up]) => up ?? 0));
  const [lowM, highM] = [Math.min(...heights), Math.max(...heights)];
  const occupied = space.text('counts_in_floor_area') === 'yes';
  return {
    volumeM3: space.optional('volume_m3') ?? volumeOf(own),
    storey: highM <= 0.5 ? 0 : 1 + Math.floor(Math.max(0, lowM) / STOREY_HEIGHT_M + 0.25),
    surfaces: own
      .filter((row) => row.text('boundary') !== 'Surface' || name < row.text('adjacent_space'))
      .map((row, i) => surfaceOf(row, `${idOf(name)}.${i}`, occupied ? skylightShare : undefined)),
  };
}

/** Without `skylightShare`, it has no openings. */
function surfaceOf(row: Row, id: string, skylightShare: number | undefined): Surface {
  const kind = KINDS[row.text('type')] ?? 'wall';
  const boundary = row.text('boundary');
  const areaM2 = row.number('gross_area_m2');
  const placed = {
    id,
    kind,
    areaM2,
    tiltDeg: row.number('tilt_deg'),
    facing: row.optional('azimuth_deg'),
    outline: cornersOf(row),
  };
  if (boundary === 'Surface')
    return {
      ...placed,
      beyond: 'block',
      block: idOf(row.text('adjacent_space')),
      assembly: CONSTRUCTIONS.indoors[kind],
    };
  if (boundary === 'Adiabatic') return { ...placed, beyond: 'adiabatic', assembly: CONSTRUCTIONS.indoors[kind] };
  if (boundary !== 'Outdoors') {
    const depthM = Math.max(0, ...placed.outline.map(([, , up = 0]) => -up));
    return { ...placed, beyond: 'ground', depthM, assembly: CONSTRUCTIONS.ground[kind] };
  }
  const share =
    skylightShare === undefined || kind === 'floor' ? 0 : kind === 'roof' ? skylightShare : PROPOSED.glazedShare;
  const openings = share > 0 ? [{ id: `${id}.glazing`, type: 'glazing', areaM2: share * areaM2 }] : [];
  return { ...placed, assembly: CONSTRUCTIONS.outdoors[kind], openings };
}

function cornersOf(row: Row): number[][] {
  return row
    .text('vertices_m')
    .split(';')
    .map((corner) => corner.trim().split(/\s+/).map(Number));
}

/** By the divergence theorem: each face adds its height times the upward part of its area. */
function volumeOf(faces: readonly Row[]): number {
  return faces.reduce((sum, row) => {
    const corners = cornersOf(row);
    const meanHeightM = corners.reduce((all, [, , up = 0]) => all + up, 0) / corners.length;
    return sum + meanHeightM * row.number('gross_area_m2') * Math.cos((row.number('tilt_deg') * Math.PI) / 180);
  }, 0);
}
