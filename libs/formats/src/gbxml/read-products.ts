import type { XmlElement } from '../xml/read-xml';
import { attribute, child, children, numberOf, shareOf, textOf, type Quantity } from './values';

export interface FileMaterial {
  readonly isAirFilm: boolean;
  readonly rsi: number | undefined;
  readonly thicknessM: number | undefined;
  readonly heatCapacityKjPerM2K: number | undefined;
}

/** Materials from the outside in. Those with less than 100 percent lie side by side. */
export type FileLayer = readonly { readonly material: string; readonly percent: number }[];

export interface FileConstruction {
  readonly label: string | undefined;
  readonly uValue: number | undefined;
  readonly absorptance: number | undefined;
  readonly layers: readonly string[];
}

export interface FileWindowType {
  readonly label: string | undefined;
  readonly uValue: number | undefined;
  readonly shgc: number | undefined;
  readonly visibleTransmittance: number | undefined;
}

export function readMaterial(element: XmlElement, quantity: Quantity): FileMaterial {
  const thicknessM = quantity(child(element, 'Thickness'), 'length');
  const conductivity = quantity(child(element, 'Conductivity'), 'conductivity');
  const density = quantity(child(element, 'Density'), 'density');
  const specificHeat = quantity(child(element, 'SpecificHeat'), 'specificHeat');
  const conducted = thicknessM !== undefined && conductivity ? thicknessM / conductivity : undefined;
  return {
    isAirFilm: /air ?film|surface resistance/i.test(textOf(element, 'Name') ?? ''),
    rsi: quantity(child(element, 'R-value'), 'resistance') ?? conducted,
    thicknessM,
    heatCapacityKjPerM2K:
      thicknessM && density && specificHeat ? (thicknessM * density * specificHeat) / 1000 : undefined,
  };
}

export function readLayer(element: XmlElement): FileLayer {
  return children(element, 'MaterialId').map((each) => ({
    material: attribute(each, 'materialIdRef') ?? '',
    percent: numberOf({ ...each, text: each.attributes.percentOfLayer ?? '' }) ?? 100,
  }));
}

export function readConstruction(element: XmlElement, quantity: Quantity): FileConstruction {
  return {
    label: textOf(element, 'Name'),
    uValue: quantity(child(element, 'U-value'), 'uValue'),
    absorptance: shareOf(ofType(element, 'Absorptance', 'ExtSolar') ?? ofType(element, 'Absorptance', 'ExtTotal')),
    layers: children(element, 'LayerId').map((each) => attribute(each, 'layerIdRef') ?? ''),
  };
}

export function readWindowType(element: XmlElement, quantity: Quantity): FileWindowType {
  const headOn = children(element, 'SolarHeatGainCoeff').find((each) => !Number(each.attributes.solarIncidentAngle));
  return {
    label: textOf(element, 'Name'),
    uValue: quantity(child(element, 'U-value'), 'uValue'),
    shgc: shareOf(headOn),
    visibleTransmittance: shareOf(ofType(element, 'Transmittance', 'Visible')),
  };
}

function ofType(parent: XmlElement, name: string, type: string): XmlElement | undefined {
  return children(parent, name).find(({ attributes }) => attributes.type === type);
}
