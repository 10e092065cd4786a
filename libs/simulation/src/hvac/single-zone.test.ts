import { AIR_WK_PER_M3S as AIR, always, compressor, dx, electric, flat, meanW, steady, unit, zone } from './testing';

const fan = (powerW) => ({ supplyFan: { powerW, curve: flat } });
const warm = (gainW) => [zone({ convectiveGainW: always(gainW) })];
const ECONOMIZER = { byEnthalpy: false, highLimitC: Infinity, integrated: true };

describe('heating a room that loses 50 W/K at 0 °C', () => {
  it('warms the outdoor air too, less the heat of the fan', () => {
    const year = steady(0, { airSystems: [unit({ heaters: [electric()], ...fan(300) }, 0.1)] });
    expect(year.watts('heating')).toBeCloseTo(1000 + 0.1 * AIR * 20 - 300, 0);
    expect(year.watts('fans')).toBeCloseTo(300, 6);
  });

  it('recovers the stated share of the heat in the exhaust', () => {
    const recovery = { sensible: 0.7, latent: 0, powerW: 40 };
    const year = steady(0, { airSystems: [unit({ heaters: [electric()], recovery }, 0.1)] });
    expect(year.watts('heating')).toBeCloseTo(1000 + 0.3 * 0.1 * AIR * 20, 0);
    expect(year.watts('fans')).toBeCloseTo(40, 6);
  });

  it('preheats the outdoor air, and leaves the rest to the coil', () => {
    const gas = {
      kind: 'burner',
      capacityW: 1e4,
      fuel: 'gas',
      efficiency: 1,
      partLoad: { curve: (x) => x, stages: 1, leastLoad: 0 },
    };
    const year = steady(0, { airSystems: [unit({ heaters: [electric()], preheat: { heater: gas, toC: 5 } }, 0.1)] });
    expect(year.hourlyW.get('gas')[100]).toBeCloseTo(0.1 * AIR * 5, 0);
    expect(year.hourlyW.get('electricity')[100]).toBeCloseTo(1000 + 0.1 * AIR * 15, 0);
  });

  it.each([
    [973, 19.46, 0],
    [971, 19.42, 8760],
  ])('with %d W holds %d °C, and counts %d unmet hours past 0.56 K', (capacityW, celsius, hours) => {
    const [room] = steady(0, { airSystems: [unit({ heaters: [electric(capacityW)] })] }).zones;
    expect(room.meanAirC[5]).toBeCloseTo(celsius, 3);
    expect(room.heating.hours).toBe(hours);
    expect(room.heating.airLimitedHours).toBe(0);
  });

  it('is limited by the air when the supply is as hot as it may be', () => {
    const terminals = [{ zone: 'room', supplyM3s: 0.02, outdoorAirM3s: 0 }];
    const year = steady(0, { airSystems: [unit({ heaters: [electric()], terminals })] });
    const celsius = (0.02 * AIR * 45) / (50 + 0.02 * AIR);
    expect(year.zones[0].meanAirC[5]).toBeCloseTo(celsius, 1);
    expect(year.watts('heating')).toBeCloseTo(50 * celsius, -1);
    expect(year.zones[0].heating.airLimitedHours).toBe(8760);
  });

  it('sits at the set point at half output, and nearer the top of the throttling range below it', () => {
    const at = (capacityW) =>
      steady(0, { zones: [zone({ throttlingK: 1, baseboards: electric(capacityW) })] }).zones[0].meanAirC[5];
    expect(at(2000)).toBeCloseTo(20, 2);
    expect(at(1e6)).toBeCloseTo(21, 2);
  });

  it('outside the schedule uses the baseboards, and cycles the fan only for the rest', () => {
    const night = unit({ heaters: [electric(1900)], running: always(0), ...fan(100) }, 0.1);
    const year = steady(0, { zones: [zone({ baseboards: electric(600) })], airSystems: [night] });
    expect(year.watts('heating', 'room')).toBeCloseTo(600, 3);
    expect(year.watts('fans')).toBeCloseTo((100 * 400) / 2000, 3);
    expect(year.watts('heating', 'unit')).toBeCloseTo(380, 3);
  });

  it.each([
    [-1, 400 / 4 + 600],
    [0, 400 / 4 + 600],
    [1, 1000],
  ])('with a heat pump that stops below %d °C draws %d W', (cutoffC, watts) => {
    const heaters = [{ kind: 'heat-pump', cutoffC, ...compressor(400, 4) }, electric()];
    expect(steady(0, { airSystems: [unit({ heaters })] }).watts('heating')).toBeCloseTo(watts, 3);
  });

  it('runs whole stages at full load, and one on the curve', () => {
    const partLoad = { curve: (x) => 0.2 + 0.8 * x, stages: 2, leastLoad: 0.1 };
    const heaters = [{ kind: 'burner', capacityW: 1600, fuel: 'gas', efficiency: 0.8, partLoad }];
    expect(steady(0, { airSystems: [unit({ heaters })] }).watts('heating')).toBeCloseTo(1000 * (1 + 0.4), 3);
  });

  it('brings less outdoor air to a half-empty room under demand control', () => {
    const system = unit({ heaters: [electric()], leastOutdoorAirShare: 0.2 }, 0.1);
    const year = steady(0, { zones: [zone({ occupancy: always(0.5) })], airSystems: [system] });
    expect(year.watts('heating')).toBeCloseTo(1000 + 0.6 * 0.1 * AIR * 20, 0);
  });

  it('makes the steam that holds the humidity', () => {
    const humidifier = { fuel: 'electricity', efficiency: 1, relativeHumidity: 0.3 };
    const year = steady(0, { airSystems: [unit({ heaters: [electric()], humidifier }, 0.1)] }, -10);
    // Saturated air holds 14.70 g/kg at 20 °C and, over water, 1.76 g/kg at −10 °C.
    expect(year.watts('humidification') / (0.12041 * (0.3 * 0.0147 - 0.00176) * 2.5456e6)).toBeCloseTo(1, 1);
  });
});

