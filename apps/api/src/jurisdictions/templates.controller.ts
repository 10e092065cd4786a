import { tablesOfEdition } from '@lintel/design';
import { writeHouseTemplate, writeTablesTemplate, type SheetFormat } from '@lintel/formats';
import { Controller, Get, NotFoundException, Param, StreamableFile } from '@nestjs/common';
import { Requires } from '../access/requires';

const TYPES: Readonly<Record<SheetFormat, string>> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
};

@Controller('templates')
export class TemplatesController {
  private readonly written = new Map<string, Uint8Array>();

  @Get(':name.:format')
  @Requires('directory:read')
  template(@Param('name') name: string, @Param('format') format: string): StreamableFile {
    const edition = name.startsWith('tables-') ? tablesOfEdition(name.slice('tables-'.length)) : undefined;
    if ((format !== 'xlsx' && format !== 'csv') || (name !== 'house' && !edition)) {
      throw new NotFoundException('There is no such template. Ask for house or tables-CODE, as .xlsx or .csv.');
    }
    const file = `${name}.${format}`;
    const bytes =
      this.written.get(file) ?? (edition ? writeTablesTemplate(edition, format) : writeHouseTemplate(format));
    this.written.set(file, bytes);
    return new StreamableFile(bytes, { type: TYPES[format], disposition: `attachment; filename="${file}"` });
  }
}
