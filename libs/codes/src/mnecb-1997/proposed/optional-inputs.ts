import { isVariableVolume, type Building } from '@lintel/design';
import { running } from '../../building';
import { sumOf } from '../../collections';
import { ratioOf, takeOff } from '../../necb/envelope/take-off';
import type { Context } from '../context';
import { MEDIUM_CONTENTS_KJ } from '../envelope/rebuild';

/** Not the code's figure. Doors are alike in both buildings, so glazing entered as doors would escape. */
const USUAL_DOOR_SHARE = 0.05;

/** Tells the official of each optional input that the design uses, outside its spaces (6.2.1.5.). */
export function noteOptionalInputs(building: Building, context: Context): void {
  const { assemblies, openingTypes, blocks, airSystems, heatingPlants, coolingPlants } = building;
  const surfaces = blocks.flatMap((block) => block.surfaces);
  const pieces = takeOff(building);
  const aboveGround = new Set(pieces.filter(({ exposure }) => exposure !== 'ground').map(({ assembly }) => assembly));
  const exposed = assemblies.filter((assembly) => aboveGround.has(assembly));
  const hasCurves = (
    part: { partLoad?: unknown; capacityCurve?: unknown; inputCurve?: unknown; powerCurve?: unknown } | undefined,
  ): boolean => (part?.partLoad ?? part?.capacityCurve ?? part?.inputCurve ?? part?.powerCurve) !== undefined;
  const chillers = coolingPlants.flatMap((plant) => running(plant.chillers));
  const glazedDoors = pieces.flatMap(({ holes }) => holes).filter(({ kind, type }) => kind === 'door' && type?.shgc);
  const manyDoors = sumOf(glazedDoors, ({ areaM2 }) => areaM2) > USUAL_DOOR_SHARE * ratioOf(pieces, 'wall').grossM2;

  const used: Record<string, readonly { id: string }[]> = {
    absorptance: exposed.filter(({ absorptance }) => absorptance !== undefined),
    'own-material': exposed.filter(({ layers }) =>
      layers?.some((layer) => layer.rsi !== undefined || layer.heatCapacityKjPerM2K !== undefined),
    ),
    exempt: [
      ...exposed.filter(
        ({ mnecb }) => mnecb?.construction === 'solid-masonry' || mnecb?.construction === 'foundation-wall',
      ),
      ...surfaces.filter(({ lowFoundationWall }) => lowFoundationWall),
      ...openingTypes.filter(({ mnecb }) => mnecb?.exempted),
    ],
    'shading-devices': surfaces.flatMap(({ openings }) => openings).filter(({ shading }) => shading),
    'shading-buildings': surfaces.filter(({ obstructionDeg }) => obstructionDeg),
    'thermal-mass': blocks.filter(({ contentsKjPerM2K }) => contentsKjPerM2K !== MEDIUM_CONTENTS_KJ),
    'between-blocks': blocks.filter((block) => block.surfaces.some(({ beyond }) => beyond === 'block')),
    'outdoor-air-by-flow': airSystems.filter(
      (system) => isVariableVolume(system) && system.outdoorAirControl === 'fixed-flow',
    ),
    'own-curves': [
      ...airSystems.filter((each) =>
        [each.preheat, each.heating, each.cooling, each.heatPump, each.supplyFan, each.returnFan].some(hasCurves),
      ),
      ...blocks.filter(({ hvac }) => [hvac.baseboards, hvac.reheat].some(hasCurves)),
      ...[...heatingPlants.flatMap(({ boilers }) => running(boilers)), ...chillers].filter(hasCurves),
    ],
    'borrowed-curves': chillers.filter(
      (each) =>
        each.type !== 'purchased' &&
        !hasCurves(each) &&
        (each.condenser === 'air' || each.type === 'scroll' || each.type === 'screw'),
    ),
    'glazed-doors': manyDoors ? glazedDoors.map(({ opening }) => opening) : [],
  };
  for (const [input, elements] of Object.entries(used)) context.warnOf(`mnecb-${input}`, elements);
  if (building.serviceWater.length === 0) context.warn('mnecb-water-left-out');
  const unnamed = Object.entries({
    name: building.name,
    'site.address': building.site.address,
    'mnecb.owner': building.mnecb?.owner,
    'mnecb.designer': building.mnecb?.designer,
  }).filter(([, text]) => !text?.trim());
  if (unnamed.length > 0) context.warn('mnecb-project-unnamed', { fields: unnamed.map(([field]) => field).join(', ') });
}
