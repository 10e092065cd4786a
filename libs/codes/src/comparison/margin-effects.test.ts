import { design, FURNACE, glass, TANK } from '../bcbc-9.36/testing/houses';
import { marginEffects, MAX_EFFECT_GROUPS } from './margin-effects';

function effectsOf(before: object, after: object) {
  const result = marginEffects({ before: design(before), after: design(after) }, undefined, {
    code: 'bcbc-9.36',
    step: 3,
  });
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  const { total, effects } = result.value;
  const of = (margins: typeof total, rule: string) => margins.find((margin) => margin.rule === rule)!;
  for (const { rule, change } of total.filter(({ change }) => change !== undefined)) {
    expect(effects.reduce((sum, { margins }) => sum + of(margins, rule).change!, 0)).toBeCloseTo(change!, 9);
  }
  return {
    groups: effects.map(({ changes }) => changes),
    total: (rule: string) => of(total, rule),
    effect: (key: string, rule: string) => of(effects.find(({ changes }) => changes.includes(key))!.margins, rule),
  };
}

it('gives each change its own effect', () => {
  const { groups, effect } = effectsOf(
    {},
    { name: 'Lot 4', walls: [{ id: 'walls', areaM2: 100, rsi: 6 }], airtightness: { ach50: 2, basis: 'tested' } },
  );
  expect(groups).toEqual([['walls'], ['/airtightness'], ['/name']]);
  // Step 3 allows 2.5 air changes an hour.
  expect(effect('/airtightness', 'airtightness')).toMatchObject({ before: 1, after: 0.5, change: -0.5 });
  expect(effect('walls', 'airtightness').change).toBe(0);
  expect(effect('walls', 'tedi').change).toBeGreaterThan(0);
  expect(effect('walls', 'heat-loss-reduction').change).toBeGreaterThan(0);
  expect(effect('/name', 'tedi').change).toBe(0);
});

it('groups changes that are valid only together, and a replacement', () => {
  const heaters = [TANK, { ...TANK, id: 'second' }].map((heater) => ({ ...heater, share: 0.5 }));
  const { groups } = effectsOf(
    { heating: { system: FURNACE } },
    { heating: { system: { ...FURNACE, id: 'better', efficiency: 0.98 } }, hotWater: { heaters } },
  );
  expect(groups).toEqual([
    ['better', 'furnace'],
    ['tank', 'second'],
  ]);
});

it('takes a window out before it shrinks the wall that held it', () => {
  const { groups } = effectsOf({}, { walls: [{ id: 'walls', areaM2: 20, rsi: 4 }], windows: [] });
  expect(groups).toEqual([['glass'], ['walls']]);
});

it.each([
  [MAX_EFFECT_GROUPS - 1, MAX_EFFECT_GROUPS],
  [MAX_EFFECT_GROUPS, 2],
])('makes of %i changed windows and one other change %i groups', (count, expected) => {
  const windows = (uValue: number) => Array.from({ length: count }, (_, i) => glass(0.9, { id: `w${i}`, uValue }));
  const { groups } = effectsOf({ windows: windows(1.2) }, { windows: windows(1), name: 'Lot 4' });
  expect(groups).toHaveLength(expected);
  expect(groups.flat()).toHaveLength(count + 1);
});

it('has no effects when nothing changed', () => {
  const { groups, total } = effectsOf({}, {});
  expect([groups, total('tedi').change]).toEqual([[], 0]);
});

it('passes on the problems of a design that cannot be assessed', () => {
  const designs = { before: design({ site: { location: 'Atlantis' } }), after: design() };
  expect(marginEffects(designs, undefined, { code: 'bcbc-9.36' })).toMatchObject({ ok: false });
});
