import type { SpaceType } from '@lintel/design';
import { exact } from '../../judging';
import type { Gap } from '../../necb/lighting/daylight-supply';
import type { LitSpace } from '../../necb/lighting/lit-spaces';
import type { Standing } from '../../necb/lighting/findings';

/** 4.2.2.2.(2)(a): the largest room of each type that needs an occupant sensor. */
const SENSOR_UP_TO_M2: Partial<Record<SpaceType, number>> = {
  classroom: Infinity,
  'penitentiary-classroom': Infinity,
  conference: Infinity,
  washroom: Infinity,
  'locker-room': Infinity,
  'dressing-room': Infinity,
  'retail-fitting-room': Infinity,
  storage: 100,
  'hospital-supply': 100,
  'warehouse-fine': 100,
  'warehouse-bulky': 100,
  'warehouse-shelved': 100,
  'office-enclosed': 25,
  'office-open': 25,
  'judges-chambers': 25,
};
const RETAIL: readonly (SpaceType | undefined)[] = ['sales', 'retail-sales', 'retail-concourse', 'retail-fitting-room'];
const MAX_DELAY_MINUTES = 30;
const MAX_OVERRIDE_HOURS = 2;
const TOPLIT = { overM2: 400, aperture: 0.006, northOfDeg: 55, northernRoomM2: 800 };
const SIDELIT = { overM2: 100, aperture: 0.1 };

const lacks = (field: string): Gap => ({ missing: `lighting.controls.${field}` });
const upTo = (value: number | undefined, limit: number, field: string): Standing =>
  value === undefined ? lacks(field) : value <= limit ? 'pass' : 'fail';

export function needsSensor({ space: { type, lighting }, room }: LitSpace): boolean {
  if (lighting.roomUse) return lighting.roomUse !== 'shop-classroom';
  return type !== undefined && exact(room.areaM2) <= (SENSOR_UP_TO_M2[type] ?? 0);
}

/** The share of the power that occupant sensors turn fully off. */
function sensedShare({ controls: { occupantSensor, sensorShare = 1 } }: LitSpace): number {
  return occupantSensor === 'automatic-on' || occupantSensor === 'manual-on' ? sensorShare : 0;
}

/** A sensor that waits longer than 4.2.2.1.(2)(b) allows earns no credit. */
export function creditedShare(lit: LitSpace): number {
  return (lit.controls.sensorDelayMinutes ?? 0) > MAX_DELAY_MINUTES ? 0 : sensedShare(lit);
}

function sensorsInPlace(lit: LitSpace): Standing {
  if (lit.controls.occupantSensor === undefined) return lacks('occupantSensor');
  return sensedShare(lit) < 1 ? 'fail' : upTo(lit.controls.sensorDelayMinutes, MAX_DELAY_MINUTES, 'sensorDelayMinutes');
}

/** 4.2.2.2.(2). */
export function sensorStanding(lit: LitSpace): Standing {
  return needsSensor(lit) ? sensorsInPlace(lit) : 'not-applicable';
}

/** 4.2.2.1. */
export function shutOffStanding(lit: LitSpace): Standing {
  const { shutOff, overrideHours } = lit.controls;
  if (shutOff === 'continuous-use' || shutOff === 'patient-care' || shutOff === 'safety') return 'not-applicable';
  const bySensor = sensorsInPlace(lit);
  if (bySensor === 'pass' || shutOff === 'signal') return 'pass';
  if (shutOff === undefined) return sensedShare(lit) === 1 && bySensor !== 'fail' ? bySensor : lacks('shutOff');
  const byClock = shutOff === 'none' ? 'fail' : upTo(overrideHours, MAX_OVERRIDE_HOURS, 'overrideHours');
  return byClock === 'fail' ? bySensor : byClock;
}

/** 4.2.2.2.(1). No control can serve more than its room. */
export function controlAreaStanding({ room, controls }: LitSpace): Standing {
  const roomM2 = exact(room.areaM2);
  const limitM2 = roomM2 <= 1000 ? 250 : 1000;
  return roomM2 <= limitM2 ? 'pass' : upTo(controls.controlledAreaM2, limitM2, 'controlledAreaM2');
}

/** Whether a photocontrol is required, or the reason why not. */
export type PhotocontrolNeed =
  'required' | 'unknown' | 'small-area' | 'low-aperture' | 'overshadowed' | 'northern' | 'retail';

/** An excuse that rests on part of the glazing says nothing of the rest. */
const unlessUnderstated = (need: PhotocontrolNeed, understated: boolean): PhotocontrolNeed =>
  understated && need !== 'required' ? 'unknown' : need;

/** 4.2.2.4. */
export function toplightingNeed(lit: LitSpace, latitudeDeg: number): PhotocontrolNeed {
  const { room } = lit;
  const open = room.skylightsUnknown || room.skylightsUnderstated;
  if (exact(open ? room.areaM2 : room.toplitM2) <= TOPLIT.overM2) return 'small-area';
  if (latitudeDeg > TOPLIT.northOfDeg && exact(room.areaM2) < TOPLIT.northernRoomM2) return 'northern';
  return room.skylightsUnknown ? 'unknown' : unlessUnderstated(bySkylights(lit), room.skylightsUnderstated);
}

function bySkylights({ room, space }: LitSpace): PhotocontrolNeed {
  const { skylights = [], monitors = [] } = space.lighting.daylight ?? {};
  if (exact(room.toplitM2) <= TOPLIT.overM2 || skylights.length + monitors.length === 0) return 'small-area';
  if (monitors.length > 0) return 'required';
  if (skylights.every(({ overshadowed }) => overshadowed)) return 'overshadowed';
  return exact(room.skylightAperture) < TOPLIT.aperture ? 'low-aperture' : 'required';
}

/** 4.2.2.8. */
export function sidelightingNeed(lit: LitSpace, buildingType: string): PhotocontrolNeed {
  const { room, space } = lit;
  const open = room.windowsUnknown || room.windowsUnderstated;
  if (exact(open ? room.areaM2 : room.sidelitM2) <= SIDELIT.overM2) return 'small-area';
  if (space.type ? RETAIL.includes(space.type) : (space.buildingType ?? buildingType) === 'retail') return 'retail';
  return room.windowsUnknown ? 'unknown' : unlessUnderstated(byWindows(lit), room.windowsUnderstated);
}

function byWindows({ room, space }: LitSpace): PhotocontrolNeed {
  const { windows = [] } = space.lighting.daylight ?? {};
  if (exact(room.sidelitM2) <= SIDELIT.overM2 || windows.length === 0) return 'small-area';
  if (windows.every(({ overshadowed }) => overshadowed)) return 'overshadowed';
  return exact(room.sideAperture) < SIDELIT.aperture ? 'low-aperture' : 'required';
}

export function daylightGap({ lighting }: LitSpace['space']): Gap {
  return { missing: lighting.daylight ? 'daylight-short-of-openings' : 'lighting.daylight' };
}

export function photocontrolStanding(
  { space, controls: { photocontrol } }: LitSpace,
  need: PhotocontrolNeed,
): Standing {
  if (need !== 'required' && need !== 'unknown') return 'not-applicable';
  if (photocontrol === 'stepped' || photocontrol === 'continuous') return 'pass';
  if (need === 'unknown') return daylightGap(space);
  return photocontrol === undefined ? lacks('photocontrol') : 'fail';
}
