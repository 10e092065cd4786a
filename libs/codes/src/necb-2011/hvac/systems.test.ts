import { survey } from '.';
import { basisOf, coolingPlant, dx, findingOf, heatingPlant, verdict, type Sketch } from './testing/designs';

const NA = 'not-applicable';
const all = (rule: string, sketches: Sketch[]) => sketches.map((sketch) => verdict(rule, sketch));

describe('air systems', () => {
  it('need an economizer above 1500 L/s or 20 kW, unless they serve only suites', () => {
    const unit = (supplyAirLps?: number, kw?: number, more = {}) => ({
      system: { supplyAirLps, cooling: dx(kw), ...more },
    });
    const suites = { ...unit(5000, 90), space: { type: 'hotel-guest-room' } };
    expect(
      all('economizer', [
        unit(1500, 20),
        unit(1501, 20),
        unit(1500, 20.1),
        unit(2000, 30, { economizer: {} }),
        suites,
        unit(1000),
      ]),
    ).toEqual([NA, 'fail', 'fail', 'pass', NA, 'cooling.capacityKw']);
    expect(verdict('economizer-integrated', unit(2000, 30, { economizer: { integrated: false } }))).toBe('fail');
  });

  it('stage their cooling to half above 25 kW, and to a quarter from 70 kW', () => {
    const unit = (kw: number, stages: number) => ({ system: { economizer: {}, cooling: dx(kw, { stages }) } });
    expect(all('cooling-stages', [unit(25, 1), unit(25.1, 1), unit(69.9, 2), unit(70, 3), unit(70, 4)])).toEqual([
      'none',
      'fail',
      'pass',
      'fail',
      'pass',
    ]);
  });

  const fan = (type: string, powerKw: number, more = {}) => ({
    system: { type, supplyAirLps: 10_000, supplyFan: { powerKw, nameplateKw: 10, ...more } },
  });
  it('limit fan power from a nameplate of 10 kW', () => {
    const constant = (kw: number, more = {}) => fan('constant-volume', kw, more);
    expect(
      all('fan-power', [
        constant(16),
        constant(16.01),
        constant(16.01, { nameplateKw: 9.9 }),
        constant(17, { nameplateKw: undefined }),
      ]),
    ).toEqual(['pass', 'fail', NA, 'supplyFan.nameplateKw']);
    expect(
      all('fan-power', [
        fan('variable-volume', 26.5),
        fan('variable-volume', 26.51),
        { system: { supplyAirLps: 9000 } },
      ]),
    ).toEqual(['pass', 'fail', 'supplyFan.powerKw']);
    expect(verdict('fan-power', { system: { ...constant(30).system, cooling: dx(100) } })).toBe(NA);
  });

  it('add the return fan: 640 Pa at 40 % is the limit by itself', () => {
    const fans = {
      supplyAirLps: 20_000,
      supplyFan: { pressurePa: 640, efficiency: 0.4 },
      returnFan: { pressurePa: 100, efficiency: 0.5 },
    };
    expect(findingOf('fan-power', { system: fans })).toMatchObject({ actual: 1.8, outcome: 'fail' });
  });

  it('turn a fan down to 55 % above 7.5 kW, and to 30 % from 25 kW', () => {
    const at = (kw: number, halfFlowPowerShare?: number) => fan('variable-volume', kw, { halfFlowPowerShare });
    expect(all('fan-turndown', [at(7.5), at(7.6), at(24.9, 0.55), at(24.9, 0.56), at(25, 0.31), at(25, 0.3)])).toEqual([
      'none',
      'supplyFan.halfFlowPowerShare',
      'pass',
      'fail',
      'fail',
      'pass',
    ]);
  });

  it('reset both decks that they mix, or first cut the air to 2 L/(s·m²)', () => {
    const decks = (type, hot, cold, terminal = {}) => ({
      system: {
        type,
        heating: { source: 'electric' },
        cooling: dx(10),
        hotDeck: { control: hot },
        supplyTemperature: { control: cold },
      },
      terminal,
    });
    const throttled = (terminal) => decks('variable-dual-duct', 'constant', 'constant', terminal);
    expect(
      all('mixing-control', [
        decks('multizone', 'coldest-block', 'warmest-block'),
        decks('dual-duct', 'outdoor-reset', 'warmest-block'),
        decks('dual-duct', 'coldest-block', 'constant'),
        throttled({ minimumAirLps: 1000 }),
        throttled({ minimumAirLps: 999, hotDeckMinimumAirLps: 1001 }),
      ]),
    ).toEqual(['pass', 'fail', 'fail', 'pass', 'fail']);
  });

  it('reset the air that they recool', () => {
    const recooling = (type, control) => ({
      system: { type, heating: { source: 'electric' }, supplyTemperature: { control } },
      terminal: { terminalCooling: { plant: 'chilled' } },
      coolingPlants: [{ id: 'chilled', chillers: [{ id: 'chiller', type: 'scroll', condenser: 'air' }] }],
    });
    const sketches = [
      recooling('constant-volume', 'warmest-block'),
      recooling('constant-volume', 'constant'),
      recooling('induction', 'constant'),
    ];
    expect(all('recool-control', sketches)).toEqual(['pass', 'fail', 'none']);
  });

  it('reset the air that they reheat, or first cut it to 2 L/(s·m²)', () => {
    const at = (minimumAirLps: number, control: string) => ({
      system: { type: 'variable-volume', cooling: dx(50), supplyTemperature: { control } },
      terminal: { reheat: { source: 'electric' }, minimumAirLps },
    });
    expect(all('reheat-control', [at(1000, 'constant'), at(1001, 'outdoor-reset'), at(3000, 'warmest-block')])).toEqual(
      ['pass', 'fail', 'pass'],
    );
  });

  it('divide more than 2500 m² into airflow control areas', () => {
    const at = (areaM2: number, airflowAreas?: number) => ({
      system: {},
      block: { multiplier: 2 },
      space: { areaM2 },
      terminal: { airflowAreas },
    });
    expect(all('airflow-area', [at(1250), at(2500), at(2501), at(5000, 2), at(5001, 2), at(5001, 0)])).toEqual([
      'none',
      'pass',
      'hvac.airflowAreas',
      'pass',
      'fail',
      'none',
    ]);
  });

  it('are not judged when existing, or when an exemption is claimed, which goes to the official', () => {
    const poor = { cooling: dx(30, { cop: 1 }) };
    expect(all('cooling-efficiency', [{ system: poor }, { system: { ...poor, existing: true } }])).toEqual([
      'fail',
      'none',
    ]);
    expect(survey(basisOf({ system: { ...poor, exemption: 'Kiln' } })).notices).toEqual([
      { code: 'necb-hvac-exempted', figures: { element: 'ahu', reason: 'Kiln' } },
    ]);
  });
});

