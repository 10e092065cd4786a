import { drawing, firmName, FIRMS, OFFICIALS, pick, streetName, type Draw } from './population';
import type { Seeded } from './seed-read-models';
import { timed } from './timing';
import type { User } from './user';

export const KINDS = ['queue', 'search', 'submission', 'history'] as const;
export type Kind = (typeof KINDS)[number];
export type Times = Record<Kind, number[]>;

export const noTimes = (): Times => ({ queue: [], search: [], submission: [], history: [] });

/** As the web app's queue page asks. */
const PAGE = `query ($status: [SubmissionStatus!], $assigneeId: ID, $unassigned: Boolean, $search: String,
    $order: SubmissionOrder! = NEWEST) {
  found: submissions(status: $status, assigneeId: $assigneeId, unassigned: $unassigned, search: $search, order: $order) {
    nodes { id title location firmName status stage clock { elapsedSeconds runningSince } run { outcome }
      assignee { id name } assignableOfficials { id name } }
    endCursor hasNextPage }
  submissionCounts(assigneeId: $assigneeId, unassigned: $unassigned) { status count } }`;

const SUBMISSION = `query ($id: ID!) { found: submission(id: $id) {
  title status revision location firmName jurisdictionName decision { revision resultHash }
  run { status outcome highestStep warnings { code message } findings { rule clause outcome actual limit } } } }`;

const HISTORY = `query ($id: ID!) { found: submission(id: $id) {
  history { version type at role actor { id name } data hash } } }`;

const OPEN = ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'];

const VIEWS: ((draw: Draw) => object)[] = [
  () => ({}),
  () => ({ order: 'TITLE' }),
  () => ({ status: OPEN, order: 'LONGEST_WAITING' }),
  () => ({ status: OPEN, order: 'LONGEST_WAITING', unassigned: true }),
  (draw) => ({ status: OPEN, order: 'LONGEST_WAITING', assigneeId: `official-${draw(OFFICIALS)}` }),
];

/** From one match to all. Each is over 5% of the searches, so the 95th percentile can hide none. */
const SEARCHES: ((draw: Draw, file: Seeded) => string)[] = [
  (_, { title }) => title,
  (draw) => streetName(draw),
  (draw) => firmName(draw(FIRMS)),
  (draw) => streetName(draw).slice(0, 2),
  () => 'Kamloops',
];

/** An official of the city, who asks each kind of query in turn. */
export class Reader {
  private readonly draw = drawing(2);
  private turn = 0;

  constructor(
    private readonly official: User,
    private readonly files: readonly Seeded[],
  ) {}

  async readEach(times: Times): Promise<void> {
    const { draw, files } = this;
    const turn = this.turn++;
    const asked: Record<Kind, [string, object]> = {
      queue: [PAGE, VIEWS[turn % VIEWS.length]!(draw)],
      search: [PAGE, { search: SEARCHES[turn % SEARCHES.length]!(draw, pick(draw, files)) }],
      submission: [SUBMISSION, { id: pick(draw, files).id }],
      history: [HISTORY, { id: pick(draw, files).id }],
    };
    for (const kind of KINDS) times[kind].push(await timed(() => this.ask(...asked[kind])));
  }

  private async ask(query: string, variables: object): Promise<void> {
    const { found } = await this.official.query<{ found: { history?: unknown[] } | null }>(query, variables);
    if (!found || found.history?.length === 0) throw new Error(`Nothing was found for ${JSON.stringify(variables)}.`);
  }
}
