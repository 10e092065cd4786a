import type { Worksheet } from '../../assessment';
import { allowedW, type AllowedSpace, type Interior } from './allowance';
import type { Exterior } from './exterior';
import { outcomeFor } from './findings';
import { floorM2, totalOf } from './lit-spaces';
import { kw, over, sheet, type Cell } from './sheet';

export function totalsSheet({ edition, method, judged, untyped }: Interior): Worksheet {
  const areaM2 = floorM2(judged);
  const stated = (spaces: readonly AllowedSpace[]): number | undefined =>
    spaces.every(({ countedW }) => countedW !== undefined)
      ? totalOf(spaces, ({ countedW = 0 }) => countedW)
      : undefined;
  const conditionedW = stated(judged.filter(({ block }) => block.conditioning === 'conditioned'));
  const allowanceW = untyped.length === 0 ? totalOf(judged, allowedW) : undefined;
  return sheet(
    'totals',
    { edition, clause: 'C 2.2.2.4.(1)(b) to (f)' },
    [
      'method coded',
      'area m²',
      'installed kW',
      'conditioned kW',
      'density W/m²',
      'allowance kW',
      'allowed-density W/m²',
    ],
    [
      [
        method,
        areaM2,
        kw(stated(judged)),
        kw(conditionedW),
        over(stated(judged), areaM2),
        kw(allowanceW),
        over(allowanceW, areaM2),
      ],
    ],
  );
}

export function spacesSheet({ edition, spaces, method, untyped }: Interior): Worksheet {
  const unlisted = new Set(method === 'space-by-space' ? untyped : []);
  return sheet(
    'spaces',
    { edition, clause: 'C 2.2.2.4.(1)(e)' },
    [
      'space',
      'type',
      'scope coded',
      'area m²',
      'allowed-density W/m²',
      'allowance kW',
      'installed kW',
      'excluded kW',
      'reason',
    ],
    spaces.map((lit) => {
      const { id, type, areaM2, lighting } = lit.space;
      const copies = lit.block.multiplier;
      const allowed = lit.scope === 'judged' && !unlisted.has(lit);
      const reasons = new Set([lighting.exemption, ...(lighting.luminaires ?? []).map(({ excluded }) => excluded)]);
      return [
        ...[id, type, lit.scope, copies * areaM2],
        ...(allowed ? [lit.allowedWPerM2, kw(allowedW(lit), copies)] : [undefined, undefined]),
        ...[kw(lit.countedW, copies), kw(lit.excludedW, copies), [...reasons].filter(Boolean).join(', ') || undefined],
      ];
    }),
  );
}

export function exteriorSheet({ edition, lines, limited, siteW }: Exterior): Worksheet {
  const rows = lines.map(({ entry, group, allowedW, control }): Cell[] => [
    ...[entry.id, entry.use, group, entry.areaM2, entry.lengthM, entry.count, kw(entry.powerW)],
    group === 'exempt' || group === 'existing' ? undefined : kw(allowedW),
    ...[entry.control, outcomeFor(control), entry.exempt ?? (entry.vehicleEntrance ? '4.2.4.1.(3)' : undefined)],
  ]);
  const blank = (count: number): Cell[] => Array<Cell>(count).fill(undefined);
  if (limited.length > 0) rows.push([...blank(2), 'site', ...blank(4), kw(siteW), ...blank(3)]);
  return sheet(
    'exterior',
    { edition, clause: 'C 2.2.2.4.(1)(h), (i)' },
    [
      'entry',
      'type',
      'scope coded',
      'area m²',
      'length m',
      'count',
      'installed kW',
      'allowance kW',
      'control coded',
      'control-check coded',
      'reason',
    ],
    rows,
  );
}
