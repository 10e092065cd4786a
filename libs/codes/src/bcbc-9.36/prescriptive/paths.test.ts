import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { combineDesigns, houseJsonSchema } from '@lintel/design';
import { label } from '@lintel/messages';
import { parse } from 'yaml';
import { choose } from '../../options';
import { COVERAGE } from '../coverage';
import { BUILDING, design } from '../testing/houses';
import { around, check, finding, LOGS, MAXIMUM } from './testing/check';

const EXAMPLE = {
  cooling: undefined,
  ...parse(readFileSync(join(__dirname, '../../../../../examples/houses/nelson-prescriptive.yaml'), 'utf8')),
};
const PERFORMANCE = { path: 'performance' };
const tablesOf = (changes: object) => check(changes).figures?.prescriptiveTables;
const codes = (changes: object, options = {}) => check(changes, options).warnings.map(({ code }) => code);

it.each(['prescriptive', 'trade-off'])('passes the example on the %s path, without a step or a model', (path) => {
  const result = check(EXAMPLE, { path });
  expect([result.outcome, result.step, result.highestStep, result.proposed]).toEqual([
    'complies',
    undefined,
    undefined,
    undefined,
  ]);
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  expect(result.findings.filter(({ rule }) => label('rule', rule, 'fr') === rule)).toEqual([]);
});

it.each(Object.keys(EXAMPLE.declarations))('needs the declaration %s', (name) => {
  const answered = (answer?: boolean) =>
    check({ ...EXAMPLE, declarations: { ...EXAMPLE.declarations, [name]: answer } });
  expect([answered().outcome, answered(false).outcome]).toEqual(['undetermined', 'does-not-comply']);
  expect(answered().findings.flatMap(({ missing }) => missing ?? [])).toEqual([`declarations.${name}`]);
});

it('labels every declaration, and refuses "not-applicable" for what always applies', () => {
  expect(
    Object.keys((houseJsonSchema() as any).properties.declarations.properties).filter((name) =>
      label('rule', `declared-${name}`, 'en').startsWith('declared-'),
    ),
  ).toEqual([]);
  expect(() => check({ declarations: { airBarrier: 'not-applicable' } })).toThrow('airBarrier');
  expect(finding('declared-logJoints:', LOGS)?.outcome).toBe('undetermined');
});

it('drops a step, and says so', () => {
  expect(choose({ code: 'bcbc-9.36', path: 'trade-off', step: 4 })).toMatchObject({
    ok: true,
    value: { step: undefined },
  });
  expect(codes({}, { step: 4 })).toContain('step-ignored');
  expect(codes({})).not.toContain('step-ignored');
});

it('chooses tables by the building', () => {
  const common = (commonAreaM2: number, dwellingUnits = 3) => ({
    building: { ...BUILDING, dwellingUnits, commonAreaM2 },
    ventilation: {},
  });
  expect([39.9, 40, 40.1].map((areaM2) => tablesOf(common(areaM2)))).toEqual(['C', 'C', 'A']);
  expect([common(90, 2), LOGS, { application: { nonResidentialAreaM2: 20 } }].map(tablesOf)).toEqual(['C', 'B', 'B']);
  expect([40, 40.1].map((areaM2) => finding('dwellings-only:', common(areaM2), PERFORMANCE)?.outcome)).toEqual([
    undefined,
    'fail',
  ]);
});

it('sends other occupancies to the NECB, and keeps them from the steps', () => {
  const shop = (nonResidentialAreaM2: number) => ({ application: { nonResidentialAreaM2 } });
  expect(around(300, 'non-residential-area:', shop)).toEqual(MAXIMUM);
  expect(check({ ...EXAMPLE, application: { mediumHazardIndustrial: true } }).outcome).toBe('does-not-comply');
  const stepped = check(shop(20), PERFORMANCE);
  expect([stepped.outcome, stepped.highestStep]).toEqual(['does-not-comply', undefined]);
});

it('exempts a seasonal home, with a warning', () => {
  const cabin = { application: { seasonal: true }, walls: [{ id: 'walls', areaM2: 100, rsi: 1 }] };
  expect(new Set(check(cabin).findings.map(({ outcome }) => outcome))).toEqual(new Set(['not-applicable']));
  expect(codes(cabin)).toContain('exempt-as-seasonal');
});

it('judges every part of a building, and counts its doors together', () => {
  const weak = design({ site: EXAMPLE.site, doors: [{ id: 'door', in: 'walls', widthM: 1, heightM: 2, uValue: 2.4 }] });
  const combined = combineDesigns([JSON.parse(JSON.stringify(EXAMPLE)), weak]);
  const failed = check(combined.ok ? combined.value : {}).findings.filter(({ outcome }) => outcome === 'fail');
  expect(failed.map(({ requirement }) => requirement)).toEqual(
    expect.arrayContaining(['door-u:front-door', 'slab-rsi:part-2.basement']),
  );
});

it('checks a Zero Carbon level on the prescriptive path too', () => {
  expect([1, 4].map((zeroCarbonLevel) => check(EXAMPLE, { zeroCarbonLevel }).outcome)).toEqual([
    'complies',
    'does-not-comply',
  ]);
});

it('grades the same on every path', () => {
  const house = { walls: [{ id: 'walls', areaM2: 100, rsi: 3.69 }] };
  const { grades = [] } = check(house);
  const gradeOf = (id: string) => grades.find(({ element }) => element === id)?.grade;
  expect(['walls', 'attic', 'concrete'].map(gradeOf)).toEqual(['equal', 'better', 'worse']);
  expect([check(house, PERFORMANCE).grades, check(house, { path: 'trade-off' }).grades]).toEqual([grades, grades]);
});

it('lists every Article that sets a requirement', () => {
  const listed = COVERAGE.map(({ clause }) => clause).join(' ');
  const articles = (subsection: number, from: number, to: number) =>
    Array.from({ length: to - from + 1 }, (_, i) => `9.36.${subsection}.${from + i}.`);
  expect(
    [...articles(2, 1, 11), ...articles(3, 1, 11), ...articles(4, 1, 6)].filter((article) => !listed.includes(article)),
  ).toEqual([]);
});
