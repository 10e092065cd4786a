import type { Provider } from '@nestjs/common';
import { ApplyingResolver } from './applying.resolver';
import { DecidingResolver } from './deciding.resolver';
import { DiscussingResolver } from './discussing.resolver';
import { EraseUploadHandler, EraseUploadResolver } from './erase-upload';
import { GetSubmissionHandler, SubmissionCommands } from './get-submission';
import { Loaders } from './loaders';
import { OpenSubmissionHandler } from './open-submission';
import { RunResolver } from './run.resolver';
import { SubmissionCommandHandler } from './submission-command';
import { SubmissionResolver, UploadedFileResolver } from './submission.resolver';

export const SUBMISSION_PROVIDERS: readonly Provider[] = [
  [SubmissionResolver, RunResolver, UploadedFileResolver, GetSubmissionHandler, Loaders],
  [ApplyingResolver, DecidingResolver, DiscussingResolver, EraseUploadResolver],
  [SubmissionCommands, SubmissionCommandHandler, OpenSubmissionHandler, EraseUploadHandler],
].flat();
