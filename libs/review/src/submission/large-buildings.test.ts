import { hashOf, startingBuilding } from '@lintel/design';
import { buildingRequirementsOnDay, withBuildingRequirements } from '../organization/requirements';
import { assessed, Scenario, SETTINGS } from '../testing/scenario';

const editions = [{ id: 'necb-2011', kind: 'building' }];
const started = startingBuilding({ type: 'office', location: 'Ottawa, ON', lengthM: 9, widthM: 9, storeys: 1 });
const design = started.ok ? started.value : {};
const building = { kind: 'building', designHash: hashOf(design) };

function town(path?: string) {
  const scenario = new Scenario();
  const settings = withBuildingRequirements(SETTINGS, '2026-01-01', { code: 'necb-2011', path });
  scenario.govern({ type: 'SettingsChanged', data: { settings } });
  return scenario;
}

it('runs each revision under the code for its kind', () => {
  const { events } = town().revise().revise(building).request();
  const requests = events.filter(({ type }) => type === 'RunRequested');
  expect(requests.map(({ data }) => data.options)).toEqual([{ code: 'bcbc-9.36', step: 3 }, { code: 'necb-2011' }]);
});

it('takes no design that its code cannot judge, and fixes the kind at the first submission', () => {
  expect(new Scenario().revise(building).submit({ editions }).last).toBe('building-not-taken');
  const onlyBuildings = new Scenario();
  onlyBuildings.govern({ type: 'SettingsChanged', data: { settings: { ...SETTINGS, code: 'necb-2011' } } });
  expect(onlyBuildings.revise().submit({ editions }).last).toBe('house-not-taken');
  expect(onlyBuildings.revise(building).submit({ editions }).last).toEqual(['SubmittedForReview']);
  expect(onlyBuildings.revise().last).toBe('design-kind-fixed');
  expect(town().revise().submit({ editions }).revise(building).last).toBe('design-kind-fixed');
});

it('holds the requirements for buildings from their day until they are ended', () => {
  const begun = withBuildingRequirements(SETTINGS, '2026-01-10', { code: 'necb-2011' });
  const ended = withBuildingRequirements(begun, '2026-02-01');
  const days = ['2026-01-09', '2026-01-10', '2026-01-31', '2026-02-01'];
  const codes = days.map((day) => buildingRequirementsOnDay(ended, day)?.code);
  expect(codes).toEqual([undefined, 'necb-2011', 'necb-2011', undefined]);
  expect(withBuildingRequirements(ended, '2026-02-01', { code: 'necb-2011' })).toEqual(begun);
  expect(withBuildingRequirements(begun, '2026-01-10')).toEqual(SETTINGS);
});

it.each([
  [undefined, 'measured-weather-needed'],
  ['trade-off', 'measured-weather-needed'],
  ['prescriptive', ['SubmissionApproved']],
])('on the path %s, an estimated year gives %s', (path, last) => {
  const submitted = town(path).revise(building).submit({ editions });
  expect(submitted.run(assessed({ kind: 'estimated' })).approve().last).toEqual(last);
});

it('signs off a building as approved, without an airtightness test', () => {
  const file = town().revise(building).submit({ editions }).run().approve();
  expect(file.asBuilt(design, { ach50: 1 }).last).toBe('input-invalid');
  expect(file.asBuilt(design, {}, { test: undefined }).approve().last).toBe('run-not-finished');
  expect(file.run().approve().last).toEqual(['AsBuiltSignedOff']);
  expect(file.state.current).toMatchObject({ ...building, revision: 2 });
});
