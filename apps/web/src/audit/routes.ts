import type { PageRoute } from '../shared/routes';

export const AUDIT_ROUTES: readonly PageRoute[] = [];