describe('heat recovery', () => {
  const exhaust = (exhaustAirLps: number, sensibleEffectiveness?: number) => ({
    system: { exhaustAirLps, exhaustAirC: 22, heatRecovery: sensibleEffectiveness && { sensibleEffectiveness } },
  });

  it('worked example 8: 3000 L/s at 22 °C against −23 °C holds 166.05 kW', () => {
    expect(findingOf('heat-recovery', exhaust(3000))).toMatchObject({
      outcome: 'fail',
      figures: { sensibleHeatKw: 166.05 },
    });
  });

  it('is needed above 150 kW, at 50 %', () => {
    expect(
      all('heat-recovery', [exhaust(2710), exhaust(2711), exhaust(3000, 0.5), exhaust(3000, 0.49), { system: {} }]),
    ).toEqual([NA, 'fail', 'pass', 'fail', 'exhaustAirLps']);
  });

  it('is needed in a dwelling from zone 7A, and tested at the cold of its site', () => {
    const suite = (hdd: number, januaryC: number, ratings?: object) => ({
      use: 'multi-unit-residential',
      hdd,
      januaryC,
      system: {
        type: 'dedicated-outdoor-air',
        unitPerBlock: true,
        heatRecovery: ratings && { sensibleEffectiveness: 0.5, ...ratings },
      },
    });
    expect(
      all('dwelling-recovery', [
        suite(4999, -25),
        suite(5000, -25),
        suite(5000, -25, { efficiencyAt0C: 0.65 }),
        suite(5000, -25, { efficiencyAt0C: 0.64 }),
        suite(5000, -25, { kind: 'other' }),
      ]),
    ).toEqual(['none', 'fail', 'pass', 'fail', 'pass']);
    const cold = { efficiencyAtMinus25C: 0.54, efficiencyAtMinus40C: 0.45 };
    expect(
      all(
        'dwelling-recovery-cold',
        [-10, -11, -29, -30].map((januaryC) => suite(6000, januaryC, cold)),
      ),
    ).toEqual(['none', 'fail', 'fail', 'pass']);
  });

  it('takes 40 % from a pool of 10 m², unless a dehumidifier does 80 %', () => {
    const pool = (terminal: object, share?: number) => ({
      ...exhaust(100, share),
      space: { specialUse: 'swimming-pool' },
      terminal: { ...terminal },
    });
    expect(
      all('pool-recovery', [
        pool({ poolAreaM2: 9.9 }),
        pool({ poolAreaM2: 10 }, 0.39),
        pool({}, 0.4),
        pool({}),
        pool({ poolDehumidifiedShare: 0.8 }),
      ]),
    ).toEqual(['none', 'fail', 'pass', 'hvac.poolAreaM2', 'none']);
  });

  it('is needed of the ice plant of a heated rink', () => {
    const rink = {
      space: { specialUse: 'ice-rink' },
      terminal: { baseboards: { source: 'electric' } },
      ...heatingPlant({}),
    };
    const ice = (recovery?: object) => ({
      ...rink,
      ...coolingPlant({ recovery }, { iceMaking: { loadKw: 200, schedule: 'A' } }),
    });
    expect(all('rink-recovery', [rink, ice(), ice({ share: 0.5, plant: 'plant' })])).toEqual([
      'coolingPlants.iceMaking',
      'fail',
      'pass',
    ]);
  });
});

