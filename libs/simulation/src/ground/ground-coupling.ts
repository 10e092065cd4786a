import { HOURS_PER_YEAR } from '@lintel/climate';
import type { AnnualWave } from '../model';
import type { Outdoors } from '../outdoors';
import { SECONDS_PER_HOUR } from '../series';
import { solveBanded } from './banded';
import { networkOf } from './section-network';
import type { Section, Soil } from './section';

const RADIANS_PER_SECOND = (2 * Math.PI) / (HOURS_PER_YEAR * SECONDS_PER_HOUR);

/** A floor and the buried part of its walls lose `conductanceWK × (indoors − temperature)`. */
export interface GroundCoupling {
  readonly conductanceWK: number;
  readonly temperature: AnnualWave;
}

/**
 * Solves each section in two dimensions, for the steady state and for the yearly wave.
 * Conduction is reciprocal, so one solution with the room as the source gives the room's tie to every boundary.
 */
export function groundCoupling(
  edges: readonly { readonly lengthM: number; readonly section: Section }[],
  soil: Soil,
  { air, soilSurface }: Pick<Outdoors, 'air' | 'soilSurface'>,
): GroundCoupling {
  let [conductanceWK, mean, cosine, sine] = [0, 0, 0, 0];
  for (const { lengthM, section } of edges) {
    const network = networkOf(section, soil);
    const { capacity, toRoom, toAir, toSurface, toDepth } = network;
    const steady = solveBanded(network, new Float64Array(capacity.length), toRoom);
    const storage = capacity.map((joulesPerK) => joulesPerK * RADIANS_PER_SECOND);
    const yearly = solveBanded(network, storage, toRoom);
    const tie = (boundary: Float64Array, field: Float64Array): number =>
      lengthM * boundary.reduce((sum, conductance, node) => sum + conductance * field[node]!, 0);

    for (const [boundary, wave] of [
      [toAir, air],
      [toSurface, soilSurface],
      [toDepth, { meanC: soilSurface.meanC, cosineK: 0, sineK: 0 }],
    ] as const) {
      const [constant, inPhase, ahead] = [
        tie(boundary, steady.real),
        tie(boundary, yearly.real),
        tie(boundary, yearly.imaginary),
      ];
      conductanceWK += constant;
      mean += constant * wave.meanC;
      cosine += inPhase * wave.cosineK + ahead * wave.sineK;
      sine += inPhase * wave.sineK - ahead * wave.cosineK;
    }
  }
  return {
    conductanceWK,
    temperature: { meanC: mean / conductanceWK, cosineK: cosine / conductanceWK, sineK: sine / conductanceWK },
  };
}