describe('cooling', () => {
  it('removes the gains, the heat of the fan and that of the outdoor air', () => {
    const year = steady(34, { zones: warm(3000), airSystems: [unit({ cooling: dx(), ...fan(400) }, 0.1)] });
    const loadW = 3000 + 500 + 400 + 0.1 * AIR * 10;
    expect(meanW(year.airSystems[0].sensibleCoolingWh)).toBeCloseTo(loadW, 0);
    expect(year.watts('cooling')).toBeCloseTo(loadW / 4, 0);
  });

  it('in a closed room condenses all the moisture that is released', () => {
    const year = steady(
      24,
      {
        zones: [zone({ convectiveGainW: always(5000), latentGainW: always(1200) })],
        airSystems: [unit({ cooling: dx(8000) })],
      },
      10,
    );
    expect(meanW(year.airSystems[0].latentCoolingWh)).toBeCloseTo(1200, 0);
  });

  it.each([
    ['no economizer', undefined, 20_000 - 500 - 0.1 * AIR * 10],
    ['an integrated economizer', ECONOMIZER, 20_000 - 500 - AIR * 10],
    ['one that closes when the coil runs', { ...ECONOMIZER, integrated: false }, 20_000 - 500 - 0.1 * AIR * 10],
    ['one at its high limit', { ...ECONOMIZER, highLimitC: 14 }, 20_000 - 500 - AIR * 10],
    ['one over its high limit', { ...ECONOMIZER, highLimitC: 13.9 }, 20_000 - 500 - 0.1 * AIR * 10],
  ])('at 14 °C with %s', (_, economizer, coilW) => {
    const year = steady(14, {
      zones: warm(20_000),
      airSystems: [unit({ cooling: dx(40_000), economizer, coldestC: 5 }, 0.1)],
    });
    expect(meanW(year.airSystems[0].sensibleCoolingWh)).toBeCloseTo(coilW, -1);
  });

  it('needs no coil while outdoor air can carry the load, and bypasses heat recovery first', () => {
    const recovery = { sensible: 0.8, latent: 0, powerW: 0 };
    const year = steady(14, { zones: warm(1500), airSystems: [unit({ cooling: dx(), recovery }, 0.1)] });
    expect(year.watts('cooling')).toBe(0);
    expect(year.zones[0].meanAirC[5]).toBeCloseTo(24, 3);
  });

  it('keeps an enthalpy economizer shut in cooler air that is wetter', () => {
    const outdoorAirKg = (byEnthalpy) =>
      steady(
        22,
        {
          zones: warm(8000),
          airSystems: [unit({ cooling: dx(30_000), economizer: { ...ECONOMIZER, byEnthalpy } }, 0.05)],
        },
        21,
      ).airSystems[0].outdoorAirKg;
    expect(outdoorAirKg(true) / outdoorAirKg(false)).toBeCloseTo(0.05, 2);
  });

  it('lets the room warm when the coil is too small', () => {
    const [room] = steady(24, { zones: warm(2500), airSystems: [unit({ cooling: dx(2000) })] }).zones;
    expect(room.meanAirC[5]).toBeCloseTo(34, 2);
    expect(room.cooling.hours).toBe(8760);
  });
});
