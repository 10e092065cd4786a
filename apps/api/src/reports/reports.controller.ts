import { reportText, type Language } from '@lintel/messages';
import { readerRole, type Actor } from '@lintel/review';
import { BadRequestException, ConflictException, Controller, Get, NotFoundException } from '@nestjs/common';
import { Param, Query, Res, UseFilters } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { Response } from 'express';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { LedgerFaultFilter } from '../ledger/ledger-fault.filter';
import { downloadHeaders } from '../reviewing/download-headers';
import { seenBy } from '../submissions/get-submission';
import { ReportPrinter } from './report-printer';
import { ReportSources, type ReportSource } from './report-sources';

const numberIn = (text: string): number => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : 0);

@Controller('reports/:submissionId')
@UseFilters(LedgerFaultFilter)
export class ReportsController {
  constructor(
    private readonly queries: QueryBus,
    private readonly sources: ReportSources,
    private readonly printer: ReportPrinter,
  ) {}

  @Get('runs/:run')
  @Requires('submission:read')
  async ofRun(
    @Param('submissionId') submissionId: string,
    @Param('run') run: string,
    @Query('lang') asked: unknown,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const language = languageOf(asked, caller);
    const reader = await this.readerOf(submissionId, caller);
    const source = reader && (await this.sources.ofRun(submissionId, numberIn(run), reader));
    if (source === 'no-result') throw new ConflictException(reportText('notReady', language));
    await this.send(source, `run-${run}`, language, response);
  }

  @Get('decisions/:decision')
  @Requires('submission:read')
  async ofDecision(
    @Param('submissionId') submissionId: string,
    @Param('decision') decision: string,
    @Query('lang') asked: unknown,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const language = languageOf(asked, caller);
    const reader = await this.readerOf(submissionId, caller);
    const source =
      reader && (await this.sources.ofDecision(submissionId, numberIn(decision), { withRevocation: true }));
    await this.send(source, `decision-${decision}`, language, response);
  }

  private async readerOf(submissionId: string, caller: Caller): Promise<Actor['role'] | undefined> {
    const seen = await seenBy(this.queries, submissionId, caller);
    return seen && readerRole(seen, caller.principal);
  }

  private async send(
    source: ReportSource | undefined,
    name: string,
    language: Language,
    response: Response,
  ): Promise<void> {
    if (!source) throw new NotFoundException(reportText('notFound', language));
    const pdf = await this.printer.print({ ...(await this.sources.named(source)), language });
    response.set(downloadHeaders(`report-${source.file.submissionId}-${name}-${language}.pdf`, pdf)).end(pdf);
  }
}

function languageOf(asked: unknown, caller: Caller): Language {
  if (asked === undefined) return caller.language;
  if (asked === 'en' || asked === 'fr') return asked;
  throw new BadRequestException(reportText('badLanguage', caller.language));
}
