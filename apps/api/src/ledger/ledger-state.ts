import { fingerprintOf, LEDGER, LedgerKeeper, parseCheckpoint } from '@lintel/audit';
import { Records } from '@lintel/read-models';
import { Field, Float, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { Requires } from '../access/requires';

@ObjectType('Checkpoint')
export class CheckpointView {
  @Field(() => String, { description: 'The ledger’s name.' }) origin!: string;
  @Field(() => Float) size!: number;
  @Field(() => String) root!: string;
  @Field(() => String, { description: 'The signed note.' }) note!: string;
  @Field(() => String, { description: 'By the server’s clock. It is not part of what is signed.' }) signedAt!: string;
}

@ObjectType('LedgerKey')
export class LedgerKeyView {
  @Field(() => String) key!: string;
  @Field(() => String) fingerprint!: string;
  @Field(() => Float, { description: 'The number of leaves when it took over.' }) fromSize!: number;
}

@ObjectType('Ledger')
export class LedgerView {
  @Field(() => Float, { description: 'Leaves, one for each event of the whole server.' }) size!: number;
  @Field(() => Boolean, { description: 'Whether the latest checkpoint covers every event.' }) upToDate!: boolean;
  @Field(() => CheckpointView, { nullable: true }) checkpoint?: CheckpointView;
  @Field(() => [LedgerKeyView], { description: 'Oldest first. The last is in use.' }) keys!: LedgerKeyView[];
  @Field(() => String, { nullable: true, description: 'Why it has stopped growing or signing, if it has.' })
  fault?: string;
}

@Resolver()
export class LedgerResolver {
  constructor(
    private readonly records: Records,
    private readonly keeper: LedgerKeeper,
  ) {}

  @Query(() => LedgerView)
  @Requires('audit:read')
  async ledger(): Promise<LedgerView> {
    const { ledger, fault } = this.keeper;
    const last = await this.records.store.lastPosition();
    const status = (await this.records.subscriptions.statuses()).find(({ name }) => name === LEDGER);
    const checkpoint = await ledger.latestCheckpoint();
    const size = await ledger.size();
    const keys = (await ledger.keys()).map(({ key, handover }) => ({
      key,
      fingerprint: fingerprintOf(key),
      fromSize: parseCheckpoint(handover ?? '')?.size ?? 0,
    }));
    const upToDate = (status?.position ?? '') >= (last ?? '') && checkpoint?.size === size;
    return { size, upToDate, checkpoint, keys, fault: status?.failure ?? fault };
  }
}
