import { createHash } from 'node:crypto';
import { assessed, Scenario, submitted } from '../testing/scenario';
import { currentRun } from './submission';

const FAILED = { status: 'failed', cause: 'interrupted' } as const;

it('pins the hash of each input', () => {
  expect(new Scenario().revise().request().state.run?.pins).toEqual({
    design: 'design-1',
    options: createHash('sha256').update('{"code":"bcbc-9.36","step":3}').digest('hex'),
    weather: null,
    tables: null,
    calculator: 'c',
  });
});

it.each<[string, () => Scenario]>([
  ['there is no design', () => new Scenario()],
  ['one is pending', () => new Scenario().revise().request()],
  ['the last one still holds', () => submitted()],
  ['only the rule on estimated weather changed', () => submitted().configure({ allowEstimatedWeather: true })],
  ['the last one failed and nobody asked', () => submitted(FAILED)],
  ['the submission is decided', () => submitted().approve().installWeather()],
])('requests no run when %s', (_, given) => {
  expect(given().request().last).toEqual([]);
});

it.each<[string, () => Scenario]>([
  ['a revision', () => submitted().revise()],
  ['new weather', () => submitted().installWeather()],
  ['a change of degree-days before filing', () => new Scenario().revise().run().configure({ hdd: 4000 })],
  ['a retry', () => submitted(FAILED).retry()],
])('requests one new run after %s', (_, given) => {
  const scenario = given();
  expect(scenario.request().state.pendingRuns).toEqual([2]);
  expect(scenario.request().last).toEqual([]);
});

it('runs every revision, even one superseded before the engine came to it', () => {
  const { events } = submitted().revise().revise().request();
  expect(events.slice(-2)).toMatchObject([
    { data: { run: 2, revision: 2, pins: { design: 'design-2' } } },
    { data: { run: 3, revision: 3, pins: { design: 'design-3' } } },
  ]);
});

it('records each distinct warning, then the outcome, and nothing on a second delivery', () => {
  const scenario = new Scenario().revise().run(assessed({ warnings: ['x', 'y', 'x'] }));
  expect(scenario.last).toEqual(['WarningRaised', 'WarningRaised', 'RunCompleted']);
  expect(scenario.end().last).toEqual([]);
  expect(scenario.end(FAILED).last).toEqual([]);
});

it('ends a superseded run without letting it speak for the current revision', () => {
  const scenario = new Scenario().revise().request().revise().request();
  expect(scenario.end(assessed({ warnings: ['old'] }), 1).last).toEqual(['WarningRaised', 'RunCompleted']);
  expect(currentRun(scenario.state)).toMatchObject({ run: 2, status: 'pending', warnings: [] });
});

it('retries only our own failure', () => {
  expect(submitted().retry().last).toBe('run-did-not-fail');
  expect(submitted({ status: 'bad-input', problems: [] }).retry().last).toBe('run-did-not-fail');
});
