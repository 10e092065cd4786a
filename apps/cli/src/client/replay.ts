import { EXIT } from '../exit';
import { bullet } from '../print/layout';
import { print, printJson } from '../print/terminal';
import { wording } from '../print/wording';
import { awaitWork, isUnderWay, queueWork, type AuditOptions, type Work } from './audit-work';
import { Server } from './server';

interface Replay extends Work {
  readonly decision: number;
  readonly guardsVersion: number | null;
  readonly pins: { readonly calculator: string } | null;
  readonly replayedResultHash: string | null;
  readonly differences: readonly { readonly message: string }[];
  readonly failure: { readonly message: string } | null;
}

const QUERY = `query ($id: ID!) { replay(id: $id) {
  id status submissionId decision revision run guardsVersion pins { design options weather tables calculator }
  recordedResultHash replayedResultHash differences { subject code figures message } failure { code message } } }`;

const EXIT_OF: Readonly<Record<string, number>> = {
  IDENTICAL: EXIT.done,
  DIFFERENT: EXIT.doesNotComply,
  FAILED: EXIT.ownFailure,
};

export async function replay(submissionId: string, options: AuditOptions): Promise<number> {
  const server = new Server(options);
  const id = await queueWork(server, 'replayDecision', 'Replay', { submissionId, decision: options.decision });
  const look = async (): Promise<Replay> => (await server.query<{ replay: Replay }>(QUERY, { id })).replay;
  const answer = await awaitWork(look, options.timeout);
  if (options.json) printJson(answer);
  else print(linesOf(answer, options));
  return EXIT_OF[answer.status] ?? EXIT.undetermined;
}

function linesOf(answer: Replay, options: AuditOptions): string[] {
  const { id, decision, guardsVersion, pins, replayedResultHash, differences, failure } = answer;
  const say = wording(options);
  if (isUnderWay(answer)) return [say('replay-under-way', { id })];
  if (failure) return [failure.message];
  if (differences.length > 0) {
    return [say('replay-different', { decision }), ...differences.flatMap(({ message }) => bullet(message))];
  }
  return [
    say('replay-identical', { decision, version: guardsVersion ?? 0 }),
    ...(pins && replayedResultHash
      ? [say('replay-calculator', { hash: pins.calculator }), say('replay-result', { hash: replayedResultHash })]
      : [say('replay-without-run')]),
  ];
}
