import type { AirSystemResult, BuildingDetail, EnergyUse } from '@lintel/codes';
import { Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { BUILDING_RESULTS } from './building.texts';
import { Bars, Legend, Months, type Pair } from './charts';
import { DataTable, type Column } from './data-table';
import { groupedBy } from './paired-inputs';
import { RESULTS } from './results.texts';
import { ABSENT, type Wording } from './wording';

export interface Models {
  readonly proposed: BuildingDetail;
  readonly reference: BuildingDetail | undefined;
  readonly wording: Wording;
}

const totalGJ = (uses: readonly EnergyUse[]): number => uses.reduce((sum, { energyGJ }) => sum + energyGJ, 0);
const monthsOf = ({ endUses }: BuildingDetail): number[] =>
  Array.from({ length: 12 }, (_, month) => endUses.reduce((sum, { monthlyGJ }) => sum + (monthlyGJ[month] ?? 0), 0));

export function BuildingEnergy({ proposed, reference, wording }: Models): ReactNode {
  const [words, results] = [useTexts(BUILDING_RESULTS), useTexts(RESULTS)];
  const used = [...proposed.endUses, ...(reference?.endUses ?? [])].filter(({ energyGJ }) => energyGJ > 0);
  const pair = (name: string, counts: (each: EnergyUse) => boolean): Pair => ({
    name,
    proposed: totalGJ(proposed.endUses.filter(counts)),
    reference: reference && totalGJ(reference.endUses.filter(counts)),
  });
  const uses = [...new Set(used.toSorted((a, b) => b.energyGJ - a.energyGJ).map(({ use }) => use))];
  const fuels = [...new Set(used.map(({ fuel }) => fuel))];
  const fuelName = (fuel: string): string => wording.value(fuel).replace(/^./, (first) => first.toUpperCase());
  const { number } = wording.format;
  const rows = uses
    .flatMap((use) =>
      fuels.map((fuel) =>
        pair(`${wording.label('use', use)}\n${fuelName(fuel)}`, (each) => each.use === use && each.fuel === fuel),
      ),
    )
    .filter((row) => row.proposed || row.reference)
    .map(({ name, proposed: own, reference: other }) => [
      name,
      number(own, 1),
      ...(other === undefined ? [] : [number(other, 1), wording.signed(own - other, 1)]),
    ]);
  const figures = reference ? [results.proposed, results.reference, results.difference] : [results.proposed];
  return (
    <Section title={results.energy} lead={words.caution} actions={reference && <Legend />}>
      <div className="charts">
        <Bars
          title={words.byUse}
          subject={words.use}
          pairs={uses.map((use) => pair(wording.label('use', use), (each) => each.use === use))}
        />
        <Stack gap="lg">
          <Bars
            title={words.byFuel}
            subject={words.fuel}
            pairs={[
              ...fuels.map((fuel) => pair(fuelName(fuel), (each) => each.fuel === fuel)),
              pair(wording.label('energy', 'total'), () => true),
            ]}
          />
          <Months title={words.byMonth} proposed={monthsOf(proposed)} reference={reference && monthsOf(reference)} />
        </Stack>
      </div>
      <details>
        <summary>{words.byUseAndFuel}</summary>
        <DataTable
          title={words.byUseAndFuel}
          columns={[{ title: words.use }, ...figures.map((title) => ({ title, unit: 'GJ', numeric: true }))]}
          rows={rows}
        />
      </details>
    </Section>
  );
}

/** The reference building has systems of its own, so each building's are listed by themselves. */
export function BuildingSystems({ proposed, reference, wording }: Models): ReactNode {
  const [words, results] = [useTexts(BUILDING_RESULTS), useTexts(RESULTS)];
  const figure = (value: number, places = 0): string => (value ? wording.format.number(value, places) : ABSENT);
  const numbers = (...titles: [string, string][]): Column[] =>
    titles.map(([title, unit]) => ({ title, unit, numeric: true }));
  const drawn = (energy: readonly EnergyUse[]): string =>
    [...new Set(energy.filter(({ energyGJ }) => energyGJ > 0).map(({ use }) => use))]
      .map((use) => wording.pair(wording.label('use', use), figure(totalGJ(energy.filter((each) => each.use === use)))))
      .join('\n');
  const tables = (title: string, { airSystems, plants, blocks }: BuildingDetail): ReactNode => {
    const inBlocks = blocks.flatMap(({ energy }) => energy);
    const equipment = [
      ...plants.map((each) => [
        `${wording.shortName(each.id)}\n${wording.label('plant', each.kind)}\n${words.peakLoad(wording.format.number(each.peakLoadKw, 0))}`,
        figure(each.kind === 'cooling' ? 0 : each.capacityKw),
        figure(each.kind === 'cooling' ? each.capacityKw : 0),
        ABSENT,
        `${figure(totalGJ(each.energy))}\n${drawn(each.energy)}`,
      ]),
      // The units that blocks have of one system, each named `system/block`, are added together.
      ...[...groupedBy(airSystems, ({ id }) => id.split('/')[0] ?? id)].map(([id, units]) => {
        const sum = (of: (unit: AirSystemResult) => number): number =>
          units.reduce((total, unit) => total + of(unit), 0);
        const energy = units.flatMap((unit) => unit.energy);
        return [
          `${wording.shortName(id)}\n${wording.label('system', units[0]?.type ?? '')}\n${words.serves(sum((unit) => unit.blocks.length))}`,
          ...(['heatingKw', 'coolingKw', 'supplyAirLps'] as const).map((key) => figure(sum((unit) => unit[key]))),
          `${figure(totalGJ(energy))}\n${drawn(energy)}`,
        ];
      }),
      ...(totalGJ(inBlocks) > 0
        ? [[words.inBlocks, ABSENT, ABSENT, ABSENT, `${figure(totalGJ(inBlocks))}\n${drawn(inBlocks)}`]]
        : []),
    ];
    return (
      <Stack gap={4} miw={0} className="systems">
        <Title order={3}>{title}</Title>
        <DataTable
          title={`${words.systems}, ${title}`}
          columns={[
            { title: words.equipment },
            ...numbers([words.heating, 'kW'], [words.cooling, 'kW'], [words.supplyAir, 'L/s'], [words.energy, 'GJ']),
          ]}
          rows={equipment}
        />
      </Stack>
    );
  };
  return (
    <Section title={words.systems} lead={words.systemsLead}>
      <div className="charts">
        {tables(results.proposed, proposed)}
        {reference && tables(results.reference, reference)}
      </div>
    </Section>
  );
}
