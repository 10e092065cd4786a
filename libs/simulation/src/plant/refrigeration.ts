import { Curve, Polyline } from '../curve';
import { ZERO_CELSIUS_K } from '../outdoors';

/** Capacity and COP by source temperature, each as a share of its rated value. */
export interface Performance {
  readonly capacity: Curve;
  readonly cop: Curve;
}

/** a + b·indoor + c·indoor² + d·outdoor + e·outdoor² + f·indoor·outdoor, in °F. */
type Biquadratic = readonly [number, number, number, number, number, number];

/** Single-speed split systems, from Cutler et al. (2013), NREL/TP-5500-56354. */
const HEATING = {
  indoorF: 70,
  capacity: [0.566333415, -0.000744164, -0.0000103, 0.009414634, 0.0000506, -0.00000675],
  inputRatio: [0.718398423, 0.003498178, 0.000142202, -0.005724331, 0.00014085, -0.000215321],
} as const;
const COOLING = {
  indoorF: 67,
  capacity: [3.670270705, -0.098652414, 0.000955906, 0.006552414, -0.0000156, -0.000131877],
  inputRatio: [-3.302695861, 0.137871531, -0.001056996, -0.012573945, 0.000214638, -0.000145054],
} as const;

/** AHRI 210/240 takes 10 % of the capacity and 1.5 % of the power for frost at 1.7 °C, and none at its other points. */
const FROST = new Polyline([
  [-8.3, 0],
  [1.7, 1],
  [7.2, 0],
]);

/** Refrigerant temperatures of a water-to-air machine: in the room's coil, and across the source's exchanger. */
const CONDENSING_C = 45;
const EVAPORATING_C = 5;
const APPROACH_K = 8;
const LEAST_LIFT_K = 15;

function evaluate([a, b, c, d, e, f]: Biquadratic, indoorF: number, outdoorC: number): number {
  const outdoorF = 32 + 1.8 * outdoorC;
  return a + b * indoorF + c * indoorF * indoorF + d * outdoorF + e * outdoorF * outdoorF + f * indoorF * outdoorF;
}

function relative(fromC: number, toC: number, ratedC: number, valueAt: (celsius: number) => number): Curve {
  return new Curve(fromC, toC, 2 * (toC - fromC), (celsius) => valueAt(celsius) / valueAt(ratedC));
}

export function airSourceHeating(ratedC: number): Performance {
  const { indoorF, capacity, inputRatio } = HEATING;
  const frosted = (celsius: number): number => 1 - 0.1 * FROST.at(celsius);
  return {
    capacity: relative(-40, 20, ratedC, (celsius) => evaluate(capacity, indoorF, celsius) * frosted(celsius)),
    cop: relative(
      -40,
      20,
      ratedC,
      (celsius) => frosted(celsius) / (1 - 0.015 * FROST.at(celsius)) / evaluate(inputRatio, indoorF, celsius),
    ),
  };
}

export function airSourceCooling(): Performance {
  const { indoorF, capacity, inputRatio } = COOLING;
  return {
    capacity: relative(18, 50, 35, (celsius) => evaluate(capacity, indoorF, celsius)),
    cop: relative(18, 50, 35, (celsius) => 1 / evaluate(inputRatio, indoorF, celsius)),
  };
}

/** A fixed share of the Carnot COP, at constant compressor power. */
export function waterSourceHeating(ratedC: number): Performance {
  const carnot = relative(
    -30,
    30,
    ratedC,
    (celsius) => (CONDENSING_C + ZERO_CELSIUS_K) / (CONDENSING_C - celsius + APPROACH_K),
  );
  return { capacity: carnot, cop: carnot };
}

/** Rated with water at 25 °C, as ISO 13256 has it for a ground loop. */
export function waterSourceCooling(): Performance {
  return {
    capacity: new Curve(0, 1, 1, () => 1),
    cop: relative(0, 40, 25, (celsius) => 1 / Math.max(LEAST_LIFT_K, celsius + APPROACH_K - EVAPORATING_C)),
  };
}
