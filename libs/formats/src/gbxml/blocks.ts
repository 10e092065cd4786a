import { MAX_BLOCKS, MAX_ELEMENTS, type BlockDraft, type SpaceDraft } from '@lintel/design';
import { Refusal } from '../refuse';
import type { Journal } from './journal';
import type { OutdoorAir } from './read-space';
import type { Room } from './rooms';
import type { Scan } from './scan';
import { SPACE_TYPE_OF } from './uses';
import { groups, round, sum } from './values';

const LEAST_VOLUME_M3 = 0.1;
/** Revit puts the spaces that nobody has zoned in one zone of this name. */
const NO_ZONE = /^(default|par défaut)$/i;

export interface Zoned {
  readonly block: BlockDraft;
  readonly rooms: readonly Room[];
}

/** A block for each zone. Where a design cannot hold so many, like rooms of a storey share one. */
export function blocksOf(rooms: readonly Room[], scan: Scan, journal: Journal): Zoned[] {
  const zoneOf = ({ space }: Room): string | undefined =>
    NO_ZONE.test(scan.zones.get(space.zone)?.label ?? '') ? undefined : space.zone;
  const zones = groups(rooms, (room) => (zoneOf(room) === undefined ? room : `${room.conditioning} ${zoneOf(room)}`));
  const groupings = [
    () => zones,
    () => groups(rooms, ({ conditioning, storey, side, space }) => [conditioning, storey, side, space.type].join()),
    () => groups(rooms, ({ conditioning, storey, side }) => [conditioning, storey, side].join()),
  ];
  const fits = (all: readonly Room[][]): boolean =>
    all.length <= MAX_BLOCKS && all.every(({ length }) => length <= MAX_ELEMENTS);
  const chosen = groupings.find((grouping) => fits(grouping()))?.();
  if (!chosen) throw new Refusal('gbxml-too-many-spaces', { found: rooms.length, limit: MAX_BLOCKS });
  if (chosen !== zones) journal.note('gbxml-zones-merged', { zones: zones.length, blocks: chosen.length });

  const zoneAreas = new Map(
    groups(rooms, ({ space }) => space.zone).map((all) => [all[0].space.zone, sum(all, ({ areaM2 }) => areaM2)]),
  );
  const spaceOf = (room: Room): SpaceDraft => {
    const { zone, outdoorAir } = room.space;
    const ofZone = scan.zones.get(zone)?.outdoorAir;
    const share = room.areaM2 / (zoneAreas.get(zone) ?? room.areaM2);
    return described(room, outdoorAir ?? (ofZone && { ...ofZone, flowLps: share * ofZone.flowLps }), journal);
  };

  return chosen.map((members) => {
    const [first] = members;
    const { conditioning, space } = first;
    const zone = chosen === zones ? zoneOf(first) : undefined;
    const name = chosen === zones ? (zone ?? `${space.id ?? 'space'}-block`) : `storey${first.storey}-block`;
    const zoneLabel = scan.zones.get(zone)?.label;
    const block: BlockDraft = {
      id: journal.id(name, 'block'),
      label: members.length === 1 ? (space.label ?? zoneLabel) : zoneLabel,
      ...(conditioning !== 'conditioned' && { conditioning }),
      storey: Math.min(...members.map(({ storey }) => storey)),
      volumeM3: Math.max(
        LEAST_VOLUME_M3,
        round(
          sum(members, ({ volumeM3 }) => volumeM3),
          3,
        ),
      ),
      ...(conditioning === 'plenum'
        ? { cavities: members.map((room) => identified(room, journal)) }
        : { spaces: members.map(spaceOf) }),
    };
    return { block, rooms: members };
  });
}

function identified({ space, areaM2 }: Room, journal: Journal): Pick<SpaceDraft, 'id' | 'label' | 'areaM2'> {
  return { id: journal.id(space.id, 'space'), label: space.label, areaM2: round(areaM2, 4) };
}

function described(room: Room, air: OutdoorAir | undefined, journal: Journal): SpaceDraft {
  const { space, areaM2, volumeM3 } = room;
  const identity = identified(room, journal);
  const within = (value: number | undefined, max: number, name: string): number | undefined =>
    journal.within(value, 0, max, `${identity.id} ${name}`);
  const heightM = round(volumeM3 / areaM2, 2);
  const densityWPerM2 = within(space.lightingWPerM2, 300, 'LightPowerPerArea');
  const rates = air && governing(air, room);
  const outdoorAir = {
    flowLps: within(rates?.flowLps || undefined, 2_000_000, 'OAFlow'),
    lpsPerM2: within(rates?.lpsPerM2 || undefined, 100, 'OAFlowPerArea'),
    lpsPerPerson: within(rates?.lpsPerPerson || undefined, 200, 'OAFlowPerPerson'),
  };
  return {
    ...identity,
    type: SPACE_TYPE_OF.get(space.type),
    ...(space.type === 'ServerRoom' && { specialUse: 'data-processing' }),
    ...(space.type === 'SupermarketSalesAreaRetail' && { specialUse: 'grocery' }),
    ...(heightM >= 1 && heightM <= 100 && { heightM }),
    occupants: within(space.occupants, 200_000, 'PeopleNumber'),
    equipmentWPerM2: within(space.equipmentWPerM2, 10_000, 'EquipPowerPerArea'),
    ...(Object.values(outdoorAir).some(Boolean) && { outdoorAir }),
    ...(densityWPerM2 !== undefined && { lighting: { densityWPerM2 } }),
  };
}

/** The rates add up, unless the file asks for the largest. Air changes count where they give more. */
function governing(air: OutdoorAir, { space, areaM2, volumeM3 }: Room): Partial<OutdoorAir> {
  const { lpsPerPerson, lpsPerM2, flowLps, airChanges, largest } = air;
  const [byPeople, byArea] = [lpsPerPerson * (space.occupants ?? 0), lpsPerM2 * areaM2];
  const byChanges = (airChanges * volumeM3) / 3.6;
  if (byChanges > flowLps + (largest ? Math.max(byPeople, byArea) : byPeople + byArea)) return { flowLps: byChanges };
  if (!largest) return air;
  return byArea > byPeople ? { flowLps, lpsPerM2 } : { flowLps, lpsPerPerson };
}
