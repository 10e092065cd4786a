import { Fragment, useEffect, useRef, type ReactNode } from 'react';
import { COMMON } from '../shared/common.texts';
import { useTexts } from '../shared/language';
import { Page, PageLinks } from '../shared/layout';
import { Tag } from '../shared/tag';
import './audit.css';
import { AUDIT, STANDINGS } from './audit.texts';

const POLL_MS = 700;
const STANDING_TONES = { STANDS: 'info', SUPERSEDED: 'neutral', REVOKED: 'bad' } as const;

export function AuditPage({ children }: { children: ReactNode }): ReactNode {
  const words = useTexts(AUDIT);
  const links = [
    { href: '/audit', text: words.decisions },
    { href: '/audit/impact', text: words.impact },
    { href: '/audit/ledger', text: words.ledger },
  ];
  return (
    <Page title={words.title} lead={words.lead}>
      <PageLinks label={words.sections} links={links} />
      {children}
    </Page>
  );
}

/** Names and their values. A row without a value is left out. */
export function Facts({ rows }: { rows: readonly (readonly [string, ReactNode])[] }): ReactNode {
  return (
    <dl className="audit-facts">
      {rows
        .filter(([, value]) => Boolean(value))
        .map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}

export function More({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

export function exactly(text: string | null | undefined): ReactNode {
  return text && <pre className="audit-code">{text}</pre>;
}

export function StandingTag({ standing }: { standing: keyof typeof STANDING_TONES }): ReactNode {
  return <Tag tone={STANDING_TONES[standing]}>{useTexts(STANDINGS)[standing]}</Tag>;
}

export function useNameOf(): (person: { readonly name?: string | null }) => string {
  const { erased } = useTexts(COMMON);
  return ({ name }) => name ?? erased;
}

/** For work that the server queues, and of which no subscription tells. */
export function usePolling(query: { readonly reload: () => void; readonly fetching: boolean }, active: boolean): void {
  const latest = useRef(query);
  useEffect(() => void (latest.current = query));
  useEffect(() => {
    if (!active) return undefined;
    const timer = setInterval(() => latest.current.fetching || latest.current.reload(), POLL_MS);
    return () => clearInterval(timer);
  }, [active]);
}

export function isUnderWay(work: { readonly status: string } | null | undefined): boolean {
  return work?.status === 'QUEUED' || work?.status === 'RUNNING';
}
