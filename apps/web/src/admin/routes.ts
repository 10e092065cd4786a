import { lazy } from 'react';
import type { PageRoute } from '../shared/routes';

export const ADMIN_ROUTES: readonly PageRoute[] = [
  { path: '/admin', page: lazy(() => import('./organizations-page')), open: ['ADMINISTRATOR'] },
  { path: '/admin/:id/:tab?', page: lazy(() => import('./organization-page')), open: ['ADMINISTRATOR'] },
];
