import { blockAreaM2, conditionedAreaM2, type Building } from '@lintel/design';
import type { Grade, Worksheet } from '../assessment';
import { rounded, sumOf } from '../collections';
import { atLeast, atMost, gradesOf } from '../judging';
import { summaryOf } from '../necb/envelope/summary';
import { takeOff } from '../necb/envelope/take-off';
import { sheetOf, summarySheets } from '../necb/performance/worksheets';
import { coolingCop, running, thermalEfficiency, waterHeaterEfficiency } from '../building';
import { cite, EDITION, type Context } from './context';
import { fenestrationRatio } from './envelope/prescribed';
import type { Models, Runs } from './models';
import { withCombustionRating, withEer } from './proposed/as-rated';
import { BURNER, DIRECT_EXPANSION_COP } from './reference/plants';
import { directBlocks } from './use/classification';
import { lightingTotals } from './use/lighting';
import { adjustedMJ, fuelsOf } from './verdict';

/** 6.2.1.6. */
export function energySheet({ proposed, reference }: Runs, context: Context): Worksheet {
  const uses = [proposed.result.fuelGJ, reference.result.fuelGJ];
  return sheetOf(
    'mnecb-energy',
    EDITION,
    '6.2.1.6.',
    [
      ['source', 'coded'],
      ['proposed', 'MJ'],
      ['reference', 'MJ'],
      'source-factor',
      ['adjusted-use', 'MJ'],
      ['adjusted-target', 'MJ'],
    ],
    [
      ...fuelsOf(...uses).map((fuel) => [
        fuel,
        ...uses.map((use) => rounded(1000 * use[fuel], 0)),
        context.factor(fuel),
        ...uses.map((use) => rounded(adjustedMJ({ [fuel]: use[fuel] }, context), 0)),
      ]),
      [
        'all-sources',
        ...uses.map((use) => rounded(1000 * sumOf(Object.values(use), (gj) => gj), 0)),
        null,
        ...uses.map((use) => rounded(adjustedMJ(use, context), 0)),
      ],
    ],
  );
}

/** The summaries of 6.2.1.2. to 6.2.1.4.A., and how the reference came to be. */
export function modelSheets(building: Building, models: Models, runs: Runs): Worksheet[] {
  const { proposed, reference, classification } = models;
  const envelope = summaryOf(cite('6.2.1.2.'), proposed.building, reference.building);
  const ratios = [proposed, reference].map((side) => rounded(100 * fenestrationRatio(takeOff(side.building)), 2));
  const { connectedW, allowedW } = lightingTotals(proposed.building, classification);
  const floorM2 = conditionedAreaM2(building);
  const lighting = Object.entries({ 'lighting-connected': connectedW, 'lighting-allowed': allowedW });
  return [
    {
      ...envelope,
      rows: envelope.rows.map((row) => (row[0] === 'fdwr' ? ['fenestration-to-wall', '%', ...ratios] : row)),
    },
    sheetOf(
      'mnecb-lighting',
      EDITION,
      '6.2.1.3.',
      [
        ['item', 'coded'],
        ['lighting-power', 'kW'],
        ['lighting-density', 'W/m²'],
      ],
      lighting.map(([item, watts]) => [item, rounded(watts / 1000, 2), rounded(watts / floorM2, 2)]),
    ),
    ...summarySheets(building, runs, EDITION, { hvac: '6.2.1.4.', serviceWater: '6.2.1.4.A.' }),
    sheetOf(
      'mnecb-blocks',
      EDITION,
      '4.3.2.',
      ['block', 'classified-as', ['block-area', 'm²'], 'code-schedule', ['principal-source', 'coded']],
      directBlocks(proposed.building).map((block) => [
        block.id,
        [...new Set(block.spaces.map((space) => classification.useOf(space).name))].join(', '),
        rounded(blockAreaM2(block)),
        block.schedule,
        proposed.sources.of(block.id),
      ]),
    ),
    sheetOf(
      'mnecb-systems',
      EDITION,
      '5.4.1.',
      [
        'elements',
        'system',
        ['heated-by', 'coded'],
        ['source', 'coded'],
        'clause',
        'airflow-factor',
        'heating-factor',
        'cooling-factor',
      ],
      reference.choices.map(({ blocks, kind, heating, cooling, factors }) => [
        blocks.map(({ id }) => id).join(', '),
        kind,
        `by-${heating.kind}`,
        heating.source,
        heating.clause,
        rounded(factors.airflow, 3),
        rounded(factors.heating, 3),
        cooling ? rounded(factors.cooling, 3) : null,
      ]),
    ),
  ].filter(({ rows }) => rows.length > 0);
}

/** The lighting beside its allowance, and new equipment beside that of the reference, which stands for the prescriptive. */
export function equipmentGrades(building: Building, { proposed, reference, classification }: Models): Grade[] {
  const { connectedW, allowedW } = lightingTotals(proposed.building, classification);
  const isNew = ({ existing }: { existing: boolean }): boolean => !existing;
  const burns = (element: string, value: number | undefined, clause: string): ReturnType<typeof atLeast> =>
    atLeast({ rule: 'mnecb-efficiency', element, ...cite(clause) }, value, BURNER.efficiency);
  const systems = building.airSystems.filter(isNew);
  return gradesOf(
    [
      atMost({ rule: 'mnecb-lighting', unit: 'kW', ...cite('6.2.1.3.(2)') }, connectedW / 1000, allowedW / 1000),
      ...systems.flatMap(({ id, heating }) =>
        heating?.source === 'furnace'
          ? [burns(id, thermalEfficiency(withCombustionRating(heating), 'furnace'), '5.4.7.3.')]
          : [],
      ),
      ...building.heatingPlants
        .filter(isNew)
        .flatMap(({ boilers }) => running(boilers))
        .filter(({ source }) => source === 'fuel')
        .map((boiler) => burns(boiler.id, thermalEfficiency(boiler, 'boiler'), '5.4.7.4.')),
      ...systems.flatMap(({ id: element, cooling }) =>
        cooling?.source === 'direct-expansion'
          ? [
              atLeast(
                { rule: 'mnecb-cop', element, ...cite('5.4.8.2.') },
                coolingCop(withEer(cooling)),
                DIRECT_EXPANSION_COP,
              ),
            ]
          : [],
      ),
      ...building.coolingPlants.filter(isNew).flatMap(({ id, chillers }) => {
        const least = reference.building.coolingPlants.find((plant) => plant.id === id)?.chillers[0]?.cop;
        return least === undefined
          ? []
          : running(chillers).map(({ id: element, cop }) =>
              atLeast({ rule: 'mnecb-cop', element, ...cite('5.4.8.3.') }, cop, least),
            );
      }),
      ...building.serviceWater
        .filter(isNew)
        .flatMap(({ heaters }) => running(heaters))
        .filter(({ source }) => source === 'fuel')
        .map((heater) => burns(heater.id, waterHeaterEfficiency(heater), '5.4.13.')),
    ],
    'building',
  );
}
