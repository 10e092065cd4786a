import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assess } from '@lintel/codes';
import { elementsOf, type BuildingDesign } from '@lintel/design';
import { ROOT } from '../markdown';
import { accepted, type RealData } from '../real-data';
import { archetypeDesign } from '../validate/necb/archetypes';
import { WEATHER } from './engine';
import type { Measure } from './report';
import { bestTimes, yardstick } from './yardstick';

const GIGABYTE = 1e9;
const ROUNDS = { office: 7, growth: 2 };

export function buildingMeasures(data: RealData): Measure[] {
  const weather = data.weather(WEATHER);
  const office = archetypeDesign(data, {
    archetype: 'MediumOffice',
    year: '2011',
    gas: true,
    skylightShare: 0,
    weather,
  });
  const assessment = (design: BuildingDesign) => (): unknown => {
    const result = accepted(assess(design, { ...weather }, { code: 'necb-2011' }), 'The office');
    if (!result.reference) throw new Error('The office was not simulated');
    return result;
  };
  const one = bestTimes({ yardstick, office: assessment(office) }, ROUNDS.office);
  const ten = bestTimes({ office: assessment(repeated(office, 10)) }, ROUNDS.growth);
  const large = repeated(office, Math.ceil(500 / office.blocks.length));
  return [
    {
      name: 'office-assessment',
      what: 'The 18-zone medium office: both buildings, sizing and every rule, in yardsticks',
      ratio: one.office / one.yardstick,
      target: { atMost: 25 },
    },
    {
      name: 'zones-time',
      what: 'Time for ten times its zones',
      ratio: ten.office / one.office,
      target: { atMost: 12 },
    },
    {
      name: 'zones-memory',
      what: `Peak resident memory of \`lintel check\` for ${large.blocks.length} zones, against 1 GB`,
      ratio: residentBytes(large, join(data.folder, WEATHER)) / GIGABYTE,
      target: { atMost: 1 },
    },
  ];
}

/** Wings that are alike, each with blocks and air systems of its own, on the same plant. */
function repeated(design: BuildingDesign, wings: number): BuildingDesign {
  const wing = { blocks: design.blocks, airSystems: design.airSystems ?? [] };
  const ids = new Set(elementsOf(wing).map(({ element }) => element.id));
  const copies = Array.from(
    { length: wings },
    (_, i) =>
      JSON.parse(JSON.stringify(wing), (_key, value: unknown) =>
        typeof value === 'string' && ids.has(value) ? `${value}-${i}` : value,
      ) as typeof wing,
  );
  return {
    ...design,
    blocks: copies.flatMap(({ blocks }) => blocks),
    airSystems: copies.flatMap(({ airSystems }) => airSystems),
  };
}

function residentBytes(design: BuildingDesign, weatherFile: string): number {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-bench-'));
  try {
    const file = join(folder, 'design.json');
    writeFileSync(file, JSON.stringify(design));
    const check = [
      join(ROOT, 'dist/lintel.js'),
      'check',
      file,
      '--code',
      'necb-2011',
      '--weather',
      weatherFile,
      '--json',
    ];
    const { status, stderr } = spawnSync(process.execPath, ['--require', join(__dirname, 'peak-memory.js'), ...check], {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    // 1 and 3 are verdicts.
    if (status !== 0 && status !== 1 && status !== 3) throw new Error(stderr);
    return (JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as { resident: number }).resident;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
