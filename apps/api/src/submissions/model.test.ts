import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '@lintel/design';
import fc from 'fast-check';
import { parse } from 'yaml';
import { AddAttachment } from './add-attachment';
import { AmendSubmission, RecordAsBuilt } from './after-approval';
import { PostComment, RequestRevisions, ResolveThread } from './comments';
import { ApproveSubmission, RefuseSubmission, RevokeApproval } from './decisions';
import { RetryRun, SubmitForReview, WithdrawSubmission } from './filing';
import { AddInternalNote } from './private-remarks';
import { AcceptWarning, GrantRelief, StartReview } from './review';
import { ReviseDesign } from './revise-design';
import { Oracle, type Result } from './testing/oracle';
import { failure, PEOPLE, World } from './testing/world';

const HOUSE = parse(readFileSync(join(__dirname, '../../../../examples/houses/victoria-heat-pump.yaml'), 'utf8'), {
  merge: true,
});

interface Dice {
  designer: string;
  official: string;
  stale: boolean;
  result: Result;
}
type Move = (world: World, model: Oracle, dice: Dice) => unknown;

const seen: Record<string, number> = {};
const count = (what: string) => (seen[what] = (seen[what] ?? 0) + 1);
const configure = (world: World, settings: object) =>
  world.govern({ type: 'SettingsChanged', data: { settings: { ...world.town.settings, ...settings } } });

const revise: Move = async (world, model, { designer }) => {
  const design = { ...HOUSE, name: `Revision ${model.revision + 1}` };
  if (await world.send(ReviseDesign, designer, { design })) model.revised(designer);
};
const request: Move = (world, model) => {
  for (const { data } of world.requestRuns()) model.requested(data.run, data.revision, data.options.step);
};
const end: Move = (world, model, { result, stale }) => {
  const run = world.state.pendingRuns.at(stale ? 0 : -1) ?? 0;
  world.endRun(run, result);
  model.ended(run, result);
};
const submit: Move = async (world, model, { designer, stale }) => {
  if (await world.send(SubmitForReview, designer, { revision: model.revision, certified: !stale })) {
    expect([stale, ['dana', 'both'].includes(designer)]).toEqual([false, true]);
    model.submitted(designer);
  }
};
/** Whatever an official does towards an approval must come from one who is no author. */
const byReviewer = (model: Oracle, id: string) => {
  expect(['olga', 'omar', 'both'].filter((official) => !model.authors.has(official))).toContain(id);
};
const accept: Move = async (world, model, { official, stale }) => {
  for (const fingerprint of stale ? ['x'] : ['x', 'y']) {
    if (!(await world.send(AcceptWarning, official, { fingerprint, reason: 'Seen' }))) continue;
    byReviewer(model, official);
    model.accepted.add(fingerprint);
  }
};
const relieve: Move = async (world, model, { official }) => {
  await world.send(AddAttachment, 'dana', { name: 'a', fileBase64: 'YQ==' });
  const attachmentIds = [world.state.attachments[0].id];
  for (const figure of [60, 61]) {
    const relief = { fingerprint: hashOf(failure(figure)), reasons: 'A kiln', attachmentIds };
    if (!(await world.send(GrantRelief, official, relief))) continue;
    byReviewer(model, official);
    Object.assign(model, { relievedAt: figure, firstSigner: undefined });
  }
};
const resolve: Move = async (world, model, { official }) => {
  for (const threadId of model.openRequests) {
    if (!(await world.send(ResolveThread, official, { threadId, resolved: true }))) continue;
    byReviewer(model, official);
    model.openRequests.delete(threadId);
  }
};
const approve: Move = async (world, model, { official, stale, result }) => {
  const revision = model.revision - Number(stale && result.estimated);
  const run = (model.run?.number ?? 0) - Number(stale && !result.estimated);
  const expected = model.verdict(official, revision, run);
  const [event] = (await world.send(ApproveSubmission, official, { revision, run })) ?? [];
  expect(event ? (event.type === 'ApprovalSigned' ? 'signed' : 'approved') : 'refused').toBe(expected);
  if (expected === 'signed') model.firstSigner = official;
  if (expected !== 'approved') return;
  model.leftAuthority();
  count(event.data.stage);
  if (event.data.reliefs.length > 0) count('relief');
  if (event.data.firstSignedBy) count('two signatures');
};
const amend: Move = async (world, model, { designer }) => {
  if (!(await world.send(AmendSubmission, designer, { reason: 'A change' }))) return;
  model.authors.add(designer);
  model.leftAuthority();
};
const asBuilt: Move = async (world, model, { designer }) => {
  if (!(await world.send(RecordAsBuilt, designer, { ach50: 1, certified: true }))) return;
  model.revised(designer);
  model.submitted(designer);
};
const close =
  (Command: any, who: 'designer' | 'official'): Move =>
  async (world, model, dice) => {
    const input = { revision: model.revision, reason: 'No', reasons: 'No' };
    if (await world.send(Command, dice[who], input)) model.leftAuthority();
  };
