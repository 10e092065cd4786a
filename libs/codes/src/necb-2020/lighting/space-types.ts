// Table 4.2.1.6. is second-hand here: its densities and controls are as NRCan's openstudio-standards reads them.
// The factors for absence and personal control are those of Table 4.3.2.10.-A.
import type { LightingControls, SpaceType } from '@lintel/design';
import { exact } from '../../judging';
import type { AllowanceRules } from '../../necb/lighting/allowance';
import type { LitSpace } from '../../necb/lighting/lit-spaces';

export interface SpaceRow {
  readonly wPerM2: number;
  readonly absence?: number;
  readonly personal?: number;
  /** The least sensor that it needs. Left out where a time switch will do, or where `absence` makes it moot. */
  readonly sensor?: LightingControls['occupantSensor'];
  /** It needs no photocontrol beside its windows. */
  readonly sidelit?: false;
}

/** A type that is left out has no row in this edition. */
export const SPACE_ROWS: Readonly<Partial<Record<SpaceType, SpaceRow>>> = {
  'seating-auditorium': { wPerM2: 6.5, absence: 0.3 },
  'seating-performing-arts': { wPerM2: 12.5 },
  'seating-cinema': { wPerM2: 2.9 },
  classroom: { wPerM2: 7.6, absence: 0.5, sensor: 'manual-on' },
  conference: { wPerM2: 10.5, absence: 0.5, sensor: 'manual-on' },
  'corridor-wide': { wPerM2: 4.4 },
  'corridor-narrow': { wPerM2: 4.4 },
  'dining-bar': { wPerM2: 9.3 },
  'dining-family': { wPerM2: 6.5 },
  'dining-other': { wPerM2: 4.7 },
  'dressing-room': { wPerM2: 4.4, absence: 0.4, sensor: 'manual-on' },
  'electrical-mechanical': { wPerM2: 4.6, absence: 0.9 },
  'food-preparation': { wPerM2: 11.7 },
  'laboratory-classroom': { wPerM2: 11.9, absence: 0.4, sensor: 'partial-off', personal: 0.1 },
  'laboratory-research': { wPerM2: 14.3 },
  'lobby-elevator': { wPerM2: 7 },
  'lobby-performing-arts': { wPerM2: 13.5 },
  'lobby-cinema': { wPerM2: 2.5 },
  'lobby-other': { wPerM2: 9 },
  'locker-room': { wPerM2: 5.6, absence: 0.5, sensor: 'manual-on' },
  lounge: { wPerM2: 6.3 },
  'office-enclosed': { wPerM2: 7.1, absence: 0.3, personal: 0.1 },
  'office-open': { wPerM2: 6.6, absence: 0.2, personal: 0.1 },
  sales: { wPerM2: 11.3, sidelit: false },
  stairway: { wPerM2: 5.3 },
  storage: { wPerM2: 4.1, absence: 0.6, sensor: 'manual-on' },
  washroom: { wPerM2: 6.8, absence: 0.5, sensor: 'automatic-on' },
  workshop: { wPerM2: 13.5 },
  'repair-garage': { wPerM2: 6.5 },
  banking: { wPerM2: 6.5 },
  'convention-seating': { wPerM2: 8.8, absence: 0.2 },
  'convention-exhibit': { wPerM2: 6.6 },
  courtroom: { wPerM2: 12.9, absence: 0.2 },
  'confinement-cell': { wPerM2: 7.5 },
  'penitentiary-seating': { wPerM2: 7.2 },
  'penitentiary-classroom': { wPerM2: 9.5, absence: 0.5, sensor: 'manual-on' },
  'penitentiary-dining': { wPerM2: 4.5 },
  'dormitory-quarters': { wPerM2: 5.4, sidelit: false },
  'fire-engine-room': { wPerM2: 5.6, absence: 0.5 },
  'fire-sleeping-quarters': { wPerM2: 2.5, sidelit: false },
  fitness: { wPerM2: 9.6 },
  'gymnasium-seating': { wPerM2: 2.5 },
  'gymnasium-play': { wPerM2: 9.2 },
  'hospital-corridor-wide': { wPerM2: 7.7 },
  'hospital-corridor-narrow': { wPerM2: 7.7 },
  'hospital-treatment': { wPerM2: 15.1, absence: 0.3 },
  'hospital-laundry': { wPerM2: 5.7 },
  'hospital-lounge': { wPerM2: 4.5 },
  'hospital-supply': { wPerM2: 6.7, absence: 0.5, sensor: 'manual-on' },
  'hospital-nursery': { wPerM2: 9.9 },
  'hospital-nurses-station': { wPerM2: 12.6 },
  'hospital-operating': { wPerM2: 24.3, absence: 0.1, sidelit: false },
  'hospital-patient': { wPerM2: 7.3, absence: 0.1, personal: 0.1 },
  'hospital-pharmacy': { wPerM2: 17.9 },
  'hospital-therapy': { wPerM2: 9.8, absence: 0.2 },
  'hospital-imaging': { wPerM2: 10.1, sidelit: false },
  'hospital-recovery': { wPerM2: 13.5 },
  'hotel-dining': { wPerM2: 4.7 },
  'hotel-guest-room': { wPerM2: 4.4, sidelit: false },
  'hotel-lobby': { wPerM2: 5.4 },
  'motel-dining': { wPerM2: 4.7 },
  'motel-guest-room': { wPerM2: 4.4, sidelit: false },
  'library-reading': { wPerM2: 10.3 },
  'library-stacks': { wPerM2: 12.7 },
  'manufacturing-corridor-wide': { wPerM2: 3.1 },
  'manufacturing-corridor-narrow': { wPerM2: 3.1 },
  'manufacturing-detailed': { wPerM2: 8.6 },
  'manufacturing-equipment': { wPerM2: 8.2, absence: 0.2 },
  'manufacturing-extra-high-bay': { wPerM2: 15.3 },
  'manufacturing-high-bay': { wPerM2: 13.4 },
  'manufacturing-low-bay': { wPerM2: 9.3 },
  'museum-exhibition': { wPerM2: 3.3, absence: 0.2 },
  'museum-restoration': { wPerM2: 11.9, absence: 0.3 },
  'parking-garage': { wPerM2: 1.5, absence: 0.4, sensor: 'partial-off', sidelit: false },
  'post-office-sorting': { wPerM2: 8.1 },
  'religious-seating': { wPerM2: 7.8, absence: 0.3 },
  'religious-fellowship': { wPerM2: 5.8, absence: 0.3 },
  'religious-pulpit': { wPerM2: 9.2, absence: 0.1 },
  'retail-fitting-room': { wPerM2: 5.4, absence: 0.4, sensor: 'manual-on', sidelit: false },
  'retail-concourse': { wPerM2: 8.8, sidelit: false },
  'retail-sales': { wPerM2: 11.3, sidelit: false },
  'arena-seating': { wPerM2: 3.5 },
  'arena-court-class-4': { wPerM2: 9.3 },
  'arena-court-class-3': { wPerM2: 13.9 },
  'arena-court-class-2': { wPerM2: 21.6 },
  'arena-court-class-1': { wPerM2: 31.6 },
  'transport-baggage': { wPerM2: 4.2 },
  'transport-concourse': { wPerM2: 2.7 },
  'transport-seating': { wPerM2: 2.5 },
  'transport-ticketing': { wPerM2: 5.5 },
  'warehouse-fine': { wPerM2: 7.4, absence: 0.5, sensor: 'partial-off' },
  'warehouse-bulky': { wPerM2: 3.6, absence: 0.5, sensor: 'partial-off' },
};

