import { basename } from 'node:path';
import { accept } from '../bad-input';
import { EXIT } from '../exit';
import { readBytes } from '../files';
import { accepted, Server, type ClientOptions } from './server';
import { report, standingOf } from './status';

export interface AttachOptions extends ClientOptions {
  readonly kind: 'drawing' | 'test-report' | 'other';
  readonly for?: string;
  readonly dated?: string;
}

export async function attach(submissionId: string, file: string, options: AttachOptions): Promise<number> {
  const server = new Server(options);
  const input = {
    submissionId,
    kind: options.kind.toUpperCase().replace('-', '_'),
    name: basename(file),
    fileBase64: accept(readBytes(file)).toString('base64'),
    document: options.for,
    datedOn: options.dated,
  };
  accepted(await server.mutate<object>('addAttachment', input, '... on Submission { id }'));
  report(await standingOf(server, submissionId, 0), options);
  return EXIT.done;
}
