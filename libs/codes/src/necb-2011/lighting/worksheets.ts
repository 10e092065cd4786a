import type { Worksheet } from '../../assessment';
import { floorM2, totalOf } from '../../necb/lighting/lit-spaces';
import { allowedW, type AllowedSpace, type Interior } from './allowance';
import type { Exterior } from './exterior';
import { outcomeFor } from './findings';
import { CONTROL_RULES, type ControlledSpace } from './prescriptive';
import { kw, over, sheet, type Cell } from './sheet';
import type { Side, TradedSpace } from './trade-off';

export function totalsSheet({ method, judged, untyped }: Interior): Worksheet {
  const areaM2 = floorM2(judged);
  const stated = (spaces: readonly AllowedSpace[]): number | undefined =>
    spaces.every(({ countedW }) => countedW !== undefined)
      ? totalOf(spaces, ({ countedW = 0 }) => countedW)
      : undefined;
  const conditionedW = stated(judged.filter(({ block }) => block.conditioning === 'conditioned'));
  const allowanceW = untyped.length === 0 ? totalOf(judged, allowedW) : undefined;
  return sheet(
    'totals',
    'C 2.2.2.4.(1)(b) to (f)',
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

export function spacesSheet({ spaces, method }: Interior): Worksheet {
  return sheet(
    'spaces',
    'C 2.2.2.4.(1)(e)',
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
      const allowed = lit.scope === 'judged' && (type !== undefined || method === 'building-area');
      const reasons = new Set([lighting.exemption, ...(lighting.luminaires ?? []).map(({ excluded }) => excluded)]);
      return [
        ...[id, type, lit.scope, copies * areaM2],
        ...(allowed ? [lit.allowedWPerM2, kw(allowedW(lit), copies)] : [undefined, undefined]),
        ...[kw(lit.countedW, copies), kw(lit.excludedW, copies), [...reasons].filter(Boolean).join(', ') || undefined],
      ];
    }),
  );
}

export function controlsSheet(spaces: readonly ControlledSpace[]): Worksheet {
  return sheet(
    'controls',
    'C 2.2.2.4.(1)(g)',
    [
      'space',
      'room m²',
      'shut-off coded',
      'sensor coded',
      'photocontrol coded',
      'shut-off-check coded',
      'area-check coded',
      'sensor-check coded',
      'top-check coded',
      'side-check coded',
    ],
    spaces.map((lit) => [
      ...[lit.space.id, lit.room.areaM2, lit.controls.shutOff, lit.controls.occupantSensor, lit.controls.photocontrol],
      ...CONTROL_RULES.map(([, , of]) => outcomeFor(of(lit))),
    ]),
  );
}

export function daylitSheet(spaces: readonly ControlledSpace[]): Worksheet {
  const measured = (areaM2: number, aperture: number, unknown: boolean): Cell[] =>
    unknown ? [undefined, undefined] : [areaM2, 100 * aperture];
  return sheet(
    'daylit',
    '4.2.2.4. to 4.2.2.10.',
    ['space', 'sidelit m²', 'side-aperture %', 'side-need coded', 'toplit m²', 'top-aperture %', 'top-need coded'],
    spaces
      .filter(({ daylit, daylightUnknown }) => daylightUnknown || daylit.sidelitM2 + daylit.toplitM2 > 0)
      .map(({ space, room, side, top }) => [
        ...[space.id, ...measured(room.sidelitM2, room.sideAperture, room.windowsUnknown), side],
        ...[...measured(room.toplitM2, room.skylightAperture, room.skylightsUnknown), top],
      ]),
  );
}

export function exteriorSheet({ lines, limited, siteW }: Exterior): Worksheet {
  const rows = lines.map(({ entry, group, allowedW, control }): Cell[] => [
    ...[entry.id, entry.use, group, entry.areaM2, entry.lengthM, entry.count, kw(entry.powerW)],
    group === 'exempt' || group === 'existing' ? undefined : kw(allowedW),
    ...[entry.control, outcomeFor(control), entry.exempt ?? (entry.vehicleEntrance ? '4.2.4.1.(3)' : undefined)],
  ]);
  const blank = (count: number): Cell[] => Array<Cell>(count).fill(undefined);
  if (limited.length > 0) rows.push([...blank(2), 'site', ...blank(4), kw(siteW), ...blank(3)]);
  return sheet(
    'exterior',
    'C 2.2.2.4.(1)(h), (i)',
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

export function tradeOffSheets(lines: readonly TradedSpace[]): Worksheet[] {
  const sideSheet = (id: string, clause: string, sideOf: (line: TradedSpace) => Side): Worksheet =>
    sheet(
      id,
      clause,
      [
        'space',
        'density W/m²',
        'daylit m²',
        'day h',
        'night h',
        'supply',
        'harvesting',
        'occupancy',
        'personal',
        'energy kWh/year',
      ],
      lines.map((line) => {
        const { densityWPerM2, harvesting, occupancy, personal, energyKwh } = sideOf(line);
        const { supply, hours } = line;
        const daylight = supply.source === 'none' ? [undefined, undefined] : [supply.factor, harvesting];
        return [
          line.id,
          densityWPerM2,
          supply.areaM2,
          hours.day,
          hours.night,
          ...daylight,
          occupancy,
          personal,
          energyKwh,
        ];
      }),
    );
  return [
    sideSheet('installed-energy', '4.3.2.', (line) => line.installed),
    sideSheet('allowed-energy', '4.3.3.', (line) => line.allowed),
  ];
}
