import { lazy } from 'react';
import type { PageRoute } from '../shared/routes';

export const DESIGNER_ROUTES: readonly PageRoute[] = [
  { path: '/submissions', page: lazy(() => import('./list-page')), open: ['DESIGNER'] },
  { path: '/submissions/new', page: lazy(() => import('./new-page')), open: ['DESIGNER'] },
];
