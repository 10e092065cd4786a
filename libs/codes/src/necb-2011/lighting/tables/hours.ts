const TABLE_DAYS = 250;
const [DAWN, DUSK] = [5, 21];

/** Table 4.3.2.6.A: a row for each start from 5:00, a column for each later end up to 21:00. Other hours are dark. */
const DAYTIME_HOURS: readonly (readonly number[])[] = [
  [35, 155, 363, 613, 863, 1113, 1363, 1613, 1863, 2113, 2363, 2580, 2743, 2879, 2979, 3014],
  [119, 327, 577, 827, 1077, 1327, 1577, 1827, 2077, 2327, 2545, 2708, 2843, 2944, 2979],
  [208, 458, 708, 958, 1208, 1458, 1708, 1958, 2208, 2425, 2588, 2724, 2825, 2860],
  [250, 500, 750, 1000, 1250, 1500, 1750, 2000, 2217, 2380, 2516, 2617, 2652],
  [250, 500, 750, 1000, 1250, 1500, 1750, 1967, 2130, 2266, 2367, 2402],
  [250, 500, 750, 1000, 1250, 1500, 1717, 1880, 2016, 2117, 2152],
  [250, 500, 750, 1000, 1250, 1467, 1630, 1766, 1867, 1902],
  [250, 500, 750, 1000, 1217, 1380, 1516, 1617, 1652],
  [250, 500, 750, 967, 1130, 1266, 1367, 1402],
  [250, 500, 717, 880, 1016, 1117, 1152],
  [250, 467, 630, 766, 867, 902],
  [217, 380, 516, 617, 652],
  [163, 299, 400, 434],
  [136, 237, 271],
  [101, 136],
  [35],
];

export interface AnnualHours {
  readonly day: number;
  readonly night: number;
}

function daytime(from: number, to: number): number {
  const start = Math.max(from, DAWN);
  return DAYTIME_HOURS[start - DAWN]?.[Math.min(to, DUSK) - start - 1] ?? 0;
}

/** 4.3.2.6. Every cell of Table 4.3.2.6.B is what Table A leaves of the working hours. */
export function annualHours({ from, to }: { from: number; to: number }, days: number = TABLE_DAYS): AnnualHours {
  const [day, length] =
    to > from ? [daytime(from, to), to - from] : [daytime(from, 24) + daytime(0, to), 24 - from + to];
  return { day: (day * days) / TABLE_DAYS, night: ((length * TABLE_DAYS - day) * days) / TABLE_DAYS };
}
