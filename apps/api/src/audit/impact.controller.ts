import { Readable } from 'node:stream';
import { ImpactStudies } from '@lintel/audit';
import { isStorableName } from '@lintel/event-store';
import type { Language } from '@lintel/messages';
import { ConflictException, Controller, Get, Header, NotFoundException, Param, StreamableFile } from '@nestjs/common';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { ifAudited } from './audit-access';
import { CSV_HEADER, csvLines } from './impact-csv';

const BATCH = 500;

@Controller('impact-studies')
export class ImpactController {
  constructor(private readonly studies: ImpactStudies) {}

  @Get(':id/csv')
  @Requires('audit:read')
  @Header('Cache-Control', 'no-store')
  @Header('X-Content-Type-Options', 'nosniff')
  async csv(@Param('id') id: string, @CurrentCaller() { principal, language }: Caller): Promise<StreamableFile> {
    const study = ifAudited(principal, isStorableName(id) ? await this.studies.find(id) : undefined);
    if (!study) throw new NotFoundException('There is no such study, or you may not see it.');
    // A part of the list could be taken for the whole.
    if (study.status !== 'completed') throw new ConflictException(`The study is ${study.status}, not completed.`);
    return new StreamableFile(Readable.from(this.lines(study.id, language), { objectMode: false }), {
      type: 'text/csv; charset=utf-8',
      disposition: `attachment; filename="impact-${study.id}.csv"`,
    });
  }

  private async *lines(id: string, language: Language): AsyncIterable<string> {
    yield CSV_HEADER;
    for (let after = 0; ; after += BATCH) {
      const items = await this.studies.items(id, { after, limit: BATCH });
      if (items.length === 0) return;
      yield csvLines(items, language);
    }
  }
}
