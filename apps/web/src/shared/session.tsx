import { createContext, useCallback, useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import { Provider } from 'urql';
import { createApiClient } from './client';
import { graphql } from './gql';
import type { MeQuery, Role } from './gql/graphql';
import { useLanguage } from './language';

const ME = graphql(`
  query Me {
    me {
      email
      language
      person {
        id
        name
      }
      grants {
        role
        organizationId
        organizationKind
        organizationName
      }
    }
  }
`);

export type Me = MeQuery['me'];

interface Session {
  /** Undefined until the server has answered, and null for a visitor. */
  readonly me: Me | null | undefined;
  /** Asks the server again, as after signing in or out. */
  readonly refresh: () => Promise<void>;
  /** Whether the person holds this role in one of these organizations, or anywhere if none is given. */
  readonly holds: (role: Role, ...organizationIds: string[]) => boolean;
}

const SessionContext = createContext<Session>({ me: undefined, refresh: async () => undefined, holds: () => false });

export function SessionProvider({ children }: { children: ReactNode }): ReactNode {
  const { language } = useLanguage();
  const [me, setMe] = useState<Me | null>();
  const personId = me?.person.id;
  // A socket belongs to whoever opened it, so each person gets a client of their own.
  const client = useMemo(() => createApiClient(language, () => setMe(null)), [language, personId]);

  const refresh = useCallback(async () => {
    const { signedIn } = await fetch('/auth/methods')
      .then((response) => response.json() as Promise<{ signedIn: boolean }>)
      .catch(() => ({ signedIn: false }));
    setMe(signedIn ? ((await client.query(ME, {})).data?.me ?? null) : null);
  }, [client]);
  useEffect(() => void refresh(), []);

  const session = useMemo(
    (): Session => ({
      me,
      refresh,
      holds: (role, ...ids) =>
        me?.grants.some((grant) => grant.role === role && (ids.length === 0 || ids.includes(grant.organizationId))) ??
        false,
    }),
    [me, refresh],
  );
  return (
    <SessionContext value={session}>
      <Provider value={client}>{children}</Provider>
    </SessionContext>
  );
}

export function useSession(): Session {
  return useContext(SessionContext);
}
