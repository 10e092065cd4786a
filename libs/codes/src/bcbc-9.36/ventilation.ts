import type { House, Ventilator } from '@lintel/design';
import { byClause, madeByClause } from '../explain';
import { principalRateLps } from '../house/ventilation-rate';
import type { Context } from './context';
import { freshIds } from '../fresh-ids';

const HOURS_PER_DAY = 8;
const FAN_W_PER_LPS = 2.32;
const ROUNDING = 1.001;

/** The principal ventilators alone, together moving the required rate for 8 hours a day. */
export function proposedVentilation(house: House, { warn }: Context): House['ventilation'] {
  let fans = house.ventilation.ventilators.filter(
    ({ role, supplyLps, exhaustLps, hoursPerDay }) =>
      role === 'principal' && hoursPerDay * (supplyLps + exhaustLps) > 0,
  );
  // The table has no rate for common space, whose fans keep their own.
  const requiredLps = house.building.dwellingUnits === 0 ? airflow(fans, () => 1) : principalRateLps(house);
  if (fans.length === 0 && requiredLps > 0) {
    warn('ventilation-missing', { requiredLps });
    const id = freshIds(house)('principal-fan');
    const fan: Ventilator = { id, role: 'principal', supplyLps: 0, exhaustLps: requiredLps, hoursPerDay: 24 };
    fans = [madeByClause('9.36.5.11.(6)', fan)];
  }
  const capacityLps = airflow(fans, () => 1);
  if (capacityLps < requiredLps) warn('ventilation-short', { capacityLps, requiredLps });

  // Each keeps the share of the day's air that it moves in the design.
  const dailyFlow = airflow(fans, ({ hoursPerDay }) => hoursPerDay);
  const ventilators = fans.map((fan) => {
    const scaled = (lps: number): number => requiredLps * ((lps * fan.hoursPerDay) / dailyFlow);
    const flows = { supplyLps: scaled(fan.supplyLps), exhaustLps: scaled(fan.exhaustLps) };
    const run = byClause('9.36.5.11.(5)', byClause('9.36.5.11.(6)', fan, flows), { hoursPerDay: HOURS_PER_DAY });
    const overload = (flows.supplyLps + flows.exhaustLps) / (fan.supplyLps + fan.exhaustLps);
    if (fan.heatRecovery && overload > ROUNDING && capacityLps >= requiredLps) warn('hrv-short', { element: fan.id });
    return withPower(run, overload);
  });
  return { ...house.ventilation, ventilators };
}

export function referenceVentilation({ ventilation }: House): House['ventilation'] {
  const ventilators = ventilation.ventilators.map((fan) => {
    const plain = byClause('9.36.5.15.(3)', fan, { heatRecovery: undefined });
    const run = byClause('9.36.5.15.(4)', plain, { hoursPerDay: HOURS_PER_DAY });
    return byClause('9.36.5.15.(12)', run, { powerW: defaultPowerW(fan) });
  });
  return byClause('9.36.5.15.(10)', { ...ventilation, ventilators }, { distribution: 'heating-ducts' });
}

function airflow(fans: readonly Ventilator[], weight: (fan: Ventilator) => number): number {
  const side = (name: 'supplyLps' | 'exhaustLps'): number =>
    fans.reduce((sum, fan) => sum + fan[name] * weight(fan), 0);
  return Math.max(side('supplyLps'), side('exhaustLps'));
}

function defaultPowerW({ supplyLps, exhaustLps }: Ventilator): number {
  return FAN_W_PER_LPS * (supplyLps + exhaustLps);
}

/** A heat-recovery ventilator draws what is specified, and more where it must move more air than it is rated for. */
function withPower(fan: Ventilator, overload: number): Ventilator {
  const { heatRecovery, powerW } = fan;
  if (!heatRecovery || (powerW === undefined && heatRecovery.some((point) => point.powerW === undefined))) {
    return byClause('9.36.5.11.(14)', fan, { powerW: defaultPowerW(fan) });
  }
  if (overload <= 1) return fan;
  const raised = <Rated extends { powerW?: number }>(rated: Rated): Rated =>
    rated.powerW === undefined ? rated : { ...rated, powerW: rated.powerW * overload };
  return byClause('9.36.5.11.(4)', fan, { powerW: raised(fan).powerW, heatRecovery: heatRecovery.map(raised) });
}
