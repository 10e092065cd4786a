import { upcast } from './upcast';

const upcasters = { Measured: [(v1: any) => ({ metres: v1.mm / 1000 }), (v2: any) => ({ ...v2, by: null })] };

it.each([
  [1, { mm: 2500 }],
  [2, { metres: 2.5 }],
  [3, { metres: 2.5, by: null }],
])('brings version %d up to date', (schemaVersion, data) => {
  expect(upcast({ type: 'Measured', schemaVersion, data }, upcasters)).toEqual({ metres: 2.5, by: null });
});

it('refuses an event from a later version', () => {
  expect(() => upcast({ type: 'DesignRevised', schemaVersion: 99, data: {} })).toThrow('Upgrade');
  expect(() => upcast({ type: 'NotYetInvented', schemaVersion: 1, data: {} })).toThrow('Upgrade');
});
