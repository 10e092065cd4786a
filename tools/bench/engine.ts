import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { assess, simulate } from '@lintel/codes';
import type { HouseDesign } from '@lintel/design';
import { ROOT } from '../markdown';
import { accepted, type RealData } from '../real-data';
import type { Measure } from './report';
import { bestTimes, yardstick } from './yardstick';

/** Rooms, a basement and a crawl space, with a heat pump that also cools. */
export const HOUSE = 'h2k/existing-27171-montreal.h2k.gz';
export const WEATHER = 'weather/CAN_QC_Montreal-Trudeau.Intl.AP.716270_CWEC2016.epw.gz';

export function engineMeasures(data: RealData): Measure[] {
  const [design, weather] = [data.design(HOUSE) as HouseDesign, data.weather(WEATHER)];
  // A copy of the weather is new to the engine, so no round gains from what an earlier one worked out.
  const year = (house: HouseDesign) => (): unknown => accepted(simulate(house, { ...weather }), HOUSE);
  const house = bestTimes({
    yardstick,
    year: year(design),
    assessment: () => accepted(assess(design, { ...weather }, { code: 'bcbc-9.36' }), HOUSE),
  });
  const [few, many] = [year(splitUp(design, 5)), year(splitUp(design, 50))];
  const growth = bestTimes({ few, many });
  const start = bestTimes({
    bare: node('-e', '0'),
    check: node(
      join(ROOT, 'dist/lintel.js'),
      'check',
      join(data.folder, HOUSE),
      '--code',
      'bcbc-9.36',
      '--weather',
      join(data.folder, WEATHER),
    ),
  });
  return [
    {
      name: 'house-year',
      what: 'A year of a real three-zone house, in yardsticks',
      ratio: house.year / house.yardstick,
      target: { atMost: 0.5 },
    },
    {
      name: 'house-assessment',
      what: 'Both houses and every rule, in yardsticks',
      ratio: house.assessment / house.yardstick,
      target: { atMost: 1.5 },
    },
    {
      name: 'surfaces-time',
      what: 'Time for ten times the distinct surfaces',
      ratio: growth.many / growth.few,
      target: { atMost: 12 },
    },
    {
      name: 'surfaces-memory',
      what: 'Bytes allocated for ten times the distinct surfaces',
      ratio: allocated(many) / allocated(few),
      target: { atMost: 12 },
    },
    {
      name: 'check-startup',
      what: '`lintel check` of that house and its EPW, against `node -e 0`',
      ratio: start.check / start.bare,
      target: { atMost: 10 },
    },
  ];
}

/** Every wall and window in this many pieces, each built a little differently so that none can be merged. */
function splitUp(design: HouseDesign, pieces: number): HouseDesign {
  const each = <Part>(make: (i: number) => Part): Part[] => Array.from({ length: pieces }, (_, i) => make(i));
  const piece = (id: string, i: number): string => (i === 0 ? id : `${id}-${i}`);
  const split = new Set([...design.walls, ...(design.doors ?? [])].map(({ id }) => id));
  const host = (id: string, i: number): string => (split.has(id) ? piece(id, i) : id);
  return {
    ...design,
    walls: design.walls.flatMap((wall) =>
      each((i) => ({ ...wall, id: piece(wall.id, i), areaM2: wall.areaM2 / pieces, rsi: wall.rsi! + i / 1000 })),
    ),
    windows: design.windows?.flatMap((it) =>
      each((i) => ({
        ...it,
        id: piece(it.id, i),
        in: host(it.in, i),
        widthM: it.widthM / pieces,
        uValue: it.uValue + i / 1000,
      })),
    ),
    doors: design.doors?.flatMap((it) =>
      each((i) => ({ ...it, id: piece(it.id, i), in: host(it.in, i), widthM: it.widthM / pieces })),
    ),
  };
}

/** All that a call allocates, whether or not it was collected before the call ended. */
function allocated(work: () => unknown): number {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  const used = (heap: { usedHeapSize: number; externalMemory: number }): number =>
    heap.usedHeapSize + heap.externalMemory;
  const now = (): number => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory;
  const profiler = new GCProfiler();
  profiler.start();
  const before = now();
  work();
  const kept = now() - before;
  const collections = profiler.stop().statistics;
  return collections.reduce(
    (sum, { beforeGC, afterGC }) => sum + used(beforeGC.heapStatistics) - used(afterGC.heapStatistics),
    kept,
  );
}

function node(...args: string[]): () => void {
  return () => {
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    // 1 is a verdict: the house does not comply.
    if (status !== 0 && status !== 1) throw new Error(stderr);
  };
}
