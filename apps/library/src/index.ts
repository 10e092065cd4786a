// What `import … from 'lintel'` gives. A name added here must keep working for good: docs/library.md lists them.
export { advise, assess, editions, simulate } from '@lintel/codes';
export { startingBuilding } from '@lintel/design';
export { readDesign, readTables, readWeather } from '@lintel/formats';
export { describeNotice, describeProblem } from '@lintel/messages';

export type { WeatherYear } from '@lintel/climate';
export type {
  AdoptedTables,
  Advice,
  Assessment,
  AssessOptions,
  BuildingDetail,
  Citation,
  EditionSummary,
  EnergyCost,
  Finding,
  Grade,
  HouseResult,
  Progress,
  Simulation,
  Warning,
  Worksheet,
} from '@lintel/codes';
export type {
  BuildingDesign,
  Checked,
  Design,
  Figures,
  HouseDesign,
  Notice,
  Problem,
  StartingFacts,
} from '@lintel/design';
export type { DesignFile } from '@lintel/formats';
export type { Language } from '@lintel/messages';
