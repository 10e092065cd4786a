import { lazy } from 'react';
import type { PageRoute } from '../shared/routes';

export const AUDIT_ROUTES: readonly PageRoute[] = [
  { path: '/audit', page: lazy(() => import('./decisions-page')), open: ['AUDITOR'] },
  { path: '/audit/impact', page: lazy(() => import('./studies-page')), open: ['AUDITOR'] },
  { path: '/audit/impact/:id', page: lazy(() => import('./study-page')), open: ['AUDITOR'] },
  { path: '/audit/ledger', page: lazy(() => import('./ledger-page')), open: ['AUDITOR'] },
  { path: '/verify/:code?', page: lazy(() => import('./verify-page')), open: 'to-anyone' },
];
