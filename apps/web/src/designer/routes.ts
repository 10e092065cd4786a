import type { PageRoute } from '../shared/routes';

export const DESIGNER_ROUTES: readonly PageRoute[] = [];
