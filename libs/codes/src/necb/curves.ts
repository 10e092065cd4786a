// NECB 2011 Tables 8.4.4.15, 8.4.4.18 and 8.4.4.22.A to G, which NECB 2020 and MNECB 1997 repeat. They take °F.
// A coefficient marked "printed" is a misprint: with it, the curve is far from 1 at its rating point.
import type { Chiller } from '@lintel/design';
import { Polyline, type Hvac } from '@lintel/simulation';
import type { CompressorCurves, EquipmentCurves } from '../building';

type Six = readonly [number, number, number, number, number, number];
type Range = readonly [lowC: number, highC: number];

/** The code gives no limits, so those for cooling are NRCan's in BTAP. Beyond them the polynomials are held flat. */
const RANGES = {
  coilWetBulb: [13, 24],
  outdoorAir: [24, 46],
  heatPumpAir: [-30, 20],
  chilledWater: [5, 10],
  condenserWater: [24, 35],
} as const satisfies Record<string, Range>;

const fahrenheit = (celsius: number, [low, high]: Range): number => 32 + 1.8 * Math.min(high, Math.max(low, celsius));

const cubic =
  (a: number, b: number, c: number, d = 0): Hvac.PartLoadCurve =>
  (x) =>
    a + x * (b + x * (c + x * d));

function biquadratic([a, b, c, d, e, f]: Six, load: Range, source: Range): Hvac.TemperatureCurve {
  return (loadC, sourceC) => {
    const x = fahrenheit(loadC, load);
    const y = fahrenheit(sourceC, source);
    return a + b * x + c * x * x + d * y + e * y * y + f * x * y;
  };
}

const byOutdoorAir =
  (curve: Hvac.PartLoadCurve): Hvac.TemperatureCurve =>
  (_, outdoorC) =>
    curve(fahrenheit(outdoorC, RANGES.heatPumpAir));

/** Power is `least` below the flow `from`. The 2011 formula swaps its two symbols; this is the way of pumps, and of 2020. */
const byFlow =
  (a: number, b: number, c: number, from: number, least: number): Hvac.PartLoadCurve =>
  (flow) =>
    flow < from ? least : a + flow * (b + flow * c);

const RIDING = byFlow(0.227143, 1.178929, -0.41071, 0.47, 0.68);
const VARIABLE_SPEED = byFlow(0.00153028, 0.00520806, 1.0086242, 0.2, 0.04);
const CONDENSING = cubic(0.00533, 0.904, 0.09066);
const MODULATING_POINTS = new Polyline(
  [0, 0.118, 0.209, 0.308, 0.407, 0.506, 0.605, 0.704, 0.802, 0.901, 1].map((input, tenths) => [tenths / 10, input]),
);
const MODULATING: Hvac.PartLoadCurve = (load) => MODULATING_POINTS.at(load);

function chiller(source: Range, capacity: Six, inputRatio: Six, partLoad?: Hvac.PartLoadCurve): CompressorCurves {
  return {
    capacity: biquadratic(capacity, RANGES.chilledWater, source),
    inputRatio: biquadratic(inputRatio, RANGES.chilledWater, source),
    partLoad,
  };
}

export function waterCooled(capacity: Six, inputRatio: Six): CompressorCurves {
  return chiller(RANGES.condenserWater, capacity, inputRatio);
}

type Chillers = Partial<Record<Chiller['type'], CompressorCurves>>;

const AIR_COOLED: Chillers = {
  scroll: chiller(
    RANGES.outdoorAir,
    [0.40070684, 0.01861548, 0.00007199, 0.00177296, -0.00002014, -0.00008273],
    [0.99006553, -0.00584144, 0.00016454, -0.00661136, 0.00016808, -0.00022501],
    cubic(0.06369119, 0.58488832, 0.35280274),
  ),
  reciprocating: chiller(
    RANGES.outdoorAir,
    [0.57617295, 0.02063133, 0.00007769, -0.00351183, 0.00000312, -0.00007865],
    [0.66534403, -0.01383821, 0.00014736, 0.00712808, 0.00004571, -0.00010326],
    cubic(0.1143742, 0.5459334, 0.34229861),
  ),
  // Printed: 0.013545636.
  screw: chiller(
    RANGES.outdoorAir,
    [-0.09464899, 0.0383407, -0.00009205, 0.00378007, -0.00001375, -0.00015464],
    [0.13545636, 0.02292946, -0.00016107, -0.00235396, 0.00012991, -0.00018585],
    cubic(0.03648722, 0.73474298, 0.21994748),
  ),
};

const DIRECT_FIRED = {
  byChilled: cubic(4.42871284, -0.13298607, 0.00125331),
  byCondenser: cubic(0.86173749, -0.00708917, 0.00010251),
};

