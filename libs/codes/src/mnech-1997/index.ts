import { hashOf, type Fuel, type House, type Notice } from '@lintel/design';
import { outdoorsOf, type Outdoors } from '@lintel/simulation';
import type { Modelled } from '../assessment';
import type { EditionInput, EditionResult, HouseEdition } from '../edition';
import { explainer } from '../explain';
import { designLoads } from '../house';
import { Adopted } from '../model-codes-1997/adopted';
import { regionOf } from '../model-codes-1997/region';
import { compareEnergy } from './adjusted-energy';
import { NLA } from './airtightness';
import { explainConditions } from './conditions';
import type { Context } from './context';
import { COVERAGE } from './coverage';
import { forEngine, heaterFuel, heatingYear, type HeatingYear } from './heating-year';
import { housesOf } from './houses';
import { cite, CODE } from './judging';
import { lacking, outOfScope, scopeNotices } from './scope';

export const MNECH_1997: HouseEdition = {
  kind: 'house',
  id: CODE,
  title: 'Model National Energy Code of Canada for Houses 1997 (performance compliance)',
  paths: ['performance'],
  steps: [],
  coverage: COVERAGE,
  assess: assessPerformance,
};

function assessPerformance({ design, house, parts = [], setting, hdd, tables: given }: EditionInput): EditionResult {
  const tables = new Adopted(given, 'mnech');
  const notices: Notice[] = [...tables.notices, ...scopeNotices(house)];
  let outdoors: Outdoors | undefined;
  const context: Context = {
    tables,
    outdoors: () => (outdoors ??= outdoorsOf(setting.weather)),
    findings: [],
    grades: [],
    warn: (code, figures = {}) => notices.push({ code, figures }),
  };
  const region = regionOf(house.mnech?.region, setting, hdd, (doubt, figures) =>
    context.warn(`mnech-${doubt}`, figures),
  );
  if (!region) return { zone: '–', findings: [lacking('mnech.region', 'Appendix B')], notices };

  const requiredKw = (sized: House): number =>
    designLoads(forEngine(sized), setting.weather, setting.designTemperatures).heatingW / 1000;
  const { proposed, reference, source, nla } = housesOf(house, region, requiredKw, context);
  const factorOf = (fuel: Fuel): number => tables.number('source-factors', { region, source: fuel }, 'factor');
  const factors = {
    heater: factorOf(heaterFuel(house)),
    solarPump: house.mnech?.activeSolar ? factorOf('electricity') : 0,
  };

  const reasons = [...outOfScope([house, ...parts.map((part) => part.house)])];
  const open = [...reasons.map(({ finding }) => finding), ...tables.missing(cite('4.1.1.(2)'))];
  if (open.length > 0 || !tables.stored) {
    return { zone: region, findings: open, notices: [...reasons.map(({ notice }) => notice), ...notices] };
  }

  const proposedYear = heatingYear(proposed, setting, context.outdoors);
  const referenceYear = heatingYear(reference, setting, context.outdoors);
  const energy = compareEnergy(proposedYear, referenceYear, factors);
  const explain = explainer(design);
  const modelled = (model: House, { result }: HeatingYear, leakage: number): Modelled => ({
    ...result,
    inputs: [...explain(model), ...explainConditions(model, leakage)],
  });
  return {
    zone: region,
    proposed: modelled(proposed, proposedYear, nla),
    reference: modelled(reference, referenceYear, NLA.reference),
    findings: [energy.finding, ...context.findings],
    grades: context.grades,
    figures: {
      region,
      principalSource: source,
      sourceFactor: factors.heater,
      tablesSource: tables.stored.source,
      tablesHash: hashOf(tables.stored),
      ...energy.figures,
    },
    notices,
  };
}
