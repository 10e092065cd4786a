import { conditionedAreaM2 } from '@lintel/design';
import type { Citation, Worksheet } from '../../assessment';
import { sumOf } from '../../collections';
import { rounded } from '../../judging';
import { conductanceWK, ratioOf, takeOff, type Enveloped } from './take-off';

export const U_VALUE = 'W/(m²·K)';
export const LEAKAGE_UNIT = 'L/(s·m²)';

type Line = readonly [quantity: string, unit: string, value: number | undefined];
interface Weighted {
  readonly areaM2: number;
  readonly value: number | undefined;
}

/** Areas, ratios, mean U-values and the heat loss coefficient of a building, beside those of its reference. */
export function summaryOf(citation: Citation, proposed: Enveloped, reference?: Enveloped): Worksheet {
  const theirs = reference && linesOf(reference);
  return {
    id: 'necb-envelope',
    citation,
    columns: [
      { id: 'envelope-quantity', coded: true },
      { id: 'envelope-unit' },
      { id: 'proposed' },
      ...(theirs ? [{ id: 'reference' }] : []),
    ],
    rows: linesOf(proposed)
      .map(([quantity, unit, value], i) => [
        quantity,
        unit,
        rounded(value),
        ...(theirs ? [rounded(theirs[i]?.[2])] : []),
      ])
      .filter((row) => row.slice(2).some((cell) => cell !== null)),
  };
}

function linesOf(building: Enveloped): Line[] {
  const pieces = takeOff(building);
  const opaque = (role: string, buried: boolean): Weighted[] =>
    pieces
      .filter((piece) => piece.role === role && (piece.exposure === 'ground') === buried && piece.opaqueM2 > 0)
      .map(({ opaqueM2, uValue }) => ({ areaM2: opaqueM2, value: uValue }));
  const holes = (kind: string, field: 'uValue' | 'airLeakageLpsPerM2' = 'uValue'): Weighted[] =>
    pieces
      .flatMap((piece) => piece.holes.filter((hole) => hole.kind === kind))
      .map(({ areaM2, type }) => ({ areaM2, value: type?.[field] }));
  const [walls, roofs] = [ratioOf(pieces, 'wall'), ratioOf(pieces, 'roof')];
  const heatLossWK = conductanceWK(pieces.filter(({ exposure }) => exposure !== 'ground'));
  return [
    ['gross-wall-area', 'm²', walls.grossM2],
    ['window-area', 'm²', areaOf(holes('window'))],
    ['door-area', 'm²', areaOf(holes('door'))],
    ['gross-roof-area', 'm²', roofs.grossM2],
    ['skylight-area', 'm²', roofs.openingsM2],
    ['skylight-ratio', '%', 100 * roofs.share],
    ['exposed-floor-area', 'm²', areaOf(opaque('floor', false))],
    ['fdwr', '%', 100 * walls.share],
    ...['wall', 'roof', 'floor'].flatMap((role): Line[] => [
      [`${role}-u-value`, U_VALUE, meanOf(opaque(role, false))],
      [`ground-${role}-u-value`, U_VALUE, meanOf(opaque(role, true))],
    ]),
    ...['window', 'door', 'skylight'].flatMap((kind): Line[] => [
      [`${kind}-u-value`, U_VALUE, meanOf(holes(kind))],
      [`${kind}-leakage`, LEAKAGE_UNIT, meanOf(holes(kind, 'airLeakageLpsPerM2'))],
    ]),
    ['heat-loss-coefficient', 'W/K', heatLossWK],
    ['heat-loss-by-floor-area', U_VALUE, heatLossWK && heatLossWK / conditionedAreaM2(building)],
  ];
}

function areaOf(parts: readonly Weighted[]): number {
  return sumOf(parts, ({ areaM2 }) => areaM2);
}

function meanOf(parts: readonly Weighted[]): number | undefined {
  const mean = sumOf(parts, ({ areaM2, value }) => areaM2 * (value ?? NaN)) / areaOf(parts);
  return Number.isNaN(mean) ? undefined : mean;
}
