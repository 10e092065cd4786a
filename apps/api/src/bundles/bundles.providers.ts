import type { Provider, Type } from '@nestjs/common';
import { BundlesController } from './bundles.controller';

export const BUNDLES_PROVIDERS: Provider[] = [];
export const BUNDLES_CONTROLLERS: Type[] = [BundlesController];
