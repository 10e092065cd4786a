import { blockAreaM2 } from '@lintel/design';
import { designIdOf, heatingCop, running, type BuildingResult, type EnergyUse } from '../../../building';
import { byId, groupBy, largest, sumOf, totals } from '../../../collections';
import type { Sized } from '../rules';
import { boilerSource, merged, mixKw, type Mix, type Source } from './energy-sources';
import type { Selection } from './selection';

/** Of the energy for heating, that the heat pumps must use for the year's energy to decide the back-up. */
const LEAST_SHARE = 0.33;

type Used = readonly [Source | 'heat-pump', number];

/**
 * Sets the energy that backs up each reference heat pump: the one that the proposed blocks use most beside their own.
 * Where the heat pumps use too little for that rule, the capacities decide, as for any other system.
 */
export function withBackUps(selections: readonly Selection[], proposed: Sized, result: BuildingResult): Selection[] {
  const usedBy = heatingEnergy(selections, proposed, result);
  const groups = groupBy(
    selections.filter(({ reason }) => reason === 'has-heat-pump'),
    ({ heatPump = '' }) => designIdOf(heatPump),
  );
  const decided = new Map<Selection, Source>();
  for (const group of groups.values()) {
    const used = [...totals(group.flatMap(usedBy))];
    const others = used.filter((each): each is [Source, number] => each[0] !== 'heat-pump' && each[1] > 0);
    const allGJ = sumOf(used, ([, gj]) => gj);
    const source = largest(others);
    if (source && allGJ - mixKw(others) > LEAST_SHARE * allGJ) for (const each of group) decided.set(each, source);
  }
  return selections.map((each) => {
    const source = decided.get(each);
    if (!source) return each;
    const mix: Mix = [[source, mixKw(merged(each.airHeat, each.terminalHeat)) || 1]];
    return { ...each, airHeat: mix, terminalHeat: mix };
  });
}

/** A block's part of the energy for heating. A plant's is shared out by floor area. */
function heatingEnergy(
  selections: readonly Selection[],
  { building }: Sized,
  result: BuildingResult,
): (selection: Selection) => Used[] {
  const { blocks, airSystems, plants } = result.building;
  const [ofBlock, ofSystem, ofPlant] = [byId(blocks), byId(airSystems), byId(plants)];
  const areaM2 = ({ block }: Selection): number => block.multiplier * blockAreaM2(block);
  const servedM2 = totals(
    selections.flatMap((each) => each.heatingPlants.map(({ id }) => [id, areaM2(each)] as const)),
  );
  const reheated = new Set(
    building.blocks.filter(({ hvac }) => hvac.reheat?.source === 'electric').map(({ hvac }) => hvac.system),
  );
  const heating = (
    energy: readonly EnergyUse[] = [],
    share = 1,
    pumpedGJ = 0,
    electric: Source = 'electricity',
  ): Used[] =>
    energy
      .filter(({ use }) => use === 'heating')
      .flatMap(({ fuel, energyGJ }): Used[] => {
        if (fuel !== 'electricity') return [[fuel, share * energyGJ]];
        const pumped = Math.min(pumpedGJ, energyGJ);
        return [
          ['heat-pump', share * pumped],
          [electric, share * (energyGJ - pumped)],
        ];
      });

  return (selection) => [
    ...heating(ofBlock.get(selection.block.id)?.energy),
    ...[selection.conditioning, selection.ventilation].flatMap((supply) => {
      const year = ofSystem.get(supply?.system.id);
      if (!supply || !year) return [];
      const { id, heatPump, heating: coil, preheat } = supply.system;
      const resistance = reheated.has(id) || [coil, preheat].some((heater) => heater?.source === 'electric');
      const pumpedGJ = !heatPump ? 0 : resistance ? year.heatPumpDeliveredGJ / (heatingCop(heatPump) ?? 1) : Infinity;
      return heating(year.energy, (supply.share * selection.block.multiplier) / year.copies, pumpedGJ);
    }),
    ...selection.heatingPlants.flatMap(({ id, boilers }) => {
      const year = ofPlant.get(id);
      const pump = running(boilers).find(({ source }) => source === 'heat-pump');
      const resistance = running(boilers).find(({ source }) => source === 'electric' || source === 'purchased');
      const pumpedGJ = !pump
        ? 0
        : resistance
          ? pumpedOf(year?.loadGJ ?? 0, year?.energy ?? [], pump.cop ?? 1)
          : Infinity;
      return heating(
        year?.energy,
        areaM2(selection) / (servedM2.get(id) ?? 1),
        pumpedGJ,
        resistance && boilerSource(resistance),
      );
    }),
  ];
}

/** What a plant delivers beyond what it draws is the heat that its heat pumps lift. */
function pumpedOf(loadGJ: number, energy: readonly EnergyUse[], cop: number): number {
  const drawnGJ = sumOf(energy, ({ use, energyGJ }) => (use === 'heating' ? energyGJ : 0));
  return cop > 1 ? Math.max(0, loadGJ - drawnGJ) / (cop - 1) : 0;
}
