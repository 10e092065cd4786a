import { signed, table } from '../../markdown';
import type { Criterion, Report } from '../report';
import { mean, percentOff } from '../statistics';
import { END_USES, type EndUse, type Run } from './results';

const USES = [...(Object.keys(END_USES) as EndUse[]), 'total'] as const;

const off = ({ ours, theirs }: Run, use: (typeof USES)[number]): number => percentOff(ours[use], theirs[use]);
const fuelOf = ({ fuel }: Run): string => (fuel === 'NaturalGas' ? 'gas' : fuel.toLowerCase());

export function necbReport(runs: readonly Run[]): Report {
  const codes = [...new Set(runs.map(({ code }) => code))];
  const groups = [...new Set(runs.map(({ code, archetype }) => `${code} ${archetype}`))];
  const both = (of: readonly Run[], use: (typeof USES)[number]): string =>
    `${mean(of.map(({ ours }) => ours[use])).toFixed(0)} / ${mean(of.map(({ theirs }) => theirs[use])).toFixed(0)}`;
  return {
    rows: runs.map(({ code, archetype, city, fuel, ours }) => ({
      code,
      archetype,
      city,
      fuel,
      totalMJPerM2: ours.total,
    })),
    criteria: [...criteriaOf(runs), ...(codes.length > 1 ? codes.map((code) => spreadOf(code, runs)) : [])],
    plots: [],
    details: [
      "### End uses, ours / NRCan's, MJ/m², as means over each archetype's runs",
      table(
        ['Archetype', ...USES],
        groups.map((group) => [
          group,
          ...USES.map((use) =>
            both(
              runs.filter(({ code, archetype }) => `${code} ${archetype}` === group),
              use,
            ),
          ),
        ]),
      ),
      "### Each run, ours / NRCan's, MJ/m²",
      table(
        ['Code', 'Archetype', 'City', 'Heat', ...USES, 'Off, %'],
        runs.map((run) => [
          run.code,
          run.archetype,
          run.city,
          fuelOf(run),
          ...USES.map((use) => both([run], use)),
          signed(off(run, 'total'), 1),
        ]),
      ),
    ],
  };
}

function criteriaOf(runs: readonly Run[]): Criterion[] {
  const within = runs.filter((run) => Math.abs(off(run, 'total')) <= 10).length;
  const largest = (what: string, use: (typeof USES)[number], limit: number): Criterion => {
    const worst = Math.max(...runs.map((run) => Math.abs(off(run, use))));
    return { what, measured: `${worst.toFixed(1)} %`, required: `${limit} %`, met: runs.length > 0 && worst <= limit };
  };
  return [
    {
      what: 'Totals within 10 %',
      measured: `${within} of ${runs.length}`,
      required: '80 %',
      met: within >= 0.8 * runs.length,
    },
    largest('Total, largest difference', 'total', 20),
    largest('Lighting, largest difference', 'lighting', 3),
    largest('Equipment, largest difference', 'equipment', 3),
  ];
}

/** So that one edition's runs cannot hide behind the other's. */
function spreadOf(code: string, all: readonly Run[]): Criterion {
  const runs = all.filter((run) => run.code === code);
  const [criterion] = criteriaOf(runs);
  return { measured: '', required: '', met: false, ...criterion, what: `${code} alone, totals within 10 %` };
}
