import { fill } from './catalogue';
import { CATALOGUES, describeNotice, describeProblem } from './describe';
import { label, LABELS } from './labels';

const ENTRIES = [...CATALOGUES, LABELS].flatMap((catalogue) => Object.entries(catalogue));
const placeholders = (text: string) => [...new Set(text.match(/\{\w+(:\d)?\}/g))].sort();

describe('the catalogues', () => {
  it('give each code once', () => {
    const codes = ENTRIES.map(([code]) => code);
    expect(codes.filter((code, i) => codes.indexOf(code) !== i)).toEqual([]);
  });

  it('show the same figures in both languages', () => {
    const unlike = ENTRIES.filter(([, { en, fr }]) => !en || !fr || `${placeholders(en)}` !== `${placeholders(fr)}`);
    expect(unlike).toEqual([]);
  });
});

describe('fill', () => {
  it('rounds, and writes a decimal comma in French', () => {
    const figures = { area: 12.345, share: 0.1 + 0.2, clause: '9.36.5' };
    expect(fill('{area:1} {share} {clause}', figures, 'en')).toBe('12.3 0.3 9.36.5');
    expect(fill('{area:1} {share} {clause}', figures, 'fr')).toBe('12,3 0,3 9.36.5');
  });

  it("keeps a user's text as text, and leaves a placeholder that has no figure", () => {
    expect(fill('{name} {other}', { name: '$& {other}' }, 'en')).toBe('$& {other} {other}');
  });
});

it('shows an unknown code with its figures, and an unknown label as itself', () => {
  expect(describeNotice({ code: 'constructor', figures: { a: 1 } })).toBe('constructor {"a":1}');
  expect(label('rule', 'new-rule', 'fr')).toBe('new-rule');
});

it('puts the place before the cause', () => {
  const problem = { code: 'field-missing', figures: {}, line: 12, path: ['windows', 0, 'uValue'], element: 'south' };
  expect(describeProblem(problem)).toBe('line 12, windows[0].uValue (south): This field is required. Add it.');
  expect(describeProblem(problem, 'fr')).toMatch(/^ligne 12, windows\[0\]\.uValue \(south\)\u00a0: Ce champ/);
  expect(describeProblem({ code: 'field-missing', figures: {} })).toBe('This field is required. Add it.');
});
