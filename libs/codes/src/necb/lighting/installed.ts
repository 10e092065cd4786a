import type { Luminaire, Space } from '@lintel/design';
import { sumOf } from '../../collections';

export interface InstalledPower {
  /** Undefined where the lighting is still to be designed. */
  readonly countedW: number | undefined;
  /** Burns in normal hours, but is left out of the installed power. */
  readonly excludedW: number;
}

export interface InstalledRules {
  readonly trackWPerM: number;
  /** Purposes that the edition does not excuse. */
  readonly counted: readonly Luminaire['excluded'][];
}

/** Of one copy of a space (4.2.1.4). */
export function installedPower({ areaM2, lighting }: Space, { trackWPerM, counted }: InstalledRules): InstalledPower {
  const { densityWPerM2, luminaires } = lighting;
  if (!luminaires) return { countedW: densityWPerM2 === undefined ? undefined : densityWPerM2 * areaM2, excludedW: 0 };

  const wattsOf = ({ kind, count, inputW, lengthM = 0, limiterW }: Luminaire): number => {
    if (kind !== 'line-voltage-track') return count * inputW;
    // The clause offers a choice, but the minimum by length cannot be chosen without a length.
    const byLengthW = lengthM > 0 ? Math.max(inputW, trackWPerM * lengthM) : Infinity;
    return count * Math.min(byLengthW, limiterW ?? Infinity);
  };
  const peakW = (list: readonly Luminaire[]): number => {
    const scenes = new Map<string, number>();
    for (const each of list) if (each.scene) scenes.set(each.scene, (scenes.get(each.scene) ?? 0) + wattsOf(each));
    return sumOf(list, (each) => (each.scene ? 0 : wattsOf(each))) + Math.max(0, ...scenes.values());
  };
  const countedW = peakW(luminaires.filter(({ excluded }) => !excluded || counted.includes(excluded)));
  return { countedW, excludedW: peakW(luminaires.filter(({ excluded }) => excluded !== 'emergency')) - countedW };
}
