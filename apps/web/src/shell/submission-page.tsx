import { Group } from '@mantine/core';
import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { useParams } from 'wouter';
import { useTexts } from '../shared/language';
import { Page, PageLinks } from '../shared/layout';
import { useLiveQuery, useLiveUpdates } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { useSession } from '../shared/session';
import { Loaded, Waiting } from '../shared/states';
import { StatusTag } from '../shared/tag';
import { NotFound } from './dead-ends';
import { graphql } from './gql';
import { SHELL } from './shell.texts';

const HEADING = graphql(`
  query SubmissionHeading($id: ID!) {
    submission(id: $id) {
      id
      title
      status
      revision
      location
      firmId
      firmName
      jurisdictionId
      jurisdictionName
    }
  }
`);

const TABS = {
  overview: lazy(() => import('../designer/overview-tab')),
  review: lazy(() => import('../review/review-tab')),
  design: lazy(() => import('../editor/design-tab')),
  results: lazy(() => import('../results/results-tab')),
  compare: lazy(() => import('../compare/compare-tab')),
  discussion: lazy(() => import('../discussion/discussion-tab')),
  files: lazy(() => import('../discussion/files-tab')),
  history: lazy(() => import('../audit/history-tab')),
} satisfies Record<string, ComponentType<SubmissionTabProps>>;

/** The first is the one that a link to the submission opens. */
const TABS_OF: Readonly<Record<SubmissionTabProps['role'], readonly (keyof typeof TABS)[]>> = {
  DESIGNER: ['overview', 'design', 'results', 'compare', 'discussion', 'files', 'history'],
  OFFICIAL: ['review', 'design', 'compare', 'discussion', 'files', 'history'],
  AUDITOR: ['history', 'results', 'design', 'compare', 'discussion', 'files'],
};

export default function SubmissionPage(): ReactNode {
  const { id = '', tab } = useParams();
  const words = useTexts(SHELL);
  const { holds } = useSession();
  const heading = useLiveQuery(HEADING, { id });
  useLiveUpdates(id);

  return (
    <Loaded query={heading}>
      {({ submission }) => {
        if (!submission) return <NotFound />;
        const { title, status, revision, location, firmId, firmName, jurisdictionId, jurisdictionName } = submission;
        const role = holds('DESIGNER', firmId)
          ? 'DESIGNER'
          : holds('OFFICIAL', jurisdictionId)
            ? 'OFFICIAL'
            : 'AUDITOR';
        const tabs = TABS_OF[role];
        // A link from a colleague may name a tab that this role does not have.
        const Tab = TABS[tabs.find((name) => name === tab) ?? tabs[0] ?? 'history'];
        const facts = [revision > 0 && words.revision(revision), location, firmName, jurisdictionName].filter(Boolean);
        const links = tabs.map((name, i) => ({
          href: `/submissions/${id}${i === 0 ? '' : `/${name}`}`,
          text: words[name],
        }));
        const lead = (
          <Group gap="sm">
            <StatusTag status={status} />
            {facts.join(' · ')}
          </Group>
        );
        return (
          <Page title={title} lead={lead}>
            <PageLinks label={words.sections} links={links} />
            <Suspense fallback={<Waiting />}>
              <Tab key={id} id={id} role={role} />
            </Suspense>
          </Page>
        );
      }}
    </Loaded>
  );
}
