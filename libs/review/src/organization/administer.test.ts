import { Scenario, STATION } from '../testing/scenario';
import { decideGrant, decideWeather } from './administer';

const { jurisdiction } = new Scenario().installWeather();

it('keeps a role to its kind of organization', () => {
  const firm = { kind: 'firm', name: 'A firm', members: [], version: 1 } as const;
  expect(decideGrant(firm, { personId: 'p', role: 'designer' }).ok).toBe(true);
  expect(decideGrant(firm, { personId: 'p', role: 'official' }).ok).toBe(false);
  expect(decideGrant(jurisdiction, { personId: 'p', role: 'designer' }).ok).toBe(false);
});

it('installs the same weather once', () => {
  expect(decideWeather(jurisdiction, STATION)).toEqual({ ok: true, events: [] });
});

it.each([
  [50.019, ['year-1']],
  [50.021, []],
])('lets a file at latitude %d replace %j', (latitudeDeg, replaces) => {
  expect(decideWeather(jurisdiction, { ...STATION, hash: 'year-2', latitudeDeg })).toMatchObject({
    events: [{ data: { replaces } }],
  });
});
