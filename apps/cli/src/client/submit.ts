import { MAX_FILE_BYTES, readDesign } from '@lintel/formats';
import { describeNotice } from '@lintel/messages';
import { accept, inFile } from '../bad-input';
import { readBytes } from '../files';
import { printToError } from '../print/terminal';
import { accepted, badInput, Server, type ClientOptions, type Mutated } from './server';
import { report, standingOf } from './status';

export interface SubmitOptions extends ClientOptions {
  readonly certify?: boolean;
  readonly draft?: boolean;
  readonly submission?: string;
  readonly jurisdiction?: string;
  readonly firm?: string;
  readonly title?: string;
  readonly note?: string;
  readonly timeout: number;
}

type Changed = { readonly id: string; readonly revision: number };

/** Can be repeated with --submission: the same design adds no revision, and is not submitted twice. */
export async function submit(file: string, options: SubmitOptions): Promise<number> {
  const { certify, draft, note, timeout, lang } = options;
  if (!certify && !draft) throw badInput('client-intent-unclear');
  const server = new Server(options);
  // Read here first, so that a bad file opens no submission.
  const bytes = accept(readBytes(file));
  if (bytes.length > MAX_FILE_BYTES) throw badInput('upload-over-limit', { limitMB: MAX_FILE_BYTES / 1e6 });
  const { design } = accept(inFile(file, readDesign(bytes)));
  const submissionId = options.submission ?? (await open(server, options.title ?? design.name ?? 'Untitled', options));

  const revised = await send(server, 'reviseDesign', { submissionId, fileBase64: bytes.toString('base64'), note });
  // The revision certified is the one that holds this file, even if a colleague has added another since.
  const revision =
    'code' in revised && revised.code === 'design-unchanged' ? revised.figures.current : accepted(revised).revision;
  const standing = await standingOf(server, submissionId, timeout);
  if (!certify) return report(standing, options);
  if (!standing.run?.outcome) {
    printToError([describeNotice({ code: 'client-not-submitted', figures: {} }, lang)]);
    return report(standing, options);
  }
  const submitted = await send(server, 'submitForReview', { submissionId, revision, certified: true });
  if (!('code' in submitted && submitted.code === 'already-submitted')) accepted(submitted);
  return report(await standingOf(server, submissionId, timeout), options);
}

async function open(server: Server, title: string, { jurisdiction, firm, lang }: SubmitOptions): Promise<string> {
  const { jurisdictions } = await server.query<{ jurisdictions: { id: string }[] }>('{ jurisdictions { id } }');
  const ids = jurisdictions.map(({ id }) => id);
  const jurisdictionId = jurisdiction ?? (ids.length === 1 ? ids[0] : undefined);
  if (!jurisdictionId || !ids.includes(jurisdictionId))
    throw badInput('client-jurisdiction-unclear', { ids: ids.join(', ') });
  const { id } = accepted(await send(server, 'openSubmission', { jurisdictionId, firmId: firm, title }));
  // At once, so that the id is known even if a later step fails.
  printToError([describeNotice({ code: 'client-opened', figures: { id } }, lang)]);
  return id;
}

function send(server: Server, name: string, input: object): Promise<Mutated<Changed>> {
  return server.mutate(name, input, '... on Submission { id revision }');
}
