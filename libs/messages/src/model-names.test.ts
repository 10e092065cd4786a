import { addedName, describeNotice, modelName } from '.';

it.each([
  ['reference:system-6:1', 'Reference system 6, no. 1', 'Installation 6 de référence, n°\u00a01'],
  ['reference:heat-pump/gym', 'Reference heat pump, for gym', 'Thermopompe de référence, pour gym'],
  ['rooftop/gym', 'rooftop, for gym', 'rooftop, pour gym'],
  [
    'reference:heating:natural-gas+purchased:natural-gas-2',
    'Reference heating plant, natural gas + purchased heat, boiler 2 (natural gas)',
    'Centrale de chauffage de référence, gaz naturel + chaleur achetée, chaudière 2 (gaz naturel)',
  ],
  [
    'reference:cooling:plant-2:tower:pump',
    'Reference cooling plant, plant-2, tower, pump',
    'Centrale de refroidissement de référence, plant-2, tour, pompe',
  ],
  ['reference:AH2/vav', 'Reference system AH2, for vav', 'Installation AH2 de référence, pour vav'],
  ['loop:oil:boiler', 'loop, oil, boiler', 'loop, mazout, chaudière'],
  ['reference-wall', 'reference-wall', 'reference-wall'],
])('names %s', (id, en, fr) => {
  expect([modelName(id, 'en'), modelName(id, 'fr')]).toEqual([en, fr]);
});

it('leaves a unit in a worksheet alone', () => {
  expect(addedName('W/K', 'en')).toBe('W/K');
});

it('names a model’s part in a message', () => {
  expect(describeNotice({ code: 'codes-mixed', figures: { houses: 'reference:system-3/gym' } })).toContain(
    '(Reference system 3, for gym)',
  );
});
