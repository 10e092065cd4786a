import type { Worksheet } from '../../assessment';
import { outcomeFor } from '../../necb/lighting/findings';
import { sheet, type Cell } from '../../necb/lighting/sheet';
import { cite } from './findings';
import { CONTROL_RULES, type ControlledSpace } from './prescriptive';
import type { Side, TradedSpace } from './trade-off';

export function controlsSheet(spaces: readonly ControlledSpace[]): Worksheet {
  return sheet(
    'controls',
    cite('C 2.2.2.4.(1)(g)'),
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
    cite('4.2.2.4. to 4.2.2.10.'),
    ['space', 'sidelit m²', 'side-aperture %', 'side-need coded', 'toplit m²', 'top-aperture %', 'top-need coded'],
    spaces
      .filter(({ daylit, daylightUnknown }) => daylightUnknown || daylit.sidelitM2 + daylit.toplitM2 > 0)
      .map(({ space, room, side, top }) => [
        ...[space.id, ...measured(room.sidelitM2, room.sideAperture, room.windowsUnknown), side],
        ...[...measured(room.toplitM2, room.skylightAperture, room.skylightsUnknown), top],
      ]),
  );
}

export function tradeOffSheets(lines: readonly TradedSpace[]): Worksheet[] {
  const sideSheet = (id: string, clause: string, sideOf: (line: TradedSpace) => Side): Worksheet =>
    sheet(
      id,
      cite(clause),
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