const WATER_COOLED: Chillers = {
  // Printed: −0.0128136.
  scroll: chiller(
    RANGES.condenserWater,
    [0.36131454, 0.01855477, 0.00003011, 0.00093592, -0.00001518, -0.00005481],
    [1.00121431, -0.01026981, 0.00016703, -0.00128136, 0.00014613, -0.00021959],
    cubic(0.04411957, 0.64036703, 0.31955532),
  ),
  // Printed: −0.0882156.
  reciprocating: chiller(
    RANGES.condenserWater,
    [0.58531422, 0.01539593, 0.00007296, -0.00212462, -0.00000715, -0.00004597],
    [0.46140041, -0.00882156, 0.00008223, 0.00926607, 0.00005722, -0.00011594],
    cubic(0.08144133, 0.41927141, 0.49939604),
  ),
  screw: chiller(
    RANGES.condenserWater,
    [0.332669598, 0.00729116, -0.00049938, 0.01598983, -0.00028254, 0.00052346],
    [0.66625406, 0.00068584, 0.00028496, -0.00341677, 0.00025484, -0.00048195],
    cubic(0.33018833, 0.23554291, 0.46070828),
  ),
  centrifugal: chiller(
    RANGES.condenserWater,
    [-0.29861975, 0.02996076, -0.00080125, 0.01736268, -0.00032606, 0.00063139],
    [0.51777196, -0.00400363, 0.00002026, 0.00698793, 0.0000829, -0.00015467],
    cubic(0.17149273, 0.58820208, 0.23737257),
  ),
  // Printed: +0.000897. The part-load curves of both steam chillers miss 1 at full load by far, so the maker's are needed.
  'single-effect': chiller(
    RANGES.condenserWater,
    [0.723412, 0.079006, -0.000897, -0.025285, -0.000048, 0.000276],
    [0.652273, 0, 0, -0.000545, 0.000055, 0],
  ),
  // Printed: −0.29.
  'double-effect': chiller(
    RANGES.condenserWater,
    [-0.816039, -0.038707, 0.00045, 0.071491, -0.000636, 0.000312],
    [1.65875, 0, 0, -0.029, 0.00025, 0],
  ),
  // Printed: 0.0010251.
  'direct-fired': {
    capacity: () => 1,
    inputRatio: (chilledC, condenserC) =>
      DIRECT_FIRED.byChilled(fahrenheit(chilledC, RANGES.chilledWater)) *
      DIRECT_FIRED.byCondenser(fahrenheit(condenserC, RANGES.condenserWater)),
    partLoad: cubic(0.1355115, 0.61798084, 0.24651277),
  },
};

/** The fit is of summer weather. Colder air is taken at the lowest wet bulb, with the same approach. */
const TOWER_WET_BULB: Range = [15.5, 27];
const LEAST_TOWER_RANGE_F = 2;

function tower(rangeK: number, approachK: number, wetBulbC: number): number {
  const range = Math.max(LEAST_TOWER_RANGE_F, 1.8 * rangeK);
  const linear = 0.03222333 + 0.24251871 * range;
  const constant = -2.22888899 + 0.16679543 * range - 0.01410247 * range * range - 1.8 * approachK;
  const fra = (Math.sqrt(linear * linear - 4 * 0.18560214 * constant) - linear) / (2 * 0.18560214);
  const wetBulb = fahrenheit(wetBulbC, TOWER_WET_BULB);
  const fwb =
    0.60531402 -
    0.03554536 * fra +
    0.00804083 * fra * fra -
    0.02860259 * wetBulb +
    0.00024972 * wetBulb * wetBulb +
    0.00490857 * fra * wetBulb;
  return (fwb * range) / 10;
}

export const NECB_CURVES: EquipmentCurves = {
  boiler: { 'non-condensing': cubic(0.082597, 0.996764, -0.079361), condensing: CONDENSING, modulating: MODULATING },
  furnace: { 'non-condensing': cubic(0.01861, 1.094209, -0.112819), condensing: CONDENSING, modulating: MODULATING },
  waterHeater: cubic(0.021826, 0.97763, 0.000543),
  directExpansion: {
    capacity: biquadratic(
      [0.8740302, -0.0011416, 0.0001711, -0.002957, 0.0000102, -0.0000592],
      RANGES.coilWetBulb,
      RANGES.outdoorAir,
    ),
    inputRatio: biquadratic(
      [-1.063931, 0.0306584, -0.0001269, 0.0154213, 0.0000497, -0.0002096],
      RANGES.coilWetBulb,
      RANGES.outdoorAir,
    ),
    partLoad: cubic(0.2012301, -0.0312175, 1.9504979, -1.1205105),
  },
  heatPump: {
    capacity: byOutdoorAir(cubic(0.2536714, 0.0104351, 0.0001861, -0.0000015)),
    inputRatio: byOutdoorAir(cubic(2.4600298, -0.0622539, 0.00088, -0.0000046)),
    partLoad: cubic(0.0856522, 0.9388137, -0.1834361, 0.1589702),
  },
  chiller: ({ type, condenser }) => (condenser === 'air' ? AIR_COOLED : WATER_COOLED)[type],
  tower,
  fan: {
    'riding-curve': RIDING,
    'airfoil-vanes': byFlow(0.584345, -0.57917, 0.970238, 0.35, 0.5),
    'forward-curved-vanes': byFlow(0.339619, -0.84814, 1.495671, 0.25, 0.22),
    'variable-speed': VARIABLE_SPEED,
  },
  pump: { 'riding-curve': RIDING, 'variable-speed': VARIABLE_SPEED },
};
