import type { Provider, Type } from '@nestjs/common';
import { CompareRevisionsResolver, EffectsResolver } from './compare-revisions';
import { FilesController } from './download-files';
import { EffectsCalculator } from './effects-calculator';
import { CountSubmissionsHandler, ListSubmissionsHandler } from './list-submissions';
import { QueueResolver } from './queue.resolver';

export const REVIEWING_PROVIDERS: Provider[] = [
  [QueueResolver, ListSubmissionsHandler, CountSubmissionsHandler],
  [CompareRevisionsResolver, EffectsResolver, EffectsCalculator],
].flat();
export const REVIEWING_CONTROLLERS: Type[] = [FilesController];