const ask =
  (Command: any): Move =>
  async (world, model, { official }) => {
    const input = { revision: model.revision, text: 'Why?', request: true, requests: [{ text: 'Why?' }] };
    const [posted] = (await world.send(Command, official, input)) ?? [];
    if (posted) model.openRequests.add(posted.data.id);
    if (posted && Command === RequestRevisions) model.leftAuthority();
  };
const changeStep: Move = (world, { town }) => configure(world, { step: (town.step = 7 - town.step) });
const all =
  (...moves: Move[]): Move =>
  async (...given) => {
    for (const move of moves) await move(...given);
  };

const MOVES: Record<string, [weight: number, Move]> = {
  revise: [2, revise],
  request: [2, request],
  end: [2, end],
  submit: [3, submit],
  accept: [2, accept],
  relieve: [1, relieve],
  resolve: [2, resolve],
  amend: [1, amend],
  asBuilt: [1, asBuilt],
  // Without runs of moves, hardly a sequence would get as far as a second decision.
  apply: [8, all(revise, request, end, submit)],
  review: [12, all(submit, request, end, accept, relieve, resolve)],
  amendAndApply: [3, all(amend, revise, request, end, submit)],
  sendBack: [1, ask(RequestRevisions)],
  ask: [2, ask(PostComment)],
  refuse: [1, close(RefuseSubmission, 'official')],
  revoke: [1, close(RevokeApproval, 'official')],
  withdraw: [1, close(WithdrawSubmission, 'designer')],
  retry: [1, (world, _, { designer }) => world.send(RetryRun, designer)],
  start: [1, (world, _, { official }) => world.send(StartReview, official)],
  note: [1, (world, _, { official }) => world.send(AddInternalNote, official, { text: 'Hm' })],
  step: [2, changeStep],
  applyAsStepChanges: [3, all(revise, request, end, changeStep, submit, accept)],
  estimated: [
    1,
    (world, { town }) => configure(world, { allowEstimatedWeather: (town.allowEstimated = !town.allowEstimated) }),
  ],
  twoSign: [2, (world, { town }) => configure(world, { secondSignature: (town.twoSign = !town.twoSign) })],
  weather: [
    2,
    (world, { town }) =>
      world.govern({ type: 'WeatherInstalled', data: { weather: { hash: `${++town.weather}` } as any, replaces: [] } }),
  ],
  dismiss: [
    1,
    (world, { town }) =>
      town.officials.delete('omar') &&
      world.govern({ type: 'RoleRevoked', data: { personId: 'omar', role: 'official' } }),
  ],
};

const mostly = <T>(usual: T[], rare: T[]) =>
  fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });

const STEP = fc.record({
  move: fc.oneof(...Object.entries(MOVES).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) }))),
  designer: mostly(['dana'], PEOPLE),
  official: mostly(['olga', 'omar', 'both'], PEOPLE),
  approver: mostly(['olga', 'omar', 'both'], PEOPLE),
  stale: mostly([false], [true]),
  result: fc
    .record({
      ending: mostly<Result['ending']>(['completed'], ['failed']),
      warnings: fc.subarray(['x', 'y']),
      failsAt: mostly([undefined, undefined, 60], [61]),
      estimated: mostly([false], [true]),
      tables: mostly<Result['tables']>(['fit'], ['fit', 'missing', 'fictitious']),
    })
    .map((result) => (result.tables === 'fictitious' ? { ...result, warnings: ['x'] } : result)),
});

it('approves exactly when the rules allow it, whoever has sent whatever before', async () => {
  const property = fc.asyncProperty(fc.array(STEP, { maxLength: 40, size: 'max' }), async (steps) => {
    const [world, model] = [new World(), new Oracle()];
    for (const dice of steps) {
      await MOVES[dice.move][1](world, model, dice);
      await approve(world, model, { ...dice, official: dice.approver });
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
  const rarelyApproved = ['design', 'amendment', 'as-built', 'relief', 'two signatures'].filter(
    (kind) => !(seen[kind] >= 3),
  );
  expect(rarelyApproved).toEqual([]);
});
