import { blockAreaM2, type Block, type Building, type LightingControls, type Space } from '@lintel/design';
import { sumOf } from '../../collections';
import { daylitAreas, type DaylitAreas, type DaylitRules } from './daylit-areas';
import { glazingReader } from './glazed-blocks';
import { installedPower, type InstalledPower, type InstalledRules } from './installed';

const UNLIT: DaylitAreas = { sidelitM2: 0, sideAperture: 0, toplitM2: 0, skylightAperture: 0 };

/** The enclosed room that a space is, is made of, or is part of. */
export interface Room extends DaylitAreas {
  readonly areaM2: number;
  /** Its block has such glazing, and the design does not say what floor that lights. */
  readonly windowsUnknown: boolean;
  readonly skylightsUnknown: boolean;
  /** Its block has more such glazing than the design's `daylight` accounts for. */
  readonly windowsUnderstated: boolean;
  readonly skylightsUnderstated: boolean;
}

/** One copy of a space, with all that the lighting rules ask about it. */
export interface LitSpace extends InstalledPower {
  readonly space: Space;
  readonly block: Block;
  /** Only a `judged` space is held to the rules. */
  readonly scope: 'judged' | 'dwelling' | 'existing' | 'exempt';
  readonly heightM: number;
  readonly controls: LightingControls;
  readonly hours: Space['lighting']['hours'];
  readonly daylit: DaylitAreas;
  readonly daylightUnknown: boolean;
  /** Its block has less glazing than the design's `daylight` describes. */
  readonly daylightOverstated: boolean;
  readonly room: Room;
}

export function litSpacesOf(building: Building, rules: DaylitRules & InstalledRules): LitSpace[] {
  const glazingOf = glazingReader(building.blocks);
  const spaces = building.blocks.flatMap((block) => {
    const glazing = glazingOf(block);
    const blockHeightM = block.volumeM3 / blockAreaM2(block);
    return block.spaces.map((space): LitSpace => {
      const { areaM2, heightM = blockHeightM, lighting } = space;
      const { daylight, roomAreaM2 = areaM2 } = lighting;
      const daylit = daylight ? daylitAreas(daylight, areaM2, heightM, rules) : UNLIT;
      const share = Math.min(1, roomAreaM2 / areaM2);
      const room = {
        ...daylit,
        areaM2: roomAreaM2,
        sidelitM2: share * daylit.sidelitM2,
        toplitM2: share * daylit.toplitM2,
        windowsUnknown: !daylight && glazing.windows,
        skylightsUnknown: !daylight && glazing.skylights,
        windowsUnderstated: glazing.understated.windows,
        skylightsUnderstated: glazing.understated.skylights,
      };
      return {
        ...installedPower(space, rules),
        space,
        block,
        scope: scopeOf(block, space),
        heightM,
        controls: { ...building.lighting.controls, ...lighting.controls },
        hours: lighting.hours ?? building.lighting.hours,
        daylit,
        daylightUnknown: room.windowsUnknown || room.skylightsUnknown,
        daylightOverstated: glazing.overstated,
        room,
      };
    });
  });
  return withSharedRooms(spaces);
}

function scopeOf(block: Block, space: Space): LitSpace['scope'] {
  if (space.type === 'dwelling-unit') return 'dwelling';
  if (block.existing) return 'existing';
  return space.lighting.exemption === undefined ? 'judged' : 'exempt';
}

function withSharedRooms(spaces: readonly LitSpace[]): LitSpace[] {
  const rooms = new Map<string | undefined, Room>();
  for (const { space, room } of spaces) {
    const { room: name } = space.lighting;
    const before = rooms.get(name);
    if (name !== undefined) rooms.set(name, before ? joined(before, room) : room);
  }
  return spaces.map((lit) => ({ ...lit, room: rooms.get(lit.space.lighting.room) ?? lit.room }));
}

function joined(...parts: Room[]): Room {
  const total = (field: 'areaM2' | 'sidelitM2' | 'toplitM2'): number => sumOf(parts, (part) => part[field]);
  const mean = (field: 'sideAperture' | 'skylightAperture', by: 'sidelitM2' | 'toplitM2'): number =>
    total(by) > 0 ? sumOf(parts, (part) => part[field] * part[by]) / total(by) : 0;
  return {
    areaM2: total('areaM2'),
    sidelitM2: total('sidelitM2'),
    toplitM2: total('toplitM2'),
    sideAperture: mean('sideAperture', 'sidelitM2'),
    skylightAperture: mean('skylightAperture', 'toplitM2'),
    windowsUnknown: parts.some((part) => part.windowsUnknown),
    skylightsUnknown: parts.some((part) => part.skylightsUnknown),
    windowsUnderstated: parts.some((part) => part.windowsUnderstated),
    skylightsUnderstated: parts.some((part) => part.skylightsUnderstated),
  };
}

/** Over every copy of each space. */
export function totalOf<Lit extends LitSpace>(spaces: readonly Lit[], of: (lit: Lit) => number): number {
  return sumOf(spaces, (lit) => lit.block.multiplier * of(lit));
}

export function floorM2(spaces: readonly LitSpace[]): number {
  return totalOf(spaces, ({ space }) => space.areaM2);
}
