import type { PageRoute } from '../shared/routes';

export const ACCOUNT_ROUTES: readonly PageRoute[] = [];
export const Welcome = (): null => null;
