import { hashOf } from '@lintel/design';
import { assessed, finding, Scenario, submitted } from '../testing/scenario';
import { submissionFrom } from './evolve';
import { GUARDS, GUARDS_BY_VERSION } from './guards/guards';

const APPROVED = ['SubmissionApproved'];

describe('an approval', () => {
  it('names its revision, run, result and guards', () => {
    const { decisions } = new Scenario().revise().run().revise().run().installWeather().run().submit().approve().state;
    expect(decisions[0]).toMatchObject({
      number: 1,
      verificationCode: 'code',
      revision: 2,
      run: 3,
      designHash: 'design-2',
      resultHash: 'result',
      guardsVersion: 1,
      jurisdictionVersion: 4,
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
    [
      'official-is-author',
      () => new Scenario().revise().run().submit().approve().amend().revise({ by: 'official' }).run().submit(),
    ],
    ['forbidden', () => submitted().govern({ type: 'RoleRevoked', data: { personId: 'official', role: 'official' } })],
    ['tables-unfit', () => submitted(assessed({ warnings: ['tables-fictitious'] })).accept('tables-fictitious')],
    ['not-submitted', () => submitted().sendBack().resolve('id-1')],
    ['requests-open', () => submitted().sendBack().submit()],
    ['requests-open', () => submitted().comment({ request: true }).resolve('id-1', 'designer')],
    ['requests-open', () => submitted().comment({ request: true }).resolve('id-1').resolve('id-1', 'official', false)],
    ['submission-decided', () => submitted().refuse()],
    ['submission-decided', () => submitted().withdraw()],
    ['submission-decided', () => submitted().approve().revoke()],
    ['input-invalid', () => submitted(), { conditions: [' '] }],
    ['input-invalid', () => submitted(), { conditions: Array(51).fill('c') }],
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

  it('takes up to 50 conditions, and is not blocked by a comment or a resolved request', () => {
    const scenario = submitted().comment().comment({ request: true }).resolve('id-2');
    expect(scenario.approve({ conditions: Array(50).fill('c') }).last).toEqual(APPROVED);
  });

  it('has everything in its way listed at once', () => {
    const { state, jurisdiction } = submitted(assessed({ warnings: ['x'], kind: 'estimated' })).comment({
      request: true,
    });
    const bars = GUARDS.approval(state, jurisdiction, { officialId: 'official', revision: 1, run: 1 });
    expect(bars.map(({ code }) => code)).toEqual(['measured-weather-needed', 'warnings-open', 'requests-open']);
  });

  it('can be judged again by the guards that it names', () => {
    const { events, jurisdiction } = submitted(assessed({ warnings: ['x'] }))
      .accept('x')
      .approve();
    const { data, actor } = events.at(-1);
    const judge = (before: any[]) =>
      GUARDS_BY_VERSION.get(data.guardsVersion)!.approval(submissionFrom(before)!, jurisdiction, {
        ...data,
        officialId: actor.id,
      });
    expect(judge(events.slice(0, -1))).toEqual([]);
    expect(judge(events.slice(0, -2))).toMatchObject([{ code: 'warnings-open' }]);
  });

  it.each([
    ['2026-04-01T06:59:59.999Z', 3, APPROVED],
    ['2026-04-01T07:00:00.000Z', 4, 'run-outdated'],
  ])('follows the jurisdiction’s own day when first submitted at %s', (now, step, last) => {
    const schedule = [{ from: '2026-04-01', code: 'bcbc-9.36', step: 4 }];
    const scenario = new Scenario().configure({ schedule, timeZone: 'America/Vancouver' }).revise().run();
    expect(scenario.at(now).submit().at('2026-06-01T00:00:00.000Z').approve().last).toEqual(last);
    expect(scenario.run().state.run?.options.step).toBe(step);
  });

  it('keeps to the step in force at the first submission', () => {
    const scenario = submitted().configure({ step: 5 }).revise().run().submit().approve();
    expect(scenario.last).toEqual(APPROVED);
    expect(scenario.state.run?.options.step).toBe(3);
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

describe('relief from a finding', () => {
  const tedi = (actual: number) => finding('envelope', 'fail', { rule: 'tedi', actual });
  const failing = (...findings: object[]) => assessed({ outcome: 'does-not-comply', findings });
  const relieved = () =>
    submitted(failing(tedi(60)))
      .attach()
      .relieve(tedi(60));

  it('lets the approval through, which then says so', () => {
    expect(relieved().approve().state.decisions).toMatchObject([
      { reliefs: [{ kind: 'exemption', reasons: 'A kiln', attachmentIds: ['report'], finding: { actual: 60 } }] },
    ]);
  });

  it('meets its own requirement and no other', () => {
    const approval = (other: object) =>
      submitted(failing(tedi(60), other))
        .attach()
        .relieve(tedi(60))
        .approve().last;
    expect(approval(finding('envelope', 'fail'))).toEqual(APPROVED);
    expect(approval(finding('equipment', 'undetermined'))).toBe('requirements-unmet');
  });

  it('lasts only while the figures do', () => {
    const revised = (scenario: Scenario, actual: number) =>
      scenario
        .revise()
        .run(failing(tedi(actual)))
        .submit();
    expect(revised(relieved(), 60).approve().last).toEqual(APPROVED);
    expect(revised(relieved(), 60.001).approve().last).toBe('requirements-unmet');
    expect(revised(revised(relieved(), 61), 60).approve().last).toBe('requirements-unmet');
  });

  it.each<[string, object]>([
    ['documents-missing', { attachmentIds: [] }],
    ['attachment-unknown', { attachmentIds: ['report', 'elsewhere'] }],
    ['input-invalid', { reasons: '' }],
    ['finding-not-blocking', { fingerprint: hashOf(tedi(59)) }],
    ['official-is-author', { officialId: 'designer' }],
  ])('is refused: %s', (code, overrides) => {
    expect(
      submitted(failing(tedi(60)))
        .attach()
        .relieve(tedi(60), overrides).last,
    ).toBe(code);
  });

  it('is no way past a run that failed or lacks its tables', () => {
    const lacking = finding('envelope', 'undetermined', { missing: 'tables.regional' });
    const scenario = submitted(failing(lacking)).attach();
    expect([scenario.relieve(lacking).last, scenario.approve().last]).toEqual(['tables-unfit', 'tables-unfit']);
    const crashed = relieved().revise().run({ status: 'failed', cause: 'timed-out' }).submit();
    expect([crashed.relieve(tedi(60)).last, crashed.approve().last]).toEqual([
      'run-without-result',
      'run-without-result',
    ]);
  });
});

describe('a second signature', () => {
  const SIGNED = ['ApprovalSigned'];
  const signed = () =>
    submitted()
      .configure({ secondSignature: true })
      .approve({ conditions: ['Test the ducts'] });
  const second = { officialId: 'second' };

  it('must be another official’s, and keeps the conditions of the first', () => {
    expect(signed().state).toMatchObject({ status: 'in-review', decisions: [] });
    expect(signed().approve().last).toBe('second-official-needed');
    expect(signed().approve(second).state.decisions).toMatchObject([
      { by: 'second', firstSignedBy: 'official', conditions: ['Test the ducts'] },
    ]);
  });

  it.each<[string, (scenario: Scenario) => Scenario]>([
    ['a revision', (s) => s.revise().run().submit()],
    ['a new run', (s) => s.installWeather().run()],
    ['a return to the designer', (s) => s.sendBack().submit().resolve('id-1')],
    [
      'the first signer’s leaving',
      (s) => s.govern({ type: 'RoleRevoked', data: { personId: 'official', role: 'official' } }),
    ],
  ])('counts as the first after %s', (_, between) => {
    expect(between(signed()).approve(second).last).toEqual(SIGNED);
  });

  it('counts as the first when its conditions differ', () => {
    expect(signed().approve({ ...second, conditions: [] }).last).toEqual(SIGNED);
  });
});
