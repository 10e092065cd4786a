// What `import … from 'lintel'` gives. A name added here must keep working for good: docs/library.md lists them.
export { advise, assess, editions, simulate } from '@lintel/codes';
export { readDesign, readTables, readWeather } from '@lintel/formats';
export { describeNotice, describeProblem } from '@lintel/messages';

export type { WeatherYear } from '@lintel/climate';
export type {
  AdoptedTables,
  Advice,
  Assessment,
  AssessOptions,
  Citation,
  EditionSummary,
  Finding,
  HouseResult,
  Simulation,
  Warning,
} from '@lintel/codes';
export type { Checked, Design, Figures, Notice, Problem } from '@lintel/design';
export type { DesignFile } from '@lintel/formats';
export type { Language } from '@lintel/messages';
