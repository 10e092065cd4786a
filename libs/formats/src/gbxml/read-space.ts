import type { XmlElement } from '../xml/read-xml';
import { areaVector, cornersOf } from './polygon';
import type { Measure } from './units';
import { attribute, child, children, numberOf, textOf, type Quantity } from './values';

export interface OutdoorAir {
  readonly lpsPerPerson: number;
  readonly lpsPerM2: number;
  readonly flowLps: number;
  readonly airChanges: number;
  /** The larger of the rates by person and by area counts, not their sum. */
  readonly largest: boolean;
}

export interface FileZone {
  readonly label: string | undefined;
  readonly outdoorAir: OutdoorAir | undefined;
}

export type FileSpace = FileZone &
  Readonly<Record<'id' | 'zone' | 'storey' | 'type' | 'condition', string | undefined>> &
  Readonly<Record<'areaM2' | 'volumeM3' | 'occupants' | 'lightingWPerM2' | 'equipmentWPerM2', number | undefined>>;

export function readSpace(element: XmlElement, quantity: Quantity): FileSpace {
  const areaM2 =
    quantity(child(element, 'Area'), 'area') ?? (Math.hypot(...areaVector(cornersOf(element, quantity))) || undefined);
  return {
    id: attribute(element, 'id'),
    label: textOf(element, 'Name'),
    zone: attribute(element, 'zoneIdRef'),
    storey: attribute(element, 'buildingStoreyIdRef'),
    type: attribute(element, 'spaceType'),
    condition: attribute(element, 'conditionType'),
    areaM2,
    volumeM3: quantity(child(element, 'Volume'), 'volume'),
    occupants: occupantsOf(child(element, 'PeopleNumber'), areaM2, quantity),
    lightingWPerM2: quantity(child(element, 'LightPowerPerArea'), 'powerPerArea'),
    equipmentWPerM2: quantity(child(element, 'EquipPowerPerArea'), 'powerPerArea'),
    outdoorAir: outdoorAirOf(element, quantity),
  };
}

export function readZone(element: XmlElement, quantity: Quantity): FileZone {
  return { label: textOf(element, 'Name'), outdoorAir: outdoorAirOf(element, quantity) };
}

function occupantsOf(people: XmlElement | undefined, areaM2: number | undefined, quantity: Quantity) {
  if ((people?.attributes.unit ?? 'NumberOfPeople') === 'NumberOfPeople') return numberOf(people);
  const eachM2 = quantity(people, 'areaPerPerson');
  return eachM2 && areaM2 ? areaM2 / eachM2 : undefined;
}

/** From a zone's own elements, or from the named parameters that Revit gives a space. All zeros mean none was set. */
function outdoorAirOf(element: XmlElement, quantity: Quantity): OutdoorAir | undefined {
  const parameter = (name: string): XmlElement | undefined =>
    children(element, 'AnalysisParameter').find((each) => child(each, 'Name')?.text.trim() === name);
  const rate = (name: string, measure: Measure): number => {
    const named = parameter(name);
    const value = named
      ? quantity(child(named, 'ParameterValue'), measure, named.attributes.unit)
      : quantity(child(element, name), measure);
    return value ?? 0;
  };
  const method = textOf(parameter('OAFlowMethod'), 'ParameterValue') ?? '';
  // On a space, air changes are leakage unless its method says otherwise.
  const byAirChanges = element.name === 'Zone' || /AirChange|ACH/.test(method);
  const rates = {
    lpsPerPerson: rate('OAFlowPerPerson', 'flow'),
    lpsPerM2: rate('OAFlowPerArea', 'flowPerArea'),
    flowLps: rate(`OAFlowPer${element.name}`, 'flow'),
    airChanges: (byAirChanges && numberOf(child(element, 'AirChangesPerHour'))) || 0,
  };
  const largest = /Max/.test(method) && !/Sum/.test(method);
  return Object.values(rates).some((value) => value > 0) ? { ...rates, largest } : undefined;
}
