import { Records } from '@lintel/read-models';
import type { StoredFile, Submission } from '@lintel/review';
import { Controller, Get, GoneException, NotFoundException, Param, Res } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { Response } from 'express';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { seenBy } from '../submissions/get-submission';
import { downloadHeaders } from './download-headers';

const EXTENSIONS: Readonly<Record<string, string>> = { hot2000: 'h2k', gbxml: 'xml' };

/** A file is asked for by its place in a submission, never by its hash, so knowing a hash opens nothing. */
@Controller('files/:submissionId')
export class FilesController {
  constructor(
    private readonly queries: QueryBus,
    private readonly records: Records,
  ) {}

  @Get('attachments/:attachmentId')
  @Requires('submission:read')
  async attachment(
    @Param('submissionId') submissionId: string,
    @Param('attachmentId') attachmentId: string,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const seen = await seenBy(this.queries, submissionId, caller);
    const attachment = seen?.attachments.find(({ id }) => id === attachmentId);
    const bytes = await this.read(seen, attachment);
    response.set(downloadHeaders(attachment?.name ?? '', bytes)).end(bytes);
  }

  @Get('uploads/:revision')
  @Requires('submission:read')
  async upload(
    @Param('submissionId') submissionId: string,
    @Param('revision') revision: string,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const seen = await seenBy(this.queries, submissionId, caller);
    const upload = seen?.uploads.find((each) => String(each.revision) === revision);
    const bytes = await this.read(seen, upload);
    const format = upload?.format ?? '';
    const packed = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const name = `revision-${revision}.${EXTENSIONS[format] ?? format}${packed ? '.gz' : ''}`;
    response.set(downloadHeaders(name, bytes)).end(bytes);
  }

  private async read(seen: Submission | undefined, file: StoredFile | undefined): Promise<Buffer> {
    if (!seen || !file) throw new NotFoundException('There is no such file, or you may not see it.');
    const bytes = await this.records.readFile(seen, file);
    if (bytes) return bytes;
    if (seen.erasedBlobs.includes(file.blob)) throw new GoneException('This file has been erased.');
    throw new Error(`Blob ${file.blob} is missing. Restore it from a backup.`);
  }
}
