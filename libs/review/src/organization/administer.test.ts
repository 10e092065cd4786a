import { Scenario, STATION } from '../testing/scenario';
import { decideWeather } from './administer';

const { jurisdiction } = new Scenario().installWeather();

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
