import type { PageRoute } from '../shared/routes';

export const ADMIN_ROUTES: readonly PageRoute[] = [];
