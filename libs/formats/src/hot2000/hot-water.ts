import type { Fuel } from '@lintel/design';
import { scaled, sum, type Envelope, type HeaterDraft, type Item, type Section } from './draft';
import { mainHeater } from './heating';
import type { Part } from './part';

type HotWater = Section<'hotWater'>;
type WaterHeater = Item<HotWater['heaters']>;

const SOURCES: Readonly<Record<number, Fuel | 'solar' | 'none'>> = {
  1: 'electricity',
  2: 'natural-gas',
  3: 'oil',
  4: 'propane',
  5: 'wood',
  6: 'solar',
  7: 'none',
  8: 'wood',
  9: 'wood',
  10: 'wood',
};
// Each fuel numbers its tank types in its own way.
const TANKLESS: Readonly<Record<Fuel, readonly number[]>> = {
  electricity: [4],
  'natural-gas': [4, 5, 6, 12],
  propane: [4, 5, 6, 12],
  oil: [3],
  wood: [],
};
const HEAT_PUMPS = [5, 6, 7];
const BY_STANDBY_LOSS = 3;
const PERCENT_PER_HOUR = 1;
/** HOT2000's conversion of a standby loss, W for each litre and each per cent an hour. */
const STANDBY_W = 0.432;
const LOCATION = { mainFloor: 1, basement: 2, crawlspace: 4 };
/** HOT2000's own default for a conventional electric tank. */
const USUAL_TANK = { kind: 'storage', fuel: 'electricity', volumeL: 189.3, efficiency: 0.824 } as const;

export function readHotWater(house: Part, system: HeaterDraft | undefined, envelope: Envelope): HotWater {
  const section = house.at('Components/HotWater');
  const label = section.text('Label');
  const primary = section.at('Primary').as('water-heater-1', label);
  const secondary = section.at('Secondary').as('water-heater-2', label);
  const main = mainHeater(house);
  const drainWaterRecovery = recoveryOf([primary, secondary, main]);
  if (system?.kind === 'combo') return { heaters: [comboHeater(primary, main, system, envelope)], drainWaterRecovery };

  const heaters = [primary, secondary].flatMap((part) => (part.exists ? waterHeater(part, envelope) : []));
  if (heaters.length === 0) {
    primary.note('h2k-water-heater-assumed', { volumeL: USUAL_TANK.volumeL, efficiency: USUAL_TANK.efficiency });
    return { heaters: [{ ...primary.owner, ...USUAL_TANK }], drainWaterRecovery };
  }
  return { heaters: sharedOut(heaters), drainWaterRecovery };
}

function sharedOut(heaters: WaterHeater[]): WaterHeater[] {
  if (heaters.length === 1) return heaters.map((heater) => ({ ...heater, share: undefined }));
  const given = sum(heaters.map(({ share = 0 }) => share));
  const shares = heaters.map(({ share }, i) => share ?? (given === 0 && i > 0 ? 0 : Math.max(0, 1 - given)));
  return heaters.map((heater, i) => ({ ...heater, share: (shares[i] ?? 0) / sum(shares) }));
}

function waterHeater(part: Part, envelope: Envelope): WaterHeater[] {
  const fuel = part.requiredChoice('EnergySource', SOURCES, 'none');
  if (fuel === 'solar') part.note('h2k-solar-water-heater');
  if (fuel === 'solar' || fuel === 'none') return [];
  const type = part.code('TankType') ?? 0;
  const isHeatPump = fuel === 'electricity' && HEAT_PUMPS.includes(type);
  const volumeL = part.size('TankVolume@value', 0);
  const blanketRsi = part.positive('@insulatingBlanket');
  if (blanketRsi) part.note('h2k-tank-blanket', { rsi: blanketRsi });
  const rated = ratingOf(part, volumeL);
  // HOT2000 rates the tank of a heat pump apart from its compressor. A factor above 1 covers both.
  const efficiency =
    isHeatPump && rated.efficiency <= 1 ? rated.efficiency * part.required('@heatPumpCoefficient') : rated.efficiency;
  return [
    {
      ...part.owner,
      kind: isHeatPump ? 'heat-pump' : TANKLESS[fuel].includes(type) ? 'tankless' : 'storage',
      fuel,
      share: part.positive('@fraction'),
      volumeL,
      ...rated,
      efficiency: part.within('efficiency', efficiency, 0.05, isHeatPump ? 6 : 1),
      inputKw: scaled(part.positive('EnergyFactor@inputCapacity'), 0.001),
      location: locationOf(part.code('TankLocation'), envelope),
      flueDiameterMm: part.flag('@combinedFlue') ? undefined : part.positive('@flueDiameter'),
    },
  ];
}

function ratingOf(part: Part, volumeL: number): Pick<WaterHeater, 'efficiency' | 'rating' | 'standbyLossW'> {
  const factor = part.at('EnergyFactor');
  if (factor.code('') !== BY_STANDBY_LOSS) {
    return { efficiency: factor.required('@value'), rating: factor.flag('@isUniform') ? 'uef' : 'ef' };
  }
  const scale = factor.number('@standbyHeatLossMode') === PERCENT_PER_HOUR ? STANDBY_W * volumeL : 1;
  return {
    efficiency: factor.required('@thermalEfficiency') / 100,
    rating: 'thermal',
    standbyLossW: scaled(factor.number('@standbyHeatLoss'), scale),
  };
}

function comboHeater(part: Part, main: Part, system: HeaterDraft, envelope: Envelope): WaterHeater {
  const tank = main.at('ComboTankAndPump');
  const factor =
    main.positive('@waterHeatingPerformanceFactor') ??
    (tank.flag('EnergyFactor@useDefaults') ? undefined : tank.positive('EnergyFactor@value')) ??
    part.positive('EnergyFactor@value');
  return {
    ...part.owner,
    kind: 'combo',
    fuel: system.fuel,
    volumeL: tank.number('TankCapacity@value'),
    efficiency: part.within('efficiency', factor ?? system.efficiency, 0.05, 1),
    rating: factor ? 'ef' : 'thermal',
    location: locationOf(tank.code('TankLocation') ?? part.code('TankLocation'), envelope),
  };
}

function locationOf(code: number | undefined, { foundations }: Envelope): WaterHeater['location'] {
  if (code === undefined || code === LOCATION.mainFloor) return 'living';
  // HOT2000 offers the basement by default, also to a house that has none.
  if (code === LOCATION.basement) return foundations.some(({ kind }) => kind === 'basement') ? 'basement' : 'living';
  const hasHeatedCrawlspace = foundations.some(({ kind, conditioned }) => kind === 'crawlspace' && conditioned);
  return code === LOCATION.crawlspace && hasHeatedCrawlspace ? 'living' : 'unheated';
}

function recoveryOf(heaters: readonly Part[]): HotWater['drainWaterRecovery'] {
  const [unit, ...others] = heaters
    .filter((heater) => heater.flag('@hasDrainWaterHeatRecovery') !== false)
    .map((heater) => heater.at('DrainWaterHeatRecovery'))
    .filter(({ exists }) => exists);
  if (!unit) return undefined;
  const percent = unit.size('@effectivenessAt9.5');
  for (const other of others) {
    if (other.size('@effectivenessAt9.5') !== percent) other.note('h2k-second-drain-recovery', { percent });
  }
  return {
    effectiveness: unit.within('effectiveness', percent / 100, 0, 0.9),
    preheats: unit.flag('@preheatShowerTank') ? 'heater-and-shower' : 'heater',
  };
}
