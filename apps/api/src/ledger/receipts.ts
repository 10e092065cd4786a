import { fingerprintOf, LedgerFault, type Receipt } from '@lintel/audit';
import { Controller, Get, Logger, Param, Res, UseFilters } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Field, Float, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Response } from 'express';
import { GraphQLError } from 'graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { downloadHeaders } from '../reviewing/download-headers';
import { DecisionView } from '../submissions/decision.view';
import { readableDecision } from '../submissions/readable-decision';
import { DecisionEvidence } from './decision-evidence';
import { CANNOT_CONFIRM, LedgerFaultFilter } from './ledger-fault.filter';

@ObjectType('Receipt', { description: 'Evidence that the ledger holds a decision. Keep the file.' })
export class ReceiptView {
  @Field(() => String) verificationCode!: string;
  @Field(() => String) eventHash!: string;
  @Field(() => Float, { description: 'Counts from 0.' }) leafIndex!: number;
  @Field(() => Float) treeSize!: number;
  @Field(() => [String], { description: 'The inclusion proof, from the leaf up.' }) path!: readonly string[];
  @Field(() => String, { description: 'A signed note, in the C2SP checkpoint format.' }) checkpoint!: string;
  @Field(() => String, { description: 'Of the ledger’s key in use.' }) keyFingerprint!: string;
  @Field(() => String, { description: 'The whole receipt with its event, as /receipts/SUBMISSION/DECISION gives it.' })
  file!: string;
}

const fileOf = (receipt: Receipt): string => `${JSON.stringify(receipt, null, 2)}\n`;

@Resolver(() => DecisionView)
export class ReceiptResolver {
  constructor(private readonly evidence: DecisionEvidence) {}

  @ResolveField(() => ReceiptView, { nullable: true, description: 'Null, with an error, if the ledger is at fault.' })
  async receipt(@Parent() { verificationCode }: DecisionView): Promise<ReceiptView> {
    const receipt = await this.evidence.receipt(verificationCode).catch((error: unknown) => {
      if (!(error instanceof LedgerFault)) throw error;
      new Logger('Ledger').error(error.message);
      throw new GraphQLError(CANNOT_CONFIRM, { extensions: { code: 'LEDGER_UNAVAILABLE' } });
    });
    const { event, proof, checkpoint, keys } = receipt;
    return {
      verificationCode,
      eventHash: event.hash,
      leafIndex: proof.index,
      treeSize: proof.size,
      path: proof.path,
      checkpoint,
      keyFingerprint: fingerprintOf(keys.at(-1)?.key ?? ''),
      file: fileOf(receipt),
    };
  }
}

@Controller('receipts')
@UseFilters(LedgerFaultFilter)
export class ReceiptController {
  constructor(
    private readonly queries: QueryBus,
    private readonly evidence: DecisionEvidence,
  ) {}

  @Get(':submissionId/:decision')
  @Requires('submission:read')
  async download(
    @Param('submissionId') submissionId: string,
    @Param('decision') number: string,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { decision } = await readableDecision(this.queries, submissionId, number, caller);
    const bytes = Buffer.from(fileOf(await this.evidence.receipt(decision.verificationCode)));
    response.set(downloadHeaders(`receipt-${submissionId}-${number}.json`, bytes)).end(bytes);
  }
}
