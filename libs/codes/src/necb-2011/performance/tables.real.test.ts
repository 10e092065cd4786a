import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCHEDULES } from '../../necb/performance/schedules-a-to-i';
import { SELECTION } from '../../necb/performance/selection-table';

const rowsOf = (file: string) =>
  readFileSync(join(process.env.LINTEL_DATA ?? '../shared/data', 'necb', file), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

const USES = {
  'Assembly Area': 'assembly',
  'Automotive Area': 'automotive',
  'Data Processing Area': 'data-processing',
  'General Area': 'general',
  'Historical Collections Area': 'collections',
  'Hospital Area': 'hospital',
  'Indoor Arena': 'rink',
  'Industrial Area': 'industrial',
  'Residential/Accomodation Area': 'residential',
  'Sleeping Area': 'sleeping',
  'Supermarket/Food Services Area': 'food',
  'Supermarket/Food Services Area - vented': 'vented-kitchen',
  'Warehouse Area': 'warehouse',
  'Warehouse Area - refrigerated': 'refrigerated',
};
const SPACES = [
  'seating-auditorium',
  'classroom',
  'conference',
  'corridor-narrow',
  'dining-bar',
  'dining-family',
  'dwelling-unit',
  'electrical-mechanical',
  'food-preparation',
  'fitness',
  'gymnasium-play',
  'hospital-emergency',
  'hospital-treatment',
];

it('selects systems as BTAP does, at both ends of each row', () => {
  const rows = rowsOf('rules/system-selection.csv').filter(([name]) => name !== 'Wildcard');
  expect(rows).toHaveLength(17);
  for (const [name, fewest, most, leastKw, mostKw, system] of rows) {
    const at = (storeys, coolingKw) => SELECTION.systemOf(USES[name!], { storeys: +storeys, coolingKw: +coolingKw });
    expect([name, at(fewest, leastKw), at(most, mostKw)]).toEqual([name, +system!, +system!]);
  }
});

it('meets BTAP’s test cases by space type', () => {
  const ours = SPACES.map((type) => {
    const use = SELECTION.bySpace[type];
    return [2, 4, 5].map((storeys) => (use ? String(SELECTION.systemOf(use, { storeys, coolingKw: 0 })) : ''));
  });
  expect(ours).toEqual(rowsOf('rules/expected-system-selection-2011.csv').map((row) => row.slice(2)));
});

it('has BTAP’s schedules, which all but one run an hour later', () => {
  const quantities = {
    Occupancy: 'occupants',
    Lighting: 'lighting',
    'Electric-Equipment': 'equipment',
    Fan: 'fans',
    'Service Water Heating': 'hotWater',
    'Thermostat Setpoint-Heating': 'heating',
    'Thermostat Setpoint-Cooling': 'cooling',
  };
  const days = { 'Default|Wkdy': 'weekday', Sat: 'saturday', 'Sun|Hol': 'sunday' };
  const compared = rowsOf('schedules-2011.csv').flatMap(([name, , day, ...hours]) => {
    const [, letter, quantity] = /^NECB-([A-I])-(.*)$/.exec(name!) ?? [];
    const ours = SCHEDULES.find(({ id }) => id === letter)?.[quantities[quantity!]]?.[days[day!]];
    if (!ours) return [];
    const same = (value, hour) =>
      value === 'off' ? +hours[hour]! >= 35 || +hours[hour]! <= 0 : Number(value) === +hours[hour]!;
    return [
      {
        name: `${letter} ${quantities[quantity!]} ${days[day!]}`,
        agrees: ours.every((value, hour) => same(value, (hour + 1) % 24)),
      },
    ];
  });
  expect(compared).toHaveLength(189);
  expect(compared.filter(({ agrees }) => !agrees).map(({ name }) => name)).toEqual(['I hotWater sunday']);
});
