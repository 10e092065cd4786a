import { CorruptStream } from '../decision';
import { Scenario, submitted } from '../testing/scenario';
import { decideOpening } from './draft';
import { submissionFrom } from './evolve';

it.each([
  ['t'.repeat(200), true],
  ['t'.repeat(201), false],
  ['  ', false],
  ['two\nlines', false],
  ['half \ud83c', false],
  ['Érable <b>12</b> 🏠', true],
])('checks the title (%#)', (title, ok) => {
  expect(decideOpening(undefined, { jurisdictionId: 'town', firmId: 'firm', title }).ok).toBe(ok);
});

it('refuses a revision that is stale, changes nothing or comes after the decision', () => {
  expect(new Scenario().revise().revise().revise({ baseRevision: 1 }).last).toBe('revision-superseded');
  expect(new Scenario().revise().revise({ designHash: 'design-1' }).last).toBe('design-unchanged');
  expect(submitted().approve().revise().last).toBe('submission-decided');
});

it('takes a revised submission back to draft', () => {
  expect(submitted().revise().state.status).toBe('draft');
});

it('submits only the current revision, certified, and once', () => {
  expect(new Scenario().submit().last).toBe('design-missing');
  expect(new Scenario().revise().submit({ certified: false }).last).toBe('certification-missing');
  expect(new Scenario().revise().revise().submit({ revision: 1 }).last).toBe('revision-superseded');
  expect(submitted().submit().last).toBe('already-submitted');
  expect(submitted().approve().submit().last).toBe('submission-decided');
});

it('stops at a history that no decision could have made', () => {
  const { events } = new Scenario().revise().run();
  expect(() => submissionFrom(events.slice(1))).toThrow(CorruptStream);
  expect(() => submissionFrom([...events, events[0]])).toThrow(CorruptStream);
  expect(() => submissionFrom([...events, events.at(-1)])).toThrow(CorruptStream);
});
