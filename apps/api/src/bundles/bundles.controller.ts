import { buildBundle, KeyFolder, LedgerKeeper, type BundleRequest } from '@lintel/audit';
import { describeNotice } from '@lintel/messages';
import { Records } from '@lintel/read-models';
import { readerRole } from '@lintel/review';
import { ConflictException, Controller, Get, NotFoundException, Param, Res, UseFilters } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { Response } from 'express';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { LedgerFaultFilter } from '../ledger/ledger-fault.filter';
import { ReportPrinter } from '../reports/report-printer';
import { ReportSources } from '../reports/report-sources';
import { downloadHeaders } from '../reviewing/download-headers';
import { GetSubmission } from '../submissions/get-submission';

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
    const seen = (await this.queries.execute(new GetSubmission(submissionId, caller)))?.seen;
    const reader = seen && readerRole(seen, caller.principal);
    const decision = seen?.decisions.find((each) => String(each.number) === number)?.number;
    if (!reader || !decision) throw new NotFoundException('There is no such decision, or you may not see it.');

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
