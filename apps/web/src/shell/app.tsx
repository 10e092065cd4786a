import { Container } from '@mantine/core';
import { lazy, Suspense, useEffect, useRef, type ReactNode } from 'react';
import { Redirect, Route, Switch, useLocation, useSearch } from 'wouter';
import { ACCOUNT_ROUTES, Welcome } from '../account/routes';
import { ADMIN_ROUTES } from '../admin/routes';
import { AUDIT_ROUTES } from '../audit/routes';
import { DESIGNER_ROUTES } from '../designer/routes';
import { QUEUE_ROUTES } from '../queue/routes';
import type { PageRoute } from '../shared/routes';
import { useSession } from '../shared/session';
import { Waiting } from '../shared/states';
import { ErrorBoundary, NotFound } from './dead-ends';
import { Header, HOMES } from './header';

const ROUTES: readonly PageRoute[] = [
  { path: '/', page: Home, open: 'to-anyone' },
  ...ACCOUNT_ROUTES,
  ...DESIGNER_ROUTES,
  ...QUEUE_ROUTES,
  ...AUDIT_ROUTES,
  ...ADMIN_ROUTES,
  {
    path: '/submissions/:id/:tab?',
    page: lazy(() => import('./submission-page')),
    open: ['DESIGNER', 'OFFICIAL', 'AUDITOR'],
  },
];

export function App(): ReactNode {
  const [location] = useLocation();
  const content = useRef<HTMLDivElement>(null);
  const first = useRef(location);
  // As a browser does on a new page, so that the keyboard and a screen reader start from its top.
  useEffect(() => {
    if (location === first.current) return;
    first.current = '';
    content.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [location]);

  return (
    <>
      <Header />
      <Container component="main" id="content" ref={content} tabIndex={-1} size="xl" py="lg">
        <ErrorBoundary at={location}>
          <Suspense fallback={<Waiting />}>
            <Switch>
              {ROUTES.map((route) => (
                <Route key={route.path} path={route.path}>
                  <Guarded {...route} />
                </Route>
              ))}
              <Route component={NotFound} />
            </Switch>
          </Suspense>
        </ErrorBoundary>
      </Container>
    </>
  );
}

/** For the reader's convenience only: the server checks every call. */
function Guarded({ page: Shown, open }: PageRoute): ReactNode {
  const { me, holds } = useSession();
  const [location] = useLocation();
  const search = useSearch();
  if (me === undefined) return <Waiting />;
  if (open === 'to-anyone') return <Shown />;
  if (!me)
    return (
      <Redirect replace to={`/sign-in?returnTo=${encodeURIComponent(search ? `${location}?${search}` : location)}`} />
    );
  return !open || open.some((role) => holds(role)) ? <Shown /> : <NotFound />;
}

function Home(): ReactNode {
  const { me, holds } = useSession();
  return me ? <Redirect replace to={HOMES.find(({ role }) => holds(role))?.href ?? '/account'} /> : <Welcome />;
}
