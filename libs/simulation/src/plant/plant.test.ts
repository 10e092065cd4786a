import { Polyline } from '../curve';
import { total } from '../series';
import { runCooling } from './cooling-plant';
import { runHeating, type Burner, type HeatingPlant, type HeatPumpUnit } from './heating-plant';
import { hotWaterLoad, standbyConductance } from './hot-water';
import { airSourceCooling, airSourceHeating, waterSourceHeating } from './refrigeration';

const flat = new Polyline([[1, 1]]);
const furnace: Burner = {
  capacityW: 10_000,
  efficiency: 0.8,
  partLoad: flat,
  auxiliaryW: 0,
  pumpW: 0,
  pilotW: 0,
  ducted: true,
  lockoutAboveC: Infinity,
  share: 1,
};
const noFan = { powerW: 0, baseDuty: 0 };
const hour = (plant: Partial<HeatingPlant>, loadW: number, outdoorC = 0) =>
  runHeating(
    { leading: [], following: [furnace], fan: noFan, ...plant },
    Float64Array.of(loadW),
    Float64Array.of(outdoorC),
  );

describe('a burner', () => {
  it('burns load over efficiency at its part load, with its pilot and draught fan', () => {
    const partLoad = new Polyline([
      [0.4, 0.9],
      [1, 1],
    ]);
    const [year] = hour({ following: [{ ...furnace, partLoad, pilotW: 100, auxiliaryW: 200 }] }, 4000).burners;
    expect([year!.inputWh, year!.auxiliaryWh]).toEqual([expect.closeTo(4000 / 0.72 + 100, 9), 80]);
  });

  it('is spared the heat of the fan: 100 W always, and 300 W more for 0.49 of the hour', () => {
    const year = hour({ fan: { powerW: 400, baseDuty: 0.25 } }, 5000);
    expect([year.fanWh, year.burners[0]!.outputWh]).toEqual([247, 4753]);
  });

  it.each([
    [9999, 0, 0],
    [10_000, 0, 0],
    [10_500, 500, 1],
  ])('at a load of %d W leaves %d W unmet', (loadW, unmetWh, unmetHours) => {
    expect(hour({}, loadW)).toMatchObject({ unmetWh, unmetHours });
  });

  it('takes its share ahead of the main system', () => {
    const { burners } = hour({ leading: [{ ...furnace, share: 0.25 }] }, 4000);
    expect(burners.map(({ outputWh }) => outputWh)).toEqual([1000, 3000]);
  });
});

describe('a heat pump of 5 kW and COP 4 at 8 °C', () => {
  const unit = (outdoorC: number, changes: Partial<HeatPumpUnit> = {}): HeatPumpUnit => ({
    capacityW: 5000,
    cop: 4,
    performance: airSourceHeating(8),
    sourceC: Float64Array.of(outdoorC),
    partLoad: flat,
    ducted: false,
    cutoffC: -10,
    stopsAtBalancePoint: false,
    ...changes,
  });

  it('leaves the rest to the back-up', () => {
    const year = hour({ heatPump: unit(8) }, 7000, 8);
    expect([year.heatPumpWh, year.burners[0]!.outputWh]).toEqual([1250, 2000]);
  });

  it('stops at its balance point when told to', () => {
    expect(
      [5000, 5001].map((w) => hour({ heatPump: unit(8, { stopsAtBalancePoint: true }) }, w, 8).heatPumpWh),
    ).toEqual([1250, 0]);
  });

  it.each([
    [-9.9, true],
    [-10, true],
    [-10.1, false],
  ])('at %d °C runs: %s', (outdoorC, runs) => {
    expect(hour({ heatPump: unit(outdoorC) }, 1000, outdoorC).heatPumpWh > 0).toBe(runs);
  });

  it('follows its curves: at 17 °F, 0.630 of the capacity and 1/1.347 of the COP over those at 47 °F', () => {
    const { capacity, cop } = airSourceHeating(25 / 3);
    expect([capacity.at(-25 / 3), cop.at(-25 / 3)]).toEqual([
      expect.closeTo(0.6304 / 0.9958, 2),
      expect.closeTo(0.9938 / 1.3471, 2),
    ]);
  });

  it('on a ground loop gains with the Carnot COP: 53 K of lift against 48 K', () => {
    expect(waterSourceHeating(0).cop.at(5)).toBeCloseTo(53 / 48, 9);
  });
});

it('cools the load, the fan and the moisture: (1,800 + 0.5 × 200) / 0.76 / 2.5', () => {
  const plant = {
    capacityW: 5000,
    cop: 2.5,
    performance: airSourceCooling(),
    sourceC: Float64Array.of(35),
    partLoad: flat,
  };
  const year = runCooling(
    { ...plant, ducted: true, sensibleHeatRatio: 0.76, fan: { powerW: 200, baseDuty: 0 } },
    Float64Array.of(1800),
  );
  expect(year).toEqual({
    compressorWh: expect.closeTo(1000, 6),
    fanWh: expect.closeTo(100, 6),
    runHours: expect.closeTo(0.5, 9),
  });
});

describe('hot water', () => {
  const day = (litres: number) => Array.from({ length: 24 }, (_, at) => (at === 7 ? litres : 0));
  const use = {
    deliveryC: 55,
    drawsL: day(100),
    showersL: day(100),
    showerC: 41,
    mainsC: new Float64Array(365).fill(10),
  };
  const dailyLK = (changes: object) => total(hotWaterLoad({ ...use, ...changes })) / 365 / 1.161;

  it('takes 100 L by 45 K and 100 L by 31 K', () => expect(dailyLK({})).toBeCloseTo(7600, 6));

  it('recovers half of 25 K from the drain, on all of the shower or on its hot side', () => {
    expect(dailyLK({ drainRecovery: { effectiveness: 0.5, equalFlow: true } })).toBeCloseTo(7600 - 1250, 6);
    expect(dailyLK({ drainRecovery: { effectiveness: 0.5, equalFlow: false } })).toBeCloseTo(
      7600 - (1250 * 31) / 45,
      6,
    );
  });

  it('finds the tank behind a factor: EF 0.9 loses a ninth of 504 W over 37.5 K', () => {
    expect(standbyConductance(0.9, 1, { drawnL: 243.4, tankC: 57.2 })).toBeCloseTo(1.493, 3);
  });
});
