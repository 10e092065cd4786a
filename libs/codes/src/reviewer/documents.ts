import type { Notice } from '@lintel/design';
import type { RequiredDocument } from '../assessment';
import { running } from '../building';
import { named } from '../collections';
import { factsOf, GUIDE, type Facts, type Reviewed } from './check';
import { lowConductivities, windowTypesOf } from './constructions';

interface Need {
  readonly id: string;
  readonly section: string;
  readonly permission?: true;
  /** Whether the design needs it, or the elements that do. */
  readonly by: (facts: Facts, raised: ReadonlySet<string>) => boolean | readonly { readonly id: string }[];
}

const always = (): boolean => true;

const NEEDS: readonly Need[] = [
  { id: 'engine-permission', section: '9', permission: true, by: always },
  { id: 'drawings', section: '9', by: always },
  { id: 'narrative', section: '9', by: always },
  { id: 'ventilation-sheet', section: '5.5.3', by: always },
  { id: 'weather-permission', section: '3.7', permission: true, by: (_, raised) => raised.has('weather-far') },
  {
    id: 'ventilation-permission',
    section: '5.5.5',
    permission: true,
    by: ({ building: { building } }) =>
      building.ventilationBasis !== undefined && !/62\W{0,3}1999|MNECB|CMN[EÉ]B/i.test(building.ventilationBasis),
  },
  {
    id: 'hot-water-permission',
    section: '3.6.3',
    permission: true,
    by: ({ spaces }) => spaces.filter(({ hotWaterWPerPerson }) => hotWaterWPerPerson !== undefined),
  },
  {
    id: 'technology-permission',
    section: '1.5',
    permission: true,
    by: ({ building: { serviceWater, airSystems, waterLoops } }) => {
      const ground = new Set(waterLoops.flatMap(({ id, source }) => (source === 'ground' ? id : [])));
      return [
        ...serviceWater.filter(({ secondaryUse }) => secondaryUse),
        ...airSystems.filter(
          ({ type, heatPump }) => ground.has(heatPump?.waterLoop ?? '') && /volume|multizone|dual-duct/.test(type),
        ),
      ];
    },
  },
  {
    id: 'demand-control-method',
    section: '5.5.10',
    by: ({ building, spaces }) => [
      ...building.airSystems.filter(({ demandControl }) => demandControl),
      ...spaces.filter(({ ventilationSensor }) => ventilationSensor && ventilationSensor !== 'carbon-monoxide'),
    ],
  },
  { id: 'tariff-derivation', section: '3.4', by: ({ building }) => Boolean(building.tariffs?.length) },
  { id: 'as-built-drawings', section: '1.4.3', by: ({ building }) => building.building.renovated !== undefined },
  {
    id: 'health-care-airflows',
    section: '5.5.8',
    by: ({ building, spaces }) => [
      ...spaces.filter(({ leastAirChanges }) => leastAirChanges),
      ...building.airSystems.filter(({ highFiltration }) => highFiltration),
    ],
  },
  {
    id: 'drain-water-test',
    section: 'Appendix F',
    by: ({ building }) =>
      building.serviceWater
        .flatMap(({ drainWaterRecovery = [] }) => drainWaterRecovery)
        .filter(({ testedEffectiveness }) => testedEffectiveness !== undefined),
  },
  {
    id: 'heat-recovery-rating',
    section: '5.7',
    by: ({ building }) => building.airSystems.filter(({ heatRecovery }) => heatRecovery && !heatRecovery.untested),
  },
  {
    id: 'suite-lighting-table',
    section: 'Appendix D',
    by: ({ spaces }) => spaces.filter(({ tenantLitAreaM2 }) => tenantLitAreaM2 !== undefined),
  },
  {
    id: 'energy-yield',
    section: '8.2.2',
    by: ({ building }) => (building.onSiteEnergy ?? []).filter(({ offSite }) => !offSite),
  },
  { id: 'space-function-reasons', section: '3.2', by: ({ spaces }) => spaces.filter(({ specialUse }) => specialUse) },
  { id: 'existing-plant', section: '1.4.4', by: ({ building }) => building.building.addition !== undefined },
  {
    id: 'window-calculation',
    section: '7.4.2',
    by: (facts) => windowTypesOf(facts).filter(({ ratedBy }) => ratedBy === 'calculation'),
  },
  {
    id: 'spandrel-calculation',
    section: '7.6.2',
    by: (facts) => windowTypesOf(facts).filter(({ product }) => product === 'curtain-wall'),
  },
  {
    id: 'insulation-evaluation',
    section: '7.2.2',
    by: (facts) => lowConductivities(facts).map(({ element }) => ({ id: element })),
  },
  {
    id: 'purchased-heat-test',
    section: '4.5.1',
    by: ({ building }) =>
      building.heatingPlants
        .flatMap(({ boilers }) => running(boilers))
        .filter(({ source, efficiency = 0 }) => source === 'purchased' && efficiency > 0.8),
  },
];

/** `notices` are all that the assessment raises, of which some call for a permission. */
export function requiredDocuments(reviewed: Reviewed, notices: readonly Notice[] = []): RequiredDocument[] {
  const [facts, raised] = [factsOf(reviewed), new Set(notices.map(({ code }) => code))];
  return NEEDS.flatMap(({ id, section, permission = false, by }) => {
    const cause = by(facts, raised);
    const document = { id, citation: { edition: GUIDE, clause: section }, permission };
    if (typeof cause === 'boolean') return cause ? document : [];
    const elements = [...new Set(cause.map((element) => element.id))];
    return elements.length > 0 ? { ...document, elements: named(elements).elements } : [];
  });
}
