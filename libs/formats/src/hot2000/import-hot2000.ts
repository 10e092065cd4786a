import { checksumsOf, parseDesign, type Checked, type HouseDesign, type Problem } from '@lintel/design';
import { readXml } from '../xml/read-xml';
import { readAirtightness } from './airtightness';
import { tidy } from './draft';
import { readEnvelope } from './envelope';
import { readHeatPumpAndCooling } from './heat-pump-and-cooling';
import { readHeating } from './heating';
import { readHotWater } from './hot-water';
import { noteExtras, noteUnknownElements } from './left-out';
import { readOperation } from './operation';
import { cleanText, Findings, Part } from './part';
import { readBuilding, readSite } from './site-and-building';
import { readVentilation } from './ventilation';

// HOT2000's results must have no say in ours, and each component repeats the figures of its construction code.
const UNREAD = ['AllResults', 'Program', 'Codes', 'FuelCosts'];
const TESTED = { major: 11, fromMinor: 2, toMinor: 12 };
const MAX_PROBLEMS = 100;

/** Reads the text of a `.h2k` file. What a design cannot hold is listed in `origin.notes`. */
export function importHot2000(text: string): Checked<HouseDesign> {
  const xml = readXml(text, UNREAD);
  if (!xml.ok) return xml;
  const findings = new Findings();
  const file = new Part(xml.value, findings);
  if (file.name !== 'HouseFile' || !file.at('House').exists) {
    return refusal([{ code: 'h2k-no-house', figures: { root: cleanText(file.name, 60) }, line: xml.value.line }]);
  }

  const version = readVersion(file);
  const house = tidy(readHouse(file));
  noteExtras(file);
  noteUnknownElements(file.at('House'));
  if (findings.problems.length > 0) return refusal(findings.problems);

  const notes = distinct(tidy(findings.notes));
  const design: HouseDesign = { ...house, origin: { format: 'hot2000', version, notes } };
  const parsed = parseDesign(design);
  if (parsed.ok) {
    return {
      ok: true,
      value: { ...house, origin: { format: 'hot2000', version, notes, checksums: checksumsOf(house) } },
    };
  }
  return refusal(
    parsed.problems.map((problem) => {
      const line = findings.lines.get(problem.element ?? String(problem.path?.[0]));
      return line === undefined ? problem : { ...problem, line };
    }),
  );
}

function readHouse(file: Part): HouseDesign {
  const house = file.at('House');
  const site = readSite(file.at('ProgramInformation/Weather'), house);
  const building = readBuilding(house);
  const envelope = readEnvelope(house);
  const heating = readHeating(house, building.floorAreaM2 + (building.basementAreaM2 ?? 0));
  const { heatPump, cooling } = readHeatPumpAndCooling(house);
  return {
    lintel: 1,
    kind: 'house',
    name: file.text('ProgramInformation/File/Identification'),
    site,
    building,
    ...envelope,
    airtightness: readAirtightness(house, building),
    ventilation: readVentilation(house),
    heating: { ...heating, heatPump },
    cooling,
    hotWater: readHotWater(house, heating.system, envelope),
    operation: readOperation(house),
  };
}

function readVersion(file: Part): string {
  const major = file.number('Application/Version@major');
  const minor = file.number('Application/Version@minor') ?? 0;
  const version = major === undefined ? '?' : `${major}.${minor}`.slice(0, 40);
  if (major !== TESTED.major || minor < TESTED.fromMinor || minor > TESTED.toMinor) {
    file.note('h2k-version', { version });
  }
  return version;
}

function refusal(problems: readonly Problem[]): Checked<HouseDesign> {
  return { ok: false, problems: distinct(problems).slice(0, MAX_PROBLEMS) };
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
