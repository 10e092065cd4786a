import { REPORT, reportTerm } from './report';

const placeholders = (text: string) => `${[...new Set(text.match(/\{\w+\}/g))].sort()}`;

it('shows the same figures in both languages', () => {
  expect(Object.entries(REPORT).filter(([, [en, fr]]) => placeholders(en) !== placeholders(fr))).toEqual([]);
});

it('lets an unknown term stand for itself', () => {
  expect([reportTerm('value', 'oil', 'fr'), reportTerm('field', 'constructor', 'fr')]).toEqual([
    'mazout',
    'constructor',
  ]);
});
