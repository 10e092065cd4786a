import type { PageRoute } from '../shared/routes';

export const QUEUE_ROUTES: readonly PageRoute[] = [];
