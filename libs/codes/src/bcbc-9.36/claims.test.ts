import { claimNotices } from './claims';
import { BUILDING, FURNACE, house, HRV, TANK } from './testing/houses';

const raised = (changes: object, januaryC = -20) =>
  claimNotices(house(changes), januaryC, 6000).map(({ code, figures }) => figures.field ?? code);
const site = (more: object) => ({ site: { location: 'Kamloops, BC', ...more } });
const leaks = (more: object) => ({ airtightness: { ach50: 1, ...more } });
const tall = (heightM: number) => ({ building: { ...BUILDING, storeys: 2, heightM } });
const cooled = (capacityKw: number) => ({ cooling: { id: 'ac', seer: 15, capacityKw } });
const pump = (more: object) => ({ heating: { heatPump: { id: 'pump', source: 'air', cop: 3, ...more } } });

it.each([
  ['site.terrain', site({ terrain: 'rural' }), site({ terrain: 'urban' })],
  ['site.shielding', site({ shielding: 'none' }), site({ shielding: 'very-heavy' })],
  ['site.soil', {}, site({ soil: 'permafrost' })],
  ['site.waterTableDepthM', site({ waterTableDepthM: 3 }), site({ waterTableDepthM: 2.99 })],
  ['building.thermalMass', {}, { building: { ...BUILDING, thermalMass: 'medium' } }],
  ['building.heightM', tall(3), tall(2.99)],
  ['building.heightM', tall(11), tall(11.01)],
  ['airtightness.flowExponent', leaks({ flowExponent: 0.75 }), leaks({ flowExponent: 0.76 })],
  ['airtightness.flowExponent', leaks({ flowExponent: 0.59, basis: 'tested' }), leaks({ flowExponent: 0.59 })],
  [
    'airtightness.leakShares.ceiling',
    leaks({ leakShares: { ceiling: 0.4, floor: 0.1 } }),
    leaks({ leakShares: { ceiling: 0.41, floor: 0.1 } }),
  ],
  ['part-load-entered', {}, { heating: { system: { ...FURNACE, partLoad: [{ ratio: 1, factor: 2 }] } } }],
  ['cooling-small', cooled(3), cooled(2.99)],
  ['water-heater-unheated', {}, { hotWater: { heaters: [{ ...TANK, location: 'unheated' }] } }],
  ['heat-pump-never-stops', pump({ cutoff: -25 }), pump({})],
])('raises %s for the second design only', (name, usual, unusual) => {
  expect([raised(usual), raised(unusual)]).toEqual([[], [name]]);
});

it('asks for the cold test point of an HRV below -10 °C', () => {
  const heatRecovery = [0, -10].map((outdoorC) => ({ outdoorC, efficiency: 0.8 }));
  const at = (januaryC: number) => raised({ ventilation: { ventilators: [{ ...HRV, heatRecovery }] } }, januaryC);
  expect([-9, -10, -11].map(at)).toEqual([[], [], ['hrv-cold-point-missing']]);
});
