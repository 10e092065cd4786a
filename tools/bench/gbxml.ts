import { execFile } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Measure } from './report';

const LINTEL = join(__dirname, '../../lintel.js');
const PEAK = join(__dirname, 'peak-memory.js');
const [ROOMS_A_STOREY, SIDE_M, HEIGHT_M] = [100, 5, 3];
/** About 10 MB and 100 MB. */
const [FEW_STOREYS, MANY_STOREYS] = [5, 55];

type Cost = { ms: number; resident: number };

/** `lintel import` in a process of its own, on a generated tower with a zone for each room. */
export async function gbxmlMeasures(): Promise<Measure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-bench-'));
  try {
    const [small, large] = [await importTower(FEW_STOREYS, folder), await importTower(MANY_STOREYS, folder)];
    const what = 'for a file of 100 MB against one of 10 MB';
    return [
      { name: 'gbxml-time', what: `Time ${what}`, ratio: large.ms / small.ms, target: { atMost: 12 } },
      {
        name: 'gbxml-memory',
        what: `Peak resident memory ${what}`,
        ratio: large.resident / small.resident,
        target: { atMost: 2 },
      },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function importTower(storeys: number, folder: string): Promise<Cost> {
  const [file, output] = [join(folder, 'tower.xml'), join(folder, 'tower.json')];
  writeTower(file, storeys);
  const started = performance.now();
  const { stderr } = await promisify(execFile)(process.execPath, [
    '--require',
    PEAK,
    LINTEL,
    'import',
    file,
    '-o',
    output,
  ]);
  const ms = Math.round(performance.now() - started);
  const { resident } = JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as Cost;
  const { blocks } = JSON.parse(readFileSync(output, 'utf8')) as { blocks: { spaces: unknown[] }[] };
  const spaces = blocks.flatMap((block) => block.spaces).length;
  if (spaces !== storeys * ROOMS_A_STOREY) throw new Error(`Only ${spaces} spaces were imported`);
  const mb = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
  console.error(`${mb(statSync(file).size)}, ${spaces} spaces: ${ms} ms, ${mb(resident)} resident`);
  return { ms, resident };
}

function writeTower(file: string, storeys: number): void {
  const rooms = Array.from({ length: storeys * ROOMS_A_STOREY }, (_, i) => roomAt(i, storeys));
  const units = 'lengthUnit="Meters" areaUnit="SquareMeters" volumeUnit="CubicMeters"';
  writeFileSync(file, `<gbXML ${units}><Campus><Building buildingType="Office">\n`);
  for (const { space } of rooms) appendFileSync(file, space());
  appendFileSync(file, '</Building>\n');
  for (const { surfaces } of rooms) appendFileSync(file, surfaces());
  appendFileSync(file, '</Campus></gbXML>\n');
}

/** As Revit does, it writes the faces of a room in its shell, in its boundaries and as surfaces. */
function roomAt(i: number, storeys: number): { space: () => string; surfaces: () => string } {
  const [column, storey] = [i % ROOMS_A_STOREY, Math.floor(i / ROOMS_A_STOREY)];
  const idOf = (room: number): string => `space-number-${room}`;
  const loop = (corners: string, inset = 0): string => {
    const points = corners.split(' ').map((corner) => {
      const [x = 0, y = 0, z = 0] = [...corner].map((end) => Math.abs(Number(end) - inset));
      const all = [SIDE_M * (column + x), SIDE_M * y, HEIGHT_M * (storey + z)];
      return `   <CartesianPoint>\n${all.map((at) => `    <Coordinate>${at.toFixed(14)}</Coordinate>\n`).join('')}   </CartesianPoint>\n`;
    });
    return `<PlanarGeometry><PolyLoop>\n${points.join('')}</PolyLoop></PlanarGeometry>\n`;
  };
  const faces: [type: string, corners: string, beyond?: number][] = [
    ['ExteriorWall', '000 100 101 001'],
    ['ExteriorWall', '110 010 011 111'],
    column < ROOMS_A_STOREY - 1 ? ['InteriorWall', '100 110 111 101', i + 1] : ['ExteriorWall', '100 110 111 101'],
    storey < storeys - 1 ? ['Ceiling', '001 101 111 011', i + ROOMS_A_STOREY] : ['Roof', '001 101 111 011'],
  ];
  if (column === 0) faces.push(['ExteriorWall', '010 000 001 011']);
  if (storey === 0) faces.push(['SlabOnGrade', '000 010 110 100']);
  const shell = (): string =>
    faces
      .map(([, corners]) => loop(corners))
      .join('')
      .repeat(2);
  const surfaceOf = ([type, corners, beyond]: (typeof faces)[number], face: number): string => {
    const id = `surface-number-${i}-${face}`;
    const sides = [i, ...(beyond ? [beyond] : [])].map((room) => `<AdjacentSpaceId spaceIdRef="${idOf(room)}"/>`);
    const window =
      face < 2 ? `<Opening id="${id}-glass" openingType="FixedWindow">${loop(corners, 0.2)}</Opening>` : '';
    return `<Surface id="${id}" surfaceType="${type}"><Name>${id}</Name>${sides.join('')}${loop(corners)}${window}</Surface>\n`;
  };
  return {
    space: () =>
      `<Space id="${idOf(i)}" zoneIdRef="zone-${i}"><Area>${SIDE_M ** 2}</Area><Volume>${HEIGHT_M * SIDE_M ** 2}</Volume>` +
      `<ShellGeometry>${shell()}</ShellGeometry><SpaceBoundary>${shell()}</SpaceBoundary></Space>\n`,
    surfaces: () => faces.map(surfaceOf).join(''),
  };
}
