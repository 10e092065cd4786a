import type { Envelope } from './draft';
import type { Part } from './part';
import { adjacentTo, FACINGS, isEmpty, rsiOf, SMALLEST, wallFacing } from './surface';

const M_PER_MM = 0.001;
const VERTICAL = 1;
const HORIZONTAL = 2;

/** Where the windows and doors of one component go. */
export interface Host {
  /** Takes an opening, and gives the id of the element that holds it. */
  place(areaM2: number): string;
  /** The basement or crawl space behind it. */
  readonly encloses?: string;
}

/** A host that `settle` enlarges to the area of its openings, since HOT2000 lets them exceed it. */
export function surfaceHost(part: Part, surface: { id: string; areaM2: number }): Host & { settle(): void } {
  let openingsM2 = 0;
  return {
    place(areaM2) {
      openingsM2 += areaM2;
      return surface.id;
    },
    settle() {
      if (openingsM2 > surface.areaM2 + SMALLEST)
        part.note('h2k-host-enlarged', { areaM2: surface.areaM2, openingsM2 });
      surface.areaM2 = Math.max(surface.areaM2, openingsM2, SMALLEST);
    },
  };
}

export function holdsOpenings(part: Part): boolean {
  return part.at('Components').children.some(({ name }) => name === 'Window' || name === 'Door');
}

/** Adds the windows, doors and floor headers that lie in a component. */
export function addContents(parent: Part, host: Host | undefined, house: Part, envelope: Envelope): void {
  const holdsDoors = host && parent.name !== 'Ceiling' && parent.name !== 'Door';
  for (const part of parent.at('Components').children) {
    const { name } = part;
    if (name === 'Window' && host) addWindow(part.asComponent('window'), parent, host, envelope);
    else if (name === 'Door' && holdsDoors) addDoor(part.asComponent('door'), parent, host, house, envelope);
    else if (name === 'FloorHeader') addHeader(part.asComponent('header'), host?.encloses, house, envelope);
    else part.asComponent('component').note('h2k-element-unknown', { name: name.slice(0, 60) });
  }
}

function addHeader(part: Part, encloses: string | undefined, house: Part, envelope: Envelope): void {
  const areaM2 = part.size('Measurements@height') * part.size('Measurements@perimeter');
  addContents(part, undefined, house, envelope);
  if (isEmpty(part, areaM2)) return;
  envelope.walls.push({
    ...part.owner,
    kind: 'rim-joist',
    areaM2,
    rsi: rsiOf(part, 'Construction/Type@rValue'),
    facing: wallFacing(part),
    encloses,
    adjacentTo: adjacentTo(part),
    absorptance: house.number('Specifications/WallColour@value'),
  });
}

function addDoor(part: Part, parent: Part, wall: Host, house: Part, envelope: Envelope): void {
  const widthM = part.size('Measurements@width');
  const heightM = part.size('Measurements@height');
  const leaf = { id: part.owner.id, areaM2: widthM * heightM };
  if (!holdsOpenings(part) && isEmpty(part, leaf.areaM2)) return;
  const host = surfaceHost(part, leaf);
  addContents(part, host, house, envelope);
  host.settle();
  const rsi = part.positive('Construction/Type@value') ?? part.required('@rValue');
  const usedHeightM = heightM || Math.sqrt(leaf.areaM2);
  envelope.doors.push({
    ...part.owner,
    in: wall.place(leaf.areaM2),
    widthM: leaf.areaM2 / usedHeightM,
    heightM: usedHeightM,
    uValue: uValueOf(part, rsi),
    adjacentTo: ownAdjacency(part, parent),
  });
}

function addWindow(part: Part, parent: Part, host: Host, envelope: Envelope): void {
  const widthM = part.size('Measurements@width') * M_PER_MM;
  const heightM = part.size('Measurements@height') * M_PER_MM;
  const count = part.size('@number', 1);
  if (isEmpty(part, widthM * heightM * count)) return;
  const depthM = part.size('Measurements@overhangWidth', 0);
  const curtain = part.number('Shading@curtain') ?? 1;
  const shutterRsi = part.positive('Shading@shutterRValue');
  if (curtain !== 1) part.note('h2k-curtain', { factor: curtain });
  if (shutterRsi) part.note('h2k-shutter', { rsi: shutterRsi });
  envelope.windows.push({
    ...part.owner,
    in: host.place(widthM * heightM * count),
    widthM,
    heightM,
    count: count === 1 ? undefined : count,
    uValue: uValueOf(part, part.required('Construction/Type@rValue')),
    shgc: part.within('shgc', part.size('@shgc'), 0, 0.95),
    facing: part.requiredChoice('FacingDirection', FACINGS, 'S'),
    tiltDeg: tiltOf(part, parent),
    adjacentTo: ownAdjacency(part, parent),
    overhang:
      depthM < SMALLEST
        ? undefined
        : {
            depthM: part.within('overhang.depthM', depthM, 0, 20),
            gapM: part.within('overhang.gapM', part.number('Measurements@headerHeight') ?? 0, 0, 30),
          },
  });
}

function uValueOf(part: Part, rsi: number): number {
  return part.within('uValue', 1 / rsi, 0.05, 12);
}

function tiltOf(window: Part, parent: Part): number | undefined {
  const code = window.code('Measurements/Tilt');
  if (code === VERTICAL) return parent.name === 'Ceiling' ? 90 : undefined;
  if (code === HORIZONTAL) return 0;
  const tiltDeg = window.number('Measurements/Tilt@value');
  return tiltDeg === undefined ? undefined : window.within('tiltDeg', tiltDeg, 0, 90);
}

/** An opening follows its wall unless told otherwise; in HOT2000 each has its own flag. */
function ownAdjacency(opening: Part, parent: Part): 'outdoors' | 'enclosed-space' | undefined {
  if (opening.flag('@adjacentEnclosedSpace') === undefined) return undefined;
  return adjacentTo(opening) ?? (adjacentTo(parent) && 'outdoors');
}
