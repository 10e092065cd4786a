import { label } from '@lintel/messages';
import { requiredDocuments } from './documents';
import { box } from './testing/box';

const ALWAYS = ['engine-permission', 'drawings', 'narrative', 'ventilation-sheet'];

it('asks every design for four documents, of which one is a permission', () => {
  const documents = requiredDocuments(box());
  expect(documents.map(({ id }) => id)).toEqual(ALWAYS);
  expect(documents.map(({ permission }) => permission)).toEqual([true, false, false, false]);
});

it.each<[string, string | undefined, (b: any) => unknown]>([
  ['ventilation-permission', undefined, (b) => (b.building.building.ventilationBasis = 'ASHRAE 62.1-2016')],
  ['hot-water-permission', 'space', (b) => (b.space.hotWaterWPerPerson = 200)],
  ['technology-permission', 'water', (b) => (b.water.secondaryUse = {})],
  ['demand-control-method', 'unit', (b) => (b.system.demandControl = {})],
  ['tariff-derivation', undefined, (b) => (b.building.tariffs = [{}])],
  ['as-built-drawings', undefined, (b) => (b.building.building.renovated = ['lighting'])],
  ['health-care-airflows', 'space', (b) => (b.space.leastAirChanges = 6)],
  ['drain-water-test', 'coil', (b) => (b.water.drainWaterRecovery = [{ id: 'coil', testedEffectiveness: 0.6 }])],
  ['heat-recovery-rating', 'unit', (b) => (b.system.heatRecovery = {})],
  ['suite-lighting-table', 'space', (b) => (b.space.tenantLitAreaM2 = 20)],
  ['energy-yield', 'panels', (b) => (b.building.onSiteEnergy = [{ id: 'panels' }])],
  ['space-function-reasons', 'space', (b) => (b.space.specialUse = 'ice-rink')],
  ['existing-plant', undefined, (b) => (b.building.building.addition = 'alone')],
  ['window-calculation', 'glass', (b) => (b.glass.ratedBy = 'calculation')],
  ['spandrel-calculation', 'glass', (b) => (b.glass.product = 'curtain-wall')],
  ['insulation-evaluation', 'wall', (b) => (b.wall.layers = [{ rsi: 2, thicknessMm: 47 }])],
  ['purchased-heat-test', 'boiler', (b) => (b.boiler.source = 'purchased')],
])('asks for %s', (id, elements, change) => {
  const made = box();
  change(made);
  const further = requiredDocuments(made).slice(ALWAYS.length);
  expect(further.map((each) => [each.id, each.elements, each.permission])).toEqual([
    [id, elements, id.endsWith('permission')],
  ]);
  expect(label('document', id, 'fr')).not.toBe(id);
});

it('asks for no permission to use the standard of the guide, and for one to use distant weather', () => {
  const made = box();
  made.building.building.ventilationBasis = 'ASHRAE 62-1999';
  const ids = requiredDocuments(made, [{ code: 'weather-far', figures: {} }]).map(({ id }) => id);
  expect(ids).toEqual([...ALWAYS, 'weather-permission']);
});
