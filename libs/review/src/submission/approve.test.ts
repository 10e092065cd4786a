import fc from 'fast-check';
import { assessed, finding, Scenario, submitted } from '../testing/scenario';

const APPROVED = ['SubmissionApproved'];

describe('an approval', () => {
  it('names its revision, run, result and guards', () => {
    const { approval } = new Scenario().revise().run().revise().run().installWeather().run().submit().approve().state;
    expect(approval).toMatchObject({
      revision: 2,
      run: 3,
      designHash: 'design-2',
      resultHash: 'result',
      guardsVersion: 1,
      jurisdictionVersion: 2,
      by: 'official',
    });
  });

  it.each<[string, () => Scenario, object?]>([
    ['not-submitted', () => new Scenario().revise().run()],
    ['not-submitted', () => submitted().revise().run()],
    ['revision-superseded', () => submitted().revise().run().submit(), { revision: 1 }],
    ['run-not-finished', () => new Scenario().revise().submit()],
    ['run-not-finished', () => new Scenario().revise().request().submit()],
    ['run-not-finished', () => submitted().revise().submit()],
    ['run-superseded', () => submitted().installWeather().run(), { run: 1 }],
    ['run-outdated', () => submitted().installWeather()],
    ['run-outdated', () => new Scenario().revise().run().configure({ step: 4 }).submit()],
    ['run-without-result', () => submitted({ status: 'failed', cause: 'timed-out' })],
    ['run-without-result', () => submitted({ status: 'bad-input', problems: [] })],
    ['requirements-unmet', () => submitted(assessed({ outcome: 'does-not-comply' }))],
    ['requirements-unmet', () => submitted(assessed({ outcome: 'undetermined' }))],
    ['requirements-unmet', () => submitted(assessed({ findings: [finding('a', 'fail'), finding('b', 'pass')] }))],
    ['requirements-unmet', () => submitted(assessed({ findings: [finding('a', 'undetermined')] }))],
    [
      'requirements-unmet',
      () => submitted(assessed({ findings: [finding('a', 'fail'), finding('a', 'not-applicable')] })),
    ],
    ['measured-weather-needed', () => submitted(assessed({ kind: 'estimated' }))],
    ['warnings-open', () => submitted(assessed({ warnings: ['x', 'y'] })).accept('x')],
    ['official-is-author', () => new Scenario().revise({ by: 'official' }).revise().run().submit()],
    ['official-is-author', () => new Scenario().revise().run().submit({ by: 'official' })],
    ['submission-decided', () => submitted().approve()],
    ['input-invalid', () => submitted(), { note: 'a\0b' }],
  ])('is refused: %s (%#)', (code, given, overrides = {}) => {
    expect(given().approve(overrides).last).toBe(code);
  });

  it('is not blocked by a failed finding whose alternative passes', () => {
    const findings = [finding('envelope', 'fail'), finding('envelope', 'pass'), finding('other', 'not-applicable')];
    expect(submitted(assessed({ findings })).approve().last).toEqual(APPROVED);
  });

  it('may rest on an estimated year where the jurisdiction allows it', () => {
    const scenario = submitted(assessed({ kind: 'estimated' })).configure({ allowEstimatedWeather: true });
    expect(scenario.approve().last).toEqual(APPROVED);
  });

  it('keeps to the step in force at the first submission', () => {
    const scenario = submitted().configure({ step: 5 }).revise().run().submit().approve();
    expect(scenario.last).toEqual(APPROVED);
    expect(scenario.state.run?.options.step).toBe(3);
  });

  it('never follows from any sequence of commands unless the history bears it out', () => {
    const moves: ((s: Scenario) => unknown)[] = [
      (s) => s.revise(),
      (s) => s.request(),
      (s) => s.run(),
      (s) => s.run(assessed({ warnings: ['x'] })),
      (s) => s.run(assessed({ outcome: 'does-not-comply' })),
      (s) => s.end(assessed(), s.state.pendingRuns[0]),
      (s) => s.end({ status: 'failed', cause: 'interrupted' }),
      (s) => s.retry(),
      (s) => s.submit(),
      (s) => s.accept('x'),
      (s) => s.installWeather(),
    ];
    let approvals = 0;
    const property = fc.property(fc.array(fc.constantFrom(...moves), { maxLength: 30, size: 'max' }), (played) => {
      const scenario = new Scenario();
      for (const move of played) {
        move(scenario);
        if (!Array.isArray(scenario.approve().last)) continue;
        approvals++;
        const all = (type: string) => scenario.events.filter((event) => event.type === type).map(({ data }) => data);
        const { run, revision } = all('SubmissionApproved')[0];
        expect(all('DesignRevised').at(-1).revision).toBe(revision);
        expect(all('SubmittedForReview').at(-1).revision).toBe(revision);
        expect(all('RunRequested').at(-1)).toMatchObject({ run, revision, dataVersion: scenario.jurisdiction.version });
        expect(all('RunCompleted').filter((end) => end.run === run)).toMatchObject([
          { result: { outcome: 'complies' } },
        ]);
        if (all('WarningRaised').some((raised) => raised.run === run)) expect(all('WarningAccepted')).not.toEqual([]);
        return;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
    expect(approvals).toBeGreaterThan(20);
  });
});

describe('an accepted warning', () => {
  const accepted = () => submitted(assessed({ warnings: ['ach:2.0'] })).accept('ach:2.0');
  const revisedTo = (scenario: Scenario, ...warnings: string[]) =>
    scenario.revise().run(assessed({ warnings })).submit();

  it('stays accepted while its figures are unchanged', () => {
    expect(revisedTo(accepted(), 'ach:2.0').approve().last).toEqual(APPROVED);
  });

  it('is asked about again when its figures change, even back to what they were', () => {
    const changed = revisedTo(accepted(), 'ach:0.6');
    expect(changed.approve().last).toBe('warnings-open');
    expect(revisedTo(changed, 'ach:2.0').approve().last).toBe('warnings-open');
  });

  it('needs a reason, a submitted design, a warning that is open and an official who is no author', () => {
    const warned = () => submitted(assessed({ warnings: ['x'] }));
    expect(warned().accept('x', ' \n\u200b').last).toBe('input-invalid');
    expect(warned().accept('x', 'r'.repeat(4000)).last).toEqual(['WarningAccepted']);
    expect(warned().accept('x', 'r'.repeat(4001)).last).toBe('input-invalid');
    expect(warned().accept('y').last).toBe('warning-unknown');
    expect(warned().accept('x').accept('x').last).toBe('warning-already-accepted');
    expect(warned().revise().accept('x').last).toBe('not-submitted');
    expect(warned().revise().submit().accept('x').last).toBe('run-not-finished');
    expect(warned().accept('x', 'Mine', 'designer').last).toBe('official-is-author');
  });
});
