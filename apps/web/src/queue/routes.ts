import { lazy } from 'react';
import type { PageRoute } from '../shared/routes';

export const QUEUE_ROUTES: readonly PageRoute[] = [
  { path: '/queue', page: lazy(() => import('./queue-page')), open: ['OFFICIAL'] },
];
