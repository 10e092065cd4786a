import { openingAreaM2 } from '@lintel/design';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { importedText } from '../testing/imported-hot2000';
import { readXml } from '../xml/read-xml';
import { sum } from './draft';
import { Findings, Part } from './part';

const FOLDER = join(process.env.LINTEL_DATA ?? '../shared/data', 'h2k');
const [header, ...lines] = readFileSync(join(FOLDER, 'expected.csv'), 'utf8').trim().split(/\r?\n/);
const cells = (line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
const rows = lines.map((line) => Object.fromEntries(cells(header).map((name, i) => [name, cells(line)[i]])));

const FUELS = {
  Electricity: 'electricity',
  'Natural gas': 'natural-gas',
  Oil: 'oil',
  Propane: 'propane',
  'Mixed Wood': 'wood',
};
const SYSTEMS = { Furnace: 'furnace', Boiler: 'boiler', Baseboards: 'baseboard', ComboHeatDhw: 'combo' };

it('has all forty files', () => expect(rows).toHaveLength(40));

describe.each(rows)('$file', (row) => {
  const text = gunzipSync(readFileSync(join(FOLDER, row.file))).toString('utf8');
  const house = importedText(text);
  const results = new Part(readXml(text).value, new Findings())
    .at('AllResults')
    .children.find((set) => set.name === 'Results' && !set.text('@houseCode') && !set.text('@type'));
  const gross = results.at('Other/GrossArea');

  it('has the listed size, airtightness, loads and equipment', () => {
    const { building, airtightness, operation, heating, cooling, ventilation, hotWater } = house;
    expect(building.floorAreaM2 + building.basementAreaM2).toBeCloseTo(Number(row.heated_floor_area_m2), 0);
    expect(building.volumeM3).toBeCloseTo(Number(row.volume_m3), 0);
    expect(airtightness.ach50).toBeCloseTo(Number(row.ach50_per_h), 1);
    expect(operation.hotWaterLPerDay).toBeCloseTo(Number(row.hot_water_L_day), 1);
    const loads = operation.lightingKwhPerDay + operation.equipmentKwhPerDay + operation.exteriorKwhPerDay;
    expect(loads).toBeCloseTo(Number(row.base_loads_kWh_day), 1);
    expect(heating.system).toMatchObject({ kind: SYSTEMS[row.heating_system], fuel: FUELS[row.heating_fuel] });
    expect(heating.heatPump?.source).toBe({ AirHeatPump: 'air', GroundHeatPump: 'ground' }[row.heat_pump_or_ac]);
    if (!heating.heatPump) expect(cooling !== undefined).toBe(row.heat_pump_or_ac === 'AirConditioning');
    // The list does not count the numbered elements of version 11.2.
    const numbered = text.match(/<SupplementaryHeat\d/g) ?? [];
    expect(heating.supplementary).toHaveLength(Number(row.supplementary_heaters) + numbered.length);
    expect(ventilation.ventilators.some(({ heatRecovery }) => heatRecovery)).toBe(row.hrv === 'yes');
    expect(hotWater.heaters[0].fuel).toBe(FUELS[row.hot_water_fuel] ?? heating.system.fuel);
    expect(house.notes.filter((note) => /unknown|limited|enlarged|moved/.test(note))).toEqual([]);
  });

  it('has the areas that HOT2000 reports', () => {
    const area = (elements) => sum(elements.map(({ areaM2 }) => areaM2));
    const windowsM2 = ['MainFloors', 'Basement', 'Crawlspace'].flatMap((zone) =>
      gross.at(`${zone}/Windows`).children.map((side) => side.size('@grossArea')),
    );
    const ofKind = (kind) =>
      house.foundations.filter((foundation) => foundation.kind === kind).map(({ floor }) => floor);
    expect(area(house.ceilings)).toBeCloseTo(gross.size('@ceiling'), 1);
    expect(area(house.exposedFloors)).toBeCloseTo(gross.size('@exposedFloors'), 1);
    expect(area(house.walls.filter(({ encloses }) => !encloses))).toBeCloseTo(gross.size('MainFloors@mainWalls'), 1);
    expect(sum(house.windows.map(openingAreaM2))).toBeCloseTo(sum(windowsM2), 1);
    expect(sum(house.doors.map(openingAreaM2))).toBeCloseTo(gross.size('@doors'), 1);
    expect(area(ofKind('slab'))).toBeCloseTo(gross.size('@slab'), 1);
    expect(area(ofKind('crawlspace'))).toBeCloseTo(gross.size('Crawlspace@floor'), 1);
    expect(area(ofKind('basement'))).toBeCloseTo(gross.size('Basement@floorsAbove'), 1);
  });

  it('has the basement walls that HOT2000 reports, which include the shared ones', () => {
    const detached = text.replace(/exposedSurfacePerimeter=\S+|<ExteriorSurfaces [^>]*>/g, '');
    const { foundations, walls } = importedText(detached);
    const concrete = foundations.filter(({ kind }) => kind === 'basement').flatMap((basement) => basement.walls);
    const belowM2 = sum(concrete.map(({ lengthM, depthM }) => lengthM * depthM));
    const allM2 = sum(concrete.map(({ lengthM, heightM }) => lengthM * heightM));
    const ponyM2 = sum(walls.filter(({ id }) => id.endsWith('pony-wall')).map(({ areaM2 }) => areaM2));
    expect(belowM2).toBeCloseTo(gross.size('Basement@belowGrade'), 1);
    expect(allM2 - belowM2).toBeCloseTo(gross.size('Basement@aboveGrade'), 1);
    expect(ponyM2).toBeCloseTo(gross.size('@ponyWall'), 1);
  });

  it('moves the air that HOT2000 reports', () => {
    // HOT2000's total applies the schedule of a heat-recovery ventilator twice. Its fan energy applies it once.
    const meanLps = (flow) =>
      sum(house.ventilation.ventilators.map((fan) => fan[flow] * (fan.hoursPerDay / 24) ** (fan.heatRecovery ? 2 : 1)));
    const ach = results.size('Annual/AirChangeRate@total') - results.size('Annual/AirChangeRate@natural');
    const reportedLps = (ach * gross.size('@houseVolumeWithoutCrawlspace')) / 3.6;
    expect(Math.max(meanLps('supplyLps'), meanLps('exhaustLps'))).toBeCloseTo(reportedLps, 0);
  });
});
