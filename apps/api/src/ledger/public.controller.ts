import { fingerprintOf, LedgerKeeper, type LedgerKey, type StoredCheckpoint } from '@lintel/audit';
import {
  BadRequestException,
  Controller,
  Get,
  Header,
  NotFoundException,
  Param,
  Res,
  UseFilters,
} from '@nestjs/common';
import type { Response } from 'express';
import { Public } from '../access/requires';
import { DecisionEvidence, type Verification } from './decision-evidence';
import { LedgerFaultFilter } from './ledger-fault.filter';

@Public()
@Controller()
@UseFilters(LedgerFaultFilter)
export class PublicLedgerController {
  constructor(
    private readonly keeper: LedgerKeeper,
    private readonly evidence: DecisionEvidence,
  ) {}

  @Get('verifications/:code')
  @Header('Cache-Control', 'no-store')
  verification(@Param('code') code: string): Promise<Verification> {
    return this.evidence.verify(code);
  }

  @Get('ledger/checkpoint')
  @Header('Cache-Control', 'no-store')
  async latest(@Res() response: Response): Promise<void> {
    send(response, await this.keeper.ledger.latestCheckpoint());
  }

  @Get('ledger/checkpoints/:size')
  async past(@Param('size') size: string, @Res() response: Response): Promise<void> {
    send(response, await this.keeper.ledger.checkpointAt(sizeOf(size)));
  }

  @Get('ledger/keys')
  @Header('Cache-Control', 'no-store')
  async keys(): Promise<(LedgerKey & { fingerprint: string })[]> {
    return (await this.keeper.ledger.keys()).map((each) => ({ ...each, fingerprint: fingerprintOf(each.key) }));
  }

  @Get('ledger/consistency/:from/:to')
  async consistency(
    @Param('from') older: string,
    @Param('to') newer: string,
  ): Promise<{ from: number; to: number; path: string[] }> {
    const [from, to] = [sizeOf(older), sizeOf(newer)];
    if (from > to) throw new BadRequestException('Give the smaller size first.');
    const signed = (await this.keeper.ledger.latestCheckpoint())?.size ?? 0;
    if (to > signed) throw new NotFoundException(`The latest checkpoint has only ${signed} leaves.`);
    return { from, to, path: await this.keeper.ledger.consistencyProof(from, to) };
  }
}

function sizeOf(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new BadRequestException('A size is a whole number of leaves, in digits.');
  return Number(text);
}

function send(response: Response, checkpoint: StoredCheckpoint | undefined): void {
  if (!checkpoint) throw new NotFoundException('There is no such checkpoint.');
  response.type('text/plain').set('X-Content-Type-Options', 'nosniff').send(checkpoint.note);
}
