import type { Envelope } from './draft';
import { addFoundation, FOUNDATION_KINDS } from './foundations';
import { addContents, holdsOpenings, surfaceHost } from './openings';
import type { Part } from './part';
import { adjacentTo, embeddedHeating, isEmpty, rsiOf, wallFacing } from './surface';

// Gable, hip and scissor roofs all have a vented space above the insulation.
const CEILING_KINDS = { 2: 'attic', 3: 'attic', 4: 'cathedral', 5: 'flat', 6: 'attic' } as const;
const MAX_SLOPE_DEG = 75;

export function readEnvelope(house: Part): Envelope {
  const envelope: Envelope = { walls: [], ceilings: [], exposedFloors: [], foundations: [], windows: [], doors: [] };
  for (const component of house.at('Components').children) {
    const { name } = component;
    if (name === 'Wall') addWall(component.asComponent('wall'), house, envelope);
    else if (name === 'Ceiling') addCeiling(component.asComponent('ceiling'), house, envelope);
    else if (name === 'Floor') addFloor(component.asComponent('floor'), house, envelope);
    else if (FOUNDATION_KINDS.has(name)) addFoundation(component.asComponent(name.toLowerCase()), house, envelope);
    else if (name !== 'HotWater')
      component.asComponent('component').note('h2k-element-unknown', { name: name.slice(0, 60) });
  }
  return envelope;
}

function addWall(part: Part, house: Part, envelope: Envelope): void {
  const areaM2 = part.size('Measurements@height') * part.size('Measurements@perimeter');
  if (!holdsOpenings(part) && isEmpty(part, areaM2)) return addContents(part, undefined, house, envelope);
  const wall = {
    ...part.owner,
    areaM2,
    rsi: rsiOf(part, 'Construction/Type@rValue'),
    facing: wallFacing(part),
    adjacentTo: adjacentTo(part),
    absorptance: house.number('Specifications/WallColour@value'),
  };
  envelope.walls.push(wall);
  const host = surfaceHost(part, wall);
  addContents(part, host, house, envelope);
  host.settle();
}

function addCeiling(part: Part, house: Part, envelope: Envelope): void {
  const areaM2 = part.size('Measurements@area');
  if (!holdsOpenings(part) && isEmpty(part, areaM2)) return addContents(part, undefined, house, envelope);
  const kind = part.choice('Construction/Type', CEILING_KINDS) ?? 'attic';
  const slopeDeg = (Math.atan(part.size('Measurements/Slope@value', 0)) * 180) / Math.PI;
  const ceiling = {
    ...part.owner,
    kind,
    areaM2,
    rsi: rsiOf(part, 'Construction/CeilingType@rValue'),
    slopeDeg: part.within('slopeDeg', slopeDeg, 0, MAX_SLOPE_DEG),
    absorptance: house.number('Specifications/RoofColour@value'),
    embeddedHeating: embeddedHeating(house, kind === 'attic' ? 'AtticCeiling' : 'FlatRoof'),
  };
  envelope.ceilings.push(ceiling);
  const host = surfaceHost(part, ceiling);
  addContents(part, host, house, envelope);
  host.settle();
}

function addFloor(part: Part, house: Part, envelope: Envelope): void {
  const areaM2 = part.size('Measurements@area');
  addContents(part, undefined, house, envelope);
  if (isEmpty(part, areaM2)) return;
  const rsi = rsiOf(part, 'Construction/Type@rValue');
  envelope.exposedFloors.push({ ...part.owner, areaM2, rsi, adjacentTo: adjacentTo(part) });
}
