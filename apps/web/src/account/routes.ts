import { lazy, type ComponentType } from 'react';
import type { PageRoute } from '../shared/routes';

export const ACCOUNT_ROUTES: readonly PageRoute[] = [
  { path: '/sign-in', page: lazy(() => import('./sign-in-page')), open: 'to-anyone' },
  { path: '/sign-in/forgotten', page: lazy(() => import('./forgotten-page')), open: 'to-anyone' },
  { path: '/reset', page: lazy(() => import('./reset-page')), open: 'to-anyone' },
  { path: '/invitation', page: lazy(() => import('./invitation-page')), open: 'to-anyone' },
  { path: '/account', page: lazy(() => import('./account-page')) },
];

export const Welcome: ComponentType = lazy(() => import('./welcome-page'));
