import type { House, MnechRegion, MnechSource, Ventilator } from '@lintel/design';
import { byClause } from '../explain';
import { creditedNla, NLA, withNla } from './airtightness';
import type { Context, Regional } from './context';
import { referenceFoundation } from './foundations';
import { proposedHeating, referenceHeating, withoutEfficiencyCredit } from './heating';
import { cite, gradeOf, type Measure } from './judging';
import { referenceOpaque } from './opaque';
import { referenceDoors, referenceWindows } from './openings';
import { principalSource } from './principal-source';
import { proposedEnvelope } from './proposed-envelope';
import { proposedVentilator, referenceVentilator, withoutRecoveryCredit } from './ventilation';

/** 3.6.(1), MJ/(m²·K). */
const MASS = { light: 0.06, medium: 0.153, heavy: 0.415, 'very-heavy': 0.81 } as const;

export interface Houses {
  readonly proposed: House;
  readonly reference: House;
  readonly source: MnechSource;
  /** The normalized leakage area that the proposed design is credited with. */
  readonly nla: number;
}

/** Chapter 4. */
export function housesOf(
  design: House,
  region: MnechRegion,
  requiredKw: (house: House) => number,
  context: Context,
): Houses {
  const envelope = proposedEnvelope(design);
  const nla = creditedNla(envelope, context);
  const ventilator = proposedVentilator(design, context);
  const house: House = {
    ...ventilatedBy(withNla(envelope, nla, '4.6.9.(2)'), ventilator),
    heating: proposedHeating(design.heating, context),
    // Only space heating counts (4.8.1., 5.4.7.).
    cooling: undefined,
    hotWater: { heaters: [] },
  };
  const source = principalSource(design, requiredKw(house), region, context);
  const regional: Regional = { ...context, row: { region, source } };

  const value = MASS[house.building.thermalMass];
  const mass: Measure = { rule: 'mnech-mass', element: 'building', value, unit: 'MJ/(m²·K)', bound: 'min' };
  context.grades.push(gradeOf(mass, MASS.light, cite('4.7.(1)')));
  const prescribedVentilator = referenceVentilator(ventilator, regional);
  const reference: House = {
    ...ventilatedBy(withNla(house, NLA.reference, '4.6.9.(4)'), prescribedVentilator),
    ...referenceOpaque(house, regional),
    foundations: house.foundations.map((foundation) => referenceFoundation(foundation, regional)),
    windows: referenceWindows(house, regional),
    doors: referenceDoors(house, regional),
    building: byClause('4.7.(1)', house.building, { thermalMass: 'light' }),
    heating: referenceHeating(house.heating, context),
    mnech: house.mnech && byClause('4.8.3.(2)', house.mnech, { activeSolar: undefined }),
  };

  const proposed: House = {
    ...(house.mnech?.sharedHrv ? ventilatedBy(house, withoutRecoveryCredit(ventilator, prescribedVentilator)) : house),
    heating: house.mnech?.centralHeating ? withoutEfficiencyCredit(house.heating, reference.heating) : house.heating,
  };
  return { proposed, reference, source, nla };
}

function ventilatedBy(house: House, ventilator: Ventilator): House {
  return { ...house, ventilation: { ...house.ventilation, ventilators: [ventilator] } };
}
