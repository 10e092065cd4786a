import type { Plane } from '../model';
import { planeKey } from '../sun/lit-plane';
import type { Element } from './element';

/** A face tilted more than this is underfoot, and takes the beam sun first. */
const FLOOR_TILT_DEG = 150;

/** One surface or window, as its room sees it. */
export interface RoomFace extends Plane {
  readonly element: Element;
  readonly areaM2: number;
  readonly emittance: number;
  readonly absorptance: number;
  /** The share of the light on it that leaves the zone. */
  readonly lost: number;
}

/** Shares out a zone's long-wave exchange, radiant gains and sunlight among its elements. */
export function shareRadiation(faces: readonly RoomFace[]): void {
  const sum = (of: (face: RoomFace) => number): number => faces.reduce((all, face) => all + face.areaM2 * of(face), 0);
  const isFloor = (face: RoomFace): boolean => face.tiltDeg > FLOOR_TILT_DEG;
  const totalM2 = sum(() => 1);
  const floorM2 = sum((face) => (isFloor(face) ? 1 : 0));
  const sinkM2 = sum((face) => face.absorptance + face.lost);
  const scattered = floorM2 > 0 ? 1 - sum((face) => (isFloor(face) ? face.absorptance : 0)) / floorM2 : 1;
  const viewFactors = viewFactorsOf(faces);

  for (const face of faces) {
    const { element, emittance, absorptance } = face;
    const weight = face.areaM2 / element.areaM2;
    const diffuse = sinkM2 > 0 ? absorptance / sinkM2 : 0;
    element.gainShare = 1 / totalM2;
    element.diffuseShare += weight * diffuse;
    element.beamShare += weight * (scattered * diffuse + (isFloor(face) ? absorptance / floorM2 : 0));
    element.radiantFactor += (weight * emittance) / (emittance / viewFactors.get(planeKey(face))! + 1 - emittance);
  }
}

/** Carroll (1980): a plane cannot see itself, which the factor between it and the radiant node makes up for. */
function viewFactorsOf(faces: readonly RoomFace[]): Map<string, number> {
  const areas = new Map<string, number>();
  for (const face of faces) areas.set(planeKey(face), (areas.get(planeKey(face)) ?? 0) + face.areaM2);
  const planes = [...areas].map(([key, areaM2]) => ({ key, areaM2, factor: 1 }));
  for (let pass = 0; pass < 20; pass++) {
    const weighted = planes.reduce((sum, { areaM2, factor }) => sum + areaM2 * factor, 0);
    // No plane of a closed room holds more than half of it, but a model may leave faces out.
    for (const plane of planes) plane.factor = 1 / (1 - Math.min(0.5, (plane.areaM2 * plane.factor) / weighted));
  }
  return new Map(planes.map(({ key, factor }) => [key, factor]));
}
