import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { NECB_CURVES as ours } from './curves';

const file = join(process.env.LINTEL_DATA ?? '../shared/data', 'necb/rules/curves-2011.csv');
const rows: Record<string, string>[] = parse(readFileSync(file), { columns: true });

/** NRCan's curve, in °C. */
function theirs(name: string) {
  const row = rows.find((each) => each.name === name);
  const [a, b, c, d, e, f] = [1, 2, 3, 4, 5, 6].map((i) => Number(row[`c${i}`]));
  return (x: number, y = 0) =>
    row.form === 'BiQuadratic'
      ? a + b * x + c * x * x + d * y + e * y * y + f * x * y
      : a + b * x + c * x * x + d * x ** 3;
}

const expectWithin = (share: number, found: number, wanted: number) =>
  expect(Math.abs(found / wanted - 1)).toBeLessThan(share);
const grid = (xs: number[], ys: number[]) => xs.flatMap((x) => ys.map((y) => [x, y]));

it.each(['Scroll', 'Reciprocating', 'Screw', 'Centrifugal'])("has NRCan's curves for a %s chiller", (type) => {
  const { capacity, inputRatio, partLoad } = ours.chiller({ type: type.toLowerCase(), condenser: 'tower' });
  const named = (curve: string) => theirs(`WaterCooled_${type}_${curve}_NECB2011`);
  for (const [chilledC, condenserC] of grid([5, 7, 10], [24, 29, 35])) {
    expectWithin(0.001, capacity(chilledC, condenserC), named('CAPFT')(chilledC, condenserC));
    expectWithin(0.001, inputRatio(chilledC, condenserC), named('EIRFT')(chilledC, condenserC));
  }
  for (const load of [0.25, 0.6, 1]) expectWithin(0.001, partLoad(load), named('EIRFPLR')(load));
});

it("has NRCan's capacity for a DX coil, and nearly its input, whose coefficients are not the code's", () => {
  for (const point of grid([13, 19, 24], [24, 35, 46])) {
    expectWithin(0.001, ours.directExpansion.capacity(...point), theirs('DXCOOL-NECB2011-REF-CAPFT')(...point));
    expectWithin(0.02, ours.directExpansion.inputRatio(...point), theirs('DXCOOL-NECB2011-REF-COOLEIRFT')(...point));
  }
});

it.each([-20, -8, 8, 20])("has NRCan's curves for a heat pump at %d °C", (outdoorC) => {
  expectWithin(0.001, ours.heatPump.capacity(21, outdoorC), theirs('DXHEAT-NECB2011-REF-CAPFT')(outdoorC));
  expectWithin(0.001, ours.heatPump.inputRatio(21, outdoorC), theirs('DXHEAT-NECB2011-REF-EIRFT')(outdoorC));
});

it.each([
  ['BOILER-EFFFPLR-NECB2011', ours.boiler['non-condensing']],
  ['BOILER-EFFFPLR-COND-NECB2011', ours.boiler.condensing],
  ['FURNACE-EFFPLR-NECB2011', ours.furnace['non-condensing']],
  ['SWH-EFFFPLR-NECB2011', ours.waterHeater],
])("lies within 3 %% of NRCan's refit %s, which gives efficiency in place of fuel", (name, fuel) => {
  for (const load of [0.25, 0.5, 0.75, 1]) expectWithin(0.03, load / fuel(load), theirs(name)(load));
});
