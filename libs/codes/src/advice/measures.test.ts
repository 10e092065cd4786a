import { parseDesign } from '@lintel/design';
import { editDesign } from '@lintel/review';
import { design, glass, HRV } from '../bcbc-9.36/testing/houses';
import { measuresFor } from './measures';
import { patchOf, withAdvice } from './patch';

const measuresOf = (written: object) => measuresFor((parseDesign(written) as any).value);
const levelsOf = (changes: object, code: string) =>
  measuresOf(design(changes))
    .flat()
    .filter((level) => level.code === `advice-${code}`);
const applied = (changes: object, code: string) =>
  withAdvice(design(changes), patchOf(design(changes), levelsOf(changes, code)[0]!.edits));

const { ventilation, airtightness, ...bare } = design();
const { lintel, kind, site, ...part } = JSON.parse(JSON.stringify(bare).replace(/"(id|in)":"/g, '$&b-'));
const layered = { id: 'walls', areaM2: 100, layers: [{ rsi: 2 }] };

it.each([
  ['a plain house', design()],
  ['a house that leaves sections out', bare],
  ['walls given by layers', design({ walls: [layered] })],
  ['a building in parts', { ...bare, parts: [{ id: 'b', ...part }] }],
])('gives valid JSON Patches for %s, alone and together', (_, written) => {
  const measures = measuresOf(written);
  const together = measures.flatMap((levels) => levels.at(-1)!.edits);
  for (const edits of [...measures.flat().map((level) => level.edits), together]) {
    const patch = patchOf(written, edits);
    expect(editDesign(written, patch)).toEqual({ ok: true, value: withAdvice(written, patch) });
  }
});

it('raises only the elements that fall short', () => {
  const walls = [3.9, 8].map((rsi, i) => ({ id: i ? 'thick' : 'walls', areaM2: 50, rsi }));
  expect(levelsOf({ walls }, 'walls').map(({ figures }) => figures.rsi)).toEqual([4.6, 5.5, 7]);
  expect(applied({ walls }, 'walls').walls.map(({ rsi }: any) => rsi)).toEqual([4.6, 8]);
  const heatRecovery = [0.8, 0.5].map((efficiency, i) => ({ outdoorC: -25 * i, efficiency }));
  const revised = applied({ ventilation: { ventilators: [{ ...HRV, heatRecovery }] } }, 'heat-recovery');
  expect(revised.ventilation.ventilators[0].heatRecovery).toMatchObject([{ efficiency: 0.8 }, { efficiency: 0.6 }]);
});

it('does not keep the sun of a double pane with the U-value of a triple', () => {
  expect(applied({ windows: [glass(22, { shgc: 0.6 })] }, 'windows').windows).toMatchObject([
    { uValue: 1, shgc: 0.45 },
  ]);
});

it('never passes off a tighter house as tested', () => {
  const tested = { airtightness: { ach50: 1.5, basis: 'tested', leakageAreaCm2: 300 } };
  expect(applied(tested, 'airtightness').airtightness).toEqual({ ach50: 1 });
  expect(levelsOf(tested, 'airtightness')[0]!.caveat).toEqual({ code: 'advice-test-again', figures: { ach50: 1 } });
});