describe('plants', () => {
  it('stage their boilers above 176 kW, and modulate above 352 kW', () => {
    const at = (capacityKw: number, more = {}) => heatingPlant({ capacityKw, ...more });
    expect(
      all('boiler-staging', [
        at(176),
        at(176.1),
        at(352, { stages: 2 }),
        at(352.1, { stages: 2 }),
        at(400, { firing: 'modulating' }),
        at(400, { firing: 'condensing' }),
      ]),
    ).toEqual([NA, 'fail', 'pass', 'fail', 'pass', 'fullyModulating']);
    expect(verdict('boiler-staging', heatingPlant({ capacityKw: 200 }, { designLoadKw: 170 }))).toBe(NA);
  });

  const loop = (capacityKw: number, pump: object, more = {}) =>
    heatingPlant({ capacityKw }, { pumps: [{ id: 'pump', powerKw: 6, ...pump }], ...more });
  const varying = { nameplateKw: 7.5, control: 'variable-speed' };
  it('halve their flow from 7.5 kW of pumps, unless exempt', () => {
    const large = { nameplateKw: 7.5 };
    expect(
      all('variable-flow', [
        loop(99, { nameplateKw: 7.4 }),
        loop(99, large),
        loop(99, {}),
        loop(99, large, { reset: { supplyC: 60 } }),
        loop(99, large, { flowExemption: 'single-valve' }),
      ]),
    ).toEqual([NA, 'fail', 'pumps.nameplateKw', NA, NA]);
    expect(
      all(
        'variable-flow',
        [0.5, 0.51, undefined].map((leastFlowShare) => loop(99, varying, { leastFlowShare })),
      ),
    ).toEqual(['pass', 'fail', 'leastFlowShare']);
  });

  it('reset their loop above 88 kW, unless the flow varies', () => {
    expect(
      all('loop-reset', [
        loop(88, {}),
        loop(88.1, {}),
        loop(99, {}, { reset: { supplyC: 60 } }),
        loop(99, varying, { leastFlowShare: 0.5 }),
        coolingPlant({ capacityKw: 99 }),
      ]),
    ).toEqual([NA, 'fail', 'pass', NA, 'temperatureControl']);
  });
});

describe('declarations', () => {
  it('are asked only where they apply, and may not deny what the design shows', () => {
    const at = (humidityControls: unknown, system?: Record<string, unknown>) => ({
      system,
      hvac: { declarations: { humidityControls } },
    });
    expect(
      all('hvac-humidityControls', [
        at(undefined),
        at(NA, {}),
        at(NA, { humidifier: {} }),
        at(false, {}),
        at(true, {}),
      ]),
    ).toEqual(['none', NA, 'hvac.declarations.humidityControls', 'fail', 'pass']);
  });
});
