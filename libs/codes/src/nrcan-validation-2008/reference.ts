import type { OpeningType, ServiceWater, ServiceWaterHeater } from '@lintel/design';
import type { Worksheet } from '../assessment';
import { designIdOf, running, standbyLossW, type BuildingResult, type ModelledBuilding } from '../building';
import { byId, groupBy, largest, named } from '../collections';
import type { Choice, Context, Proposed, Source } from '../mnecb-1997';
import { heatOf, principalOf } from '../mnecb-1997/heat-sources';
import { heatingFor } from '../mnecb-1997/reference/heating';
import { energyMJ } from './energy';
import { bySection, CODED, sheet, type Adjusted } from './guide';

const FIXED_SHGC = 0.65;
const DISTRIBUTED: readonly string[] = ['fan-coil', 'water-source'];

export interface Chosen {
  readonly choices: readonly Choice[];
  readonly sheets: readonly Worksheet[];
}

/** Where section 1.5 departs from the MNECB's systems. `year` simulates the design, which only heat pumps call for. */
export function programmeChoices(
  ofCode: readonly Choice[],
  { building }: Proposed,
  context: Context,
  year: () => BuildingResult,
): Chosen {
  const heatsOf = heatOf(building);
  const departures: (readonly [item: string, section: string, block: string])[] = [];
  const note = (item: string, section: string, { blocks }: Choice): void =>
    void departures.push(...blocks.map(({ id }) => [item, section, id] as const));

  // Without source factors, a reference on a less efficient fuel than the design's would be a credit for switching.
  const heated = ofCode.map((choice): Choice => {
    const heats = choice.blocks.flatMap(heatsOf);
    const pumped = heats.some(({ source }) => source === 'heat-pump');
    const usedMJ = (source: Source): number =>
      energyMJ(year(), ({ use, fuel }) => use === 'heating' && fuel === source);
    const burnt = new Set(heats.map(({ source }) => (source === 'heat-pump' ? 'electricity' : source)));
    const source = pumped
      ? largest([...burnt].map((each) => [each, usedMJ(each)] as const))
      : principalOf(heats, context);
    if (source === undefined || source === choice.heating.source) return choice;
    note(pumped ? 'reference-without-heat-pump' : 'reference-on-principal-source', pumped ? '4.6.4' : '1.5', choice);
    return {
      ...choice,
      heating: heatingFor(
        heats.map((heat) => ({ ...heat, source })),
        context,
      ),
    };
  });

  const systems = byId(building.airSystems);
  const distributed = ({ kind, blocks: [{ hvac }] }: Choice): boolean =>
    kind === 'AH1' && DISTRIBUTED.includes(systems.get(hvac.system)?.type ?? '');
  const alike = groupBy(heated.filter(distributed), ({ blocks: [{ hvac }], heating, cooling }) =>
    [designIdOf(hvac.system ?? ''), heating.kind, heating.source, heating.circuit, cooling?.plant].join(' '),
  );
  const merged = [...alike.values()].map(([first, ...others]): Choice => {
    const blocks = [...first.blocks, ...others.flatMap((other) => other.blocks)] as const;
    const choice = { ...first, id: `reference:AH2/${first.blocks[0].id}`, kind: 'AH2', blocks } as const;
    note('reference-variable-volume', '1.5', choice);
    return choice;
  });
  const rows = [...groupBy(departures, ([item]) => item).values()].map((all) => {
    const [[item, section]] = all;
    return [item, named(all.map(([, , block]) => block)).elements, section];
  });
  return {
    choices: [...heated.filter((choice) => !distributed(choice)), ...merged],
    sheets: sheet('reference', '1.5', [['item', CODED], 'blocks', 'section'], rows),
  };
}

/** The source with the most input stands for all (4.1.7), so a small gas heater cannot make the reference burn gas. */
export function onMainSource(water: ServiceWater): ServiceWater {
  const isElectric = ({ source }: ServiceWaterHeater): boolean => source === 'electric' || source === 'heat-pump';
  const electric = largest(
    running(water.heaters).map((each) => [isElectric(each), each.count * (each.inputKw ?? 0)] as const),
  );
  if (!electric) return water;
  const heaters = water.heaters.map((heater): ServiceWaterHeater =>
    isElectric(heater)
      ? heater
      : { ...heater, source: 'electric', plant: undefined, standbyLossW: standbyLossW(heater) },
  );
  return { ...water, heaters };
}

/** For the reference, where the modeller chooses it (1.5). A door or skylight of the same product keeps its own. */
export function withFixedShgc(model: ModelledBuilding): Adjusted {
  if (!model.nrcan?.fixedReferenceShgc) return { building: model };
  const [types, fixed] = [byId(model.openingTypes), new Map<OpeningType, OpeningType>()];
  const blocks = model.blocks.map((block) => ({
    ...block,
    surfaces: block.surfaces.map((surface) => ({
      ...surface,
      openings: surface.openings.map((opening) => {
        const own = types.get(opening.type);
        if (!own || opening.kind !== 'window' || surface.beyond !== 'outdoors') return opening;
        const id = `${own.id}:fixed-shgc`;
        fixed.set(own, bySection('1.5', { ...own, id }, { shgc: FIXED_SHGC }));
        return { ...opening, type: id };
      }),
    })),
  }));
  const rows = [...fixed.keys()].map(({ id, shgc }) => [id, shgc ?? null, FIXED_SHGC]);
  return {
    building: { ...model, blocks, openingTypes: [...model.openingTypes, ...fixed.values()] },
    sheets: sheet('solar-gain', '1.5', ['element', 'proposed', 'reference'], rows),
  };
}
