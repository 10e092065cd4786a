import { buildBundle, KeyFolder, LedgerKeeper, type BundleRequest } from '@lintel/audit';
import { describeNotice } from '@lintel/messages';
import { Records } from '@lintel/read-models';
import { ConflictException, Controller, Get, Param, Res, UseFilters } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { Response } from 'express';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { LedgerFaultFilter } from '../ledger/ledger-fault.filter';
import { ReportPrinter } from '../reports/report-printer';
import { ReportSources } from '../reports/report-sources';
import { downloadHeaders } from '../reviewing/download-headers';
import { readableDecision } from '../submissions/readable-decision';

@Controller('bundles')
@UseFilters(LedgerFaultFilter)
export class BundlesController {
  constructor(
    private readonly queries: QueryBus,
    private readonly records: Records,
    private readonly keeper: LedgerKeeper,
    private readonly keyFolder: KeyFolder,
    private readonly sources: ReportSources,
    private readonly printer: ReportPrinter,
  ) {}

  @Get(':submissionId/:decision')
  @Requires('submission:read')
  async download(
    @Param('submissionId') submissionId: string,
    @Param('decision') number: string,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const readable = await readableDecision(this.queries, submissionId, number, caller);
    const [decision, reader] = [readable.decision.number, readable.reader];

    const { records, keeper, keyFolder } = this;
    const reports = await this.reportsOf(submissionId, decision);
    const zip = await buildBundle({ records, keeper, keyFolder }, { submissionId, decision, reader, reports });
    if (!zip)
      throw new ConflictException(describeNotice({ code: 'bundle-needs-drafts', figures: {} }, caller.language));
    const headers = downloadHeaders(`bundle-${submissionId}-${decision}.zip`, zip);
    response.set({ ...headers, 'Content-Type': 'application/zip' }).end(zip);
  }

  /** Like the rest of a bundle, they name people by id and know of nothing after the decision. */
  private async reportsOf(submissionId: string, decision: number): Promise<BundleRequest['reports']> {
    const source = await this.sources.ofDecision(submissionId, decision, { withRevocation: false });
    if (!source) return {};
    return {
      'report-en.pdf': await this.printer.print({ ...source, language: 'en' }),
      'report-fr.pdf': await this.printer.print({ ...source, language: 'fr' }),
    };
  }
}