const SMALL_OFFICE: SpaceRow = { wPerM2: 8, absence: 0.3, personal: 0.1, sensor: 'manual-on' };
const CLOSET: SpaceRow = { wPerM2: 5.5, absence: 0.6, sidelit: false };
const COPY_ROOM: SpaceRow = { wPerM2: 3.3, absence: 0.2, sensor: 'manual-on' };
const COMPUTER_ROOM: SpaceRow = { wPerM2: 10.1, absence: 0.7 };

export function spaceRow({ space: { type, specialUse, lighting }, room, heightM }: LitSpace): SpaceRow | undefined {
  if (type === undefined || type === 'dwelling-unit') return undefined;
  if (lighting.roomUse === 'copy-room') return COPY_ROOM;
  if (lighting.roomUse === 'break-room' && type !== 'hospital-lounge') return SPACE_ROWS.lounge;
  if (specialUse === 'data-processing') return COMPUTER_ROOM;
  if (type === 'atrium') return { wPerM2: exact(heightM) < 6 ? 4.2 : exact(heightM) <= 12 ? 5.2 : 6.5 };
  if (type === 'office-enclosed' && exact(room.areaM2) <= 25) return SMALL_OFFICE;
  if (type === 'storage' && exact(room.areaM2) < 5) return CLOSET;
  // 4.2.2.1.(19)(a).
  if (type === 'classroom' && lighting.roomUse === 'shop-classroom') return { wPerM2: 7.6, absence: 0.5 };
  return SPACE_ROWS[type];
}

export const OWN_ROWS: AllowanceRules['ownRows'] = {
  gymnasium: { 'seating-auditorium': 'gymnasium-seating' },
  hospital: {
    'corridor-wide': 'hospital-corridor-wide',
    'corridor-narrow': 'hospital-corridor-narrow',
    lounge: 'hospital-lounge',
  },
  clinic: { lounge: 'hospital-lounge' },
  hotel: { 'lobby-other': 'hotel-lobby' },
  manufacturing: { 'corridor-wide': 'manufacturing-corridor-wide', 'corridor-narrow': 'manufacturing-corridor-narrow' },
  penitentiary: {
    'seating-auditorium': 'penitentiary-seating',
    classroom: 'penitentiary-classroom',
    'dining-other': 'penitentiary-dining',
  },
  religious: { 'seating-auditorium': 'religious-seating' },
  'sports-arena': { 'seating-auditorium': 'arena-seating' },
};
