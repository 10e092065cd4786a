import type { Cooling, Fuel, Heater } from '@lintel/design';

type Curve = NonNullable<Heater['partLoad']>;
type Rating = Pick<Heater, 'efficiency' | 'rating'>;

/** The tables count propane as gas. */
export function isGas(fuel: Fuel): boolean {
  return fuel === 'natural-gas' || fuel === 'propane';
}

const afue = (efficiency: number): Rating => ({ efficiency, rating: 'afue' });
const thermal = (efficiency: number): Rating => ({ efficiency, rating: 'steady-state' });

/** A combo without a CAN/CSA-P.9 rating is held to its heat source, a boiler: 9.36.3.10.(3). */
function isP9Combo({ kind, rating }: Heater, capacityKw: number): boolean {
  return kind === 'combo' && rating === 'tpf' && capacityKw <= 87.9;
}

/** Table 9.36.3.10. It lists solid fuel with `no-figure`, and leaves some equipment `unlisted`. */
export function minimumHeating(heater: Heater, capacityKw: number): Rating | 'no-figure' | 'unlisted' {
  const { kind, fuel } = heater;
  if (fuel === 'electricity') return thermal(1);
  if (fuel === 'wood') return capacityKw < 500 ? 'no-figure' : 'unlisted';
  if (kind === 'integrated') return { efficiency: 0.85, rating: 'tpf' };
  if (isP9Combo(heater, capacityKw)) return { efficiency: 0.8, rating: 'tpf' };
  const boiler = kind === 'boiler' || kind === 'combo';
  if (isGas(fuel)) {
    if (boiler) return capacityKw <= 88 ? afue(0.9) : capacityKw < 733 ? thermal(0.83) : 'unlisted';
    if (kind === 'furnace') return capacityKw <= 66 ? afue(0.95) : capacityKw <= 117.23 ? thermal(0.8) : 'unlisted';
    return thermal(0.5);
  }
  if (boiler) return capacityKw < 88 ? afue(0.86) : capacityKw <= 733 ? thermal(0.83) : 'unlisted';
  return kind === 'furnace' && capacityKw <= 66 ? afue(0.85) : 'unlisted';
}

/** Table 9.36.3.10. Ground source is its closed loop, and water source its open loop. */
export function minimumCooling(kind: Cooling['kind'], capacityKw: number): Pick<Cooling, 'seer' | 'cop'> | undefined {
  if (kind === 'ground-source' || kind === 'water-source') {
    return capacityKw <= 40 ? { cop: kind === 'ground-source' ? 3.93 : 4.75, seer: undefined } : undefined;
  }
  return capacityKw <= 19 ? { seer: kind === 'single-package' ? 14 : 14.5, cop: undefined } : undefined;
}

function curve(at15: number, at40: number): Curve {
  return [
    { ratio: 0.15, factor: at15 },
    { ratio: 0.4, factor: at40 },
    { ratio: 1, factor: 1 },
  ];
}

/** Tables 9.36.5.15.-A and -C. Equipment that they leave out takes the engine's own curve in both houses. */
export function heaterPartLoad(heater: Heater, capacityKw: number): Curve | undefined {
  const { kind, fuel } = heater;
  if (!isGas(fuel) && fuel !== 'oil') return undefined;
  if (kind === 'integrated' || isP9Combo(heater, capacityKw)) return curve(1, 1);
  if (kind === 'boiler' || kind === 'combo') return curve(1.03, 1.02);
  if (kind !== 'furnace') return undefined;
  if (fuel === 'oil') return curve(0.95, 0.98);
  return capacityKw <= 65.9 ? curve(1.03, 1.02) : curve(0.91, 0.97);
}

/** Table 9.36.5.15.-B. */
export function compressorPartLoad(airSource: boolean): Curve {
  return airSource ? curve(0.72, 0.86) : curve(0.93, 0.98);
}
