import { LedgerFault, LedgerKeeper, receiptFor, type Receipt } from '@lintel/audit';
import { verifyChain, type RecordedEvent } from '@lintel/event-store';
import { Records, SUBMISSIONS } from '@lintel/read-models';
import { standingOf } from '@lintel/review';
import { Injectable } from '@nestjs/common';

const CODES = 'verification-codes';
const DECISIONS = ['SubmissionApproved', 'SubmissionRefused', 'AsBuiltSignedOff'];

export type Verification =
  { readonly genuine: false } | { readonly genuine: true; readonly standing: ReturnType<typeof standingOf> };

/** A code is copied from paper, so case, spaces and dashes do not count. */
const plain = (code: string): string => code.replace(/[\s\p{Pd}]/gu, '').toUpperCase();

function codeIn(event: RecordedEvent): string | undefined {
  if (!DECISIONS.includes(event.type)) return undefined;
  const { data } = SUBMISSIONS.decode(event);
  return 'verificationCode' in data ? plain(data.verificationCode) : undefined;
}

/** Answers for a decision, by its verification code, from its stream and the ledger. Both ways throw `LedgerFault`. */
@Injectable()
export class DecisionEvidence {
  constructor(
    private readonly records: Records,
    private readonly keeper: LedgerKeeper,
  ) {}

  async start(): Promise<void> {
    await this.records.subscriptions.start({
      name: CODES,
      async handle(event, transaction) {
        const code = codeIn(event);
        const sql = 'INSERT INTO verification_codes VALUES ($1, $2) ON CONFLICT DO NOTHING';
        if (code !== undefined) await transaction.query(sql, [code, SUBMISSIONS.idOf(event)]);
      },
    });
  }

  /** For a decision that the caller has been shown. */
  async receipt(code: string): Promise<Receipt> {
    const found = await this.find(plain(code));
    if (!found) throw new LedgerFault('A decision is missing from its stream, or from the index of codes.');
    const proved = await this.keeper.prove(found.event);
    return receiptFor(found.event, { ...proved, keys: await this.keeper.ledger.keys() });
  }

  async verify(typed: string): Promise<Verification> {
    const code = plain(typed);
    const found = /^[\dA-F]{32}$/.test(code) ? await this.find(code) : undefined;
    const decision = found?.state?.decisions.find(({ verificationCode }) => plain(verificationCode) === code);
    if (!found?.state || !decision) return { genuine: false };
    // The last event vouches for all before it, a revocation included.
    await this.keeper.prove(found.stored.at(-1) ?? found.event);
    return { genuine: true, standing: standingOf(found.state, decision) };
  }

  private async find(code: string) {
    const id = await this.submissionWith(code);
    if (id === undefined) return undefined;
    const stream = SUBMISSIONS.streamOf(id);
    // Before the stream, which can only have grown since.
    const lastLeaf = await this.keeper.ledger.lastLeafOf(stream);
    const stored = await this.records.store.readStream(stream);
    if (verifyChain(stored).length > 0 || (lastLeaf && stored[lastLeaf.version - 1]?.hash !== lastLeaf.hash)) {
      throw new LedgerFault(`${stream} has been altered or cut short. Run "lintel audit verify".`);
    }
    const event = stored.find((each) => codeIn(each) === code);
    return event && { event, stored, state: SUBMISSIONS.fold(stored.map((each) => SUBMISSIONS.decode(each))) };
  }

  /** A decision made a moment ago must not be called false. */
  private async submissionWith(code: string): Promise<string | undefined> {
    const sql = 'SELECT submission_id AS id FROM verification_codes WHERE code = $1';
    const lookUp = async (): Promise<string | undefined> =>
      (await this.records.database.pool.query<{ id: string }>(sql, [code])).rows[0]?.id;
    const known = await lookUp();
    if (known !== undefined) return known;
    const last = await this.records.store.lastPosition();
    if (last) await this.records.subscriptions.waitFor(CODES, last);
    return lookUp();
  }
}
