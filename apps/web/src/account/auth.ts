import { useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import type { Failure } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { useLanguage, useTexts } from '../shared/language';
import { useSession } from '../shared/session';

export type Methods = Readonly<Record<'reset' | 'oidc' | 'demo', boolean>>;

/** The ways of signing in that the server has besides a password. Undefined until it answers. */
export function useMethods(): Methods | undefined {
  const [methods, setMethods] = useState<Methods>();
  useEffect(() => {
    void fetch('/auth/methods')
      .then((response) => response.json() as Promise<Methods>)
      .catch(() => ({ reset: false, oidc: false, demo: false }))
      .then(setMethods);
  }, []);
  return methods;
}

export interface AuthRequest<Answer> {
  /** Resolves to undefined when `failure` says why there is no answer. */
  readonly run: (body: object) => Promise<Answer | undefined>;
  readonly busy: boolean;
  readonly failure: Failure | undefined;
}

export function useAuthRequest<Answer = object>(route: string): AuthRequest<Answer> {
  const { language } = useLanguage();
  const { unreachable } = useTexts(COMMON);
  const [state, setState] = useState<{ busy: boolean; failure?: Failure }>({ busy: false });
  const run = async (body: object): Promise<Answer | undefined> => {
    setState({ busy: true });
    try {
      const response = await fetch(`/auth/${route}`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', 'Accept-Language': language },
        body: JSON.stringify(body),
      });
      const answer = (response.status === 204 ? {} : await response.json()) as Answer & Partial<Failure>;
      setState({ busy: false, failure: response.ok ? undefined : { message: unreachable, ...answer } });
      return response.ok ? answer : undefined;
    } catch {
      setState({ busy: false, failure: { message: unreachable } });
      return undefined;
    }
  };
  return { run, busy: state.busy, failure: state.failure };
}

/** For a route that starts a session. The address is replaced, so that a link's token leaves the history. */
export function useSignIn(route: string, returnTo = '/'): AuthRequest<object> {
  const request = useAuthRequest(route);
  const { refresh } = useSession();
  const [, navigate] = useLocation();
  const run = async (body: object): Promise<object | undefined> => {
    const session = await request.run({ ...body, cookie: true });
    if (session) {
      const page = location.href;
      await refresh();
      if (location.href === page) navigate(returnTo, { replace: true });
    }
    return session;
  };
  return { ...request, run };
}
