import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '@lintel/design';
import { parse } from 'yaml';
import { assessed, Scenario, submitted } from '../testing/scenario';
import { decideAsBuilt } from './after-approval';
import { approvalInForce, standingOf } from './submission';

const HOUSE = {
  ...parse(readFileSync(join(__dirname, '../../../../examples/houses/victoria-heat-pump.yaml'), 'utf8'), {
    merge: true,
  }),
  airtightness: { ach50: 2, leakageAreaCm2: 300, flowExponent: 0.7 },
};
const approved = () =>
  new Scenario()
    .revise({ designHash: hashOf(HOUSE) })
    .run()
    .submit()
    .approve();
const amended = () => approved().amend().revise().run().submit();
const built = () => approved().asBuilt(HOUSE, { ach50: 1.4 });
const record = ({ state }: Scenario) =>
  state.decisions.map((item) => `${item.number} ${item.kind} ${standingOf(state, item)}`);

it('keeps every decision on record through amendment and revocation', () => {
  const scenario = amended();
  expect(scenario.state).toMatchObject({ status: 'submitted', stage: 'amendment' });
  expect(record(scenario.refuse())).toEqual(['1 approval stands', '2 refusal stands']);
  expect(approvalInForce(scenario.state)?.revision).toBe(1);
  scenario.amend().revise().run().submit().approve();
  expect(record(scenario)).toEqual(['1 approval superseded', '2 refusal superseded', '3 approval stands']);
  expect(record(scenario.revoke())).toEqual(['1 approval revoked', '2 refusal superseded', '3 approval revoked']);
  expect(approvalInForce(scenario.state)).toBeUndefined();
});

it('changes nothing in the as-built but the test, and drops a leakage area from before it', () => {
  const tested = { ...HOUSE, airtightness: { ach50: 1.4, basis: 'tested', flowExponent: 0.7 } };
  expect(built().state).toMatchObject({
    status: 'submitted',
    stage: 'as-built',
    current: { designHash: hashOf(tested) },
  });
});

it('puts the test of a building into each of its parts', () => {
  const { lintel, kind, site, name, ...part } = JSON.parse(
    JSON.stringify(HOUSE).replace(/"(id|in|encloses)":"/g, '$&b-'),
  );
  const building = { ...HOUSE, parts: [{ id: 'b', ...part, airtightness: { ach50: 0.5 } }] };
  const scenario = approved()
    .amend()
    .revise({ designHash: hashOf(building) })
    .run()
    .submit()
    .approve()
    .asBuilt(building, { ach50: 3, leakageAreaCm2: 400 });
  const airtightness = { ach50: 3, basis: 'tested' };
  const tested = {
    ...building,
    airtightness: { ...airtightness, flowExponent: 0.7 },
    parts: [{ ...building.parts[0], airtightness }],
  };
  expect(scenario.state).toMatchObject({ stage: 'as-built', current: { designHash: hashOf(tested) } });
});

it('signs off an as-built only on its own run, and takes a second test after a failed one', () => {
  const scenario = built();
  expect(scenario.approve().last).toBe('run-not-finished');
  expect(scenario.run(assessed({ outcome: 'does-not-comply' })).approve().last).toBe('requirements-unmet');
  expect(scenario.asBuilt(HOUSE, { ach50: 1 }).state.status).toBe('resubmitted');
  expect(record(scenario.run().approve())).toEqual(['1 approval superseded', '2 as-built-sign-off stands']);
});

it.each<[string, () => Scenario]>([
  ['no-approval-in-force', () => submitted().amend()],
  ['no-approval-in-force', () => submitted().refuse().amend()],
  ['no-approval-in-force', () => submitted().asBuilt(HOUSE, {})],
  ['no-approval-in-force', () => submitted().revoke()],
  ['no-approval-in-force', () => approved().revoke().amend()],
  ['no-approval-in-force', () => approved().revoke().asBuilt(HOUSE, {})],
  ['amendment-open', () => approved().amend().amend()],
  ['amendment-open', () => amended().asBuilt(HOUSE, {})],
  ['amendment-empty', () => approved().amend().submit()],
  ['as-built-fixed', () => built().revise()],
  ['as-built-fixed', () => built().sendBack().revise()],
  ['certification-missing', () => approved().asBuilt(HOUSE, {}, { certified: false })],
  ['attachment-unknown', () => approved().asBuilt(HOUSE, {}, { attachmentIds: ['none'] })],
  ['input-invalid', () => approved().asBuilt(HOUSE, { ach50: 0 })],
  ['input-invalid', () => approved().revoke('official', '')],
  ['input-invalid', () => submitted().refuse({ reasons: '' })],
  ['official-is-author', () => approved().revoke('designer')],
  ['official-is-author', () => submitted().refuse({ officialId: 'designer' })],
  ['not-submitted', () => submitted().revise().refuse()],
  ['submission-decided', () => built().run().approve().amend()],
  ['submission-decided', () => amended().revoke().approve()],
  ['submission-decided', () => approved().withdraw()],
  ['submission-decided', () => submitted().withdraw().submit()],
])('refuses with %s (%#)', (code, play) => expect(play().last).toBe(code));

it('refuses a file that was sent back on what was submitted, not on the firm’s draft', () => {
  const { decisions } = submitted().sendBack().revise().run().refuse({ revision: 1 }).state;
  expect(decisions).toMatchObject([{ kind: 'refusal', revision: 1, run: 1, designHash: 'design-1' }]);
});

it('runs the clock only while the file is with the authority, and anew for each stage', () => {
  const hour = (n: number) => `2026-03-03T0${n}:00:00.000Z`;
  const scenario = new Scenario().revise().run().at(hour(1)).submit().at(hour(3)).sendBack();
  expect(scenario.state.clock).toEqual({ elapsedMs: 7_200_000 });
  expect(scenario.at(hour(7)).submit().state.clock).toEqual({ elapsedMs: 7_200_000, runningSince: hour(7) });
  expect(scenario.resolve('id-1').at(hour(8)).approve().state.clock).toEqual({ elapsedMs: 10_800_000 });
  expect(scenario.amend().state.clock).toEqual({ elapsedMs: 0 });
});

it.each([
  ['necb-2020', 'design', [{ code: 'as-built-leakage-untested' }]],
  ['necb-2020', 'tested', undefined],
  ['necb-2011', 'design', undefined],
])('under %s, answers the as-built of a building whose leakage is by %s with %j', (code, basis, problems) => {
  const design = {
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type: 'office', storeys: 1 },
    blocks: [{ id: 'a', volumeM3: 300, spaces: [{ id: 'b', areaM2: 100 }] }],
    envelope: { airtightness: { lpsPerM2At75Pa: 0.8, basis } },
  };
  const { state } = new Scenario()
    .revise({ designHash: hashOf(design) })
    .run()
    .submit()
    .approve();
  const decision: any = decideAsBuilt(
    { ...state, filing: { ...state.filing!, required: { code } } },
    { attachmentIds: [], certified: true, approved: { design }, currentDesign: design },
  );
  expect(decision).toMatchObject(problems ? { refusal: { problems } } : { ok: true });
});
