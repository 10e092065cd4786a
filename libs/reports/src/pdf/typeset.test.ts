import fc from 'fast-check';
import { runsOf, typeset } from './typeset';

const coverage = { main: (point: number) => point < 0x250, fallback: (point: number) => point < 0x1700 };

it('takes a word to the font that has it, and spells out what none has', () => {
  expect(runsOf('Été ᐃᓄᒃ 中', coverage)).toEqual([
    'Été ',
    { text: 'ᐃᓄᒃ ', font: 'DejaVu' },
    { text: '[U+4E2D]', font: 'DejaVu' },
  ]);
  expect(runsOf('e\u0301\r\na\u202eb\0', coverage)).toEqual(['é\na[U+202E]b[U+0000]']);
});

it('hands no font a character that it lacks', () => {
  const printable = (run: any) =>
    [...(run.text ?? run)].every((each) => (run.font ? coverage.fallback : coverage.main)(each.codePointAt(0)));
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => runsOf(text, coverage).every(printable)),
    { seed: 6 },
  );
});

it('reaches the cells of tables and the items of lists', () => {
  const set = typeset([{ table: { body: [[{ stack: ['中'] }]] } }, { ol: ['中'] }], coverage);
  expect(JSON.stringify(set)).not.toContain('中');
});
