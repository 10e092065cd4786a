import type { Provider, Type } from '@nestjs/common';
import { CompareRevisionsResolver, EffectsResolver } from './compare-revisions';
import { FilesController } from './download-files';
import { EffectsCalculator } from './effects-calculator';

export const REVIEWING_PROVIDERS: Provider[] = [CompareRevisionsResolver, EffectsResolver, EffectsCalculator];
export const REVIEWING_CONTROLLERS: Type[] = [FilesController];
