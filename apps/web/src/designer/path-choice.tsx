import { label } from '@lintel/messages';
import { Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Failed } from '../shared/states';
import { graphql } from './gql';
import type { Submission } from './overview-query';
import { PATH_CHOICE } from './path-choice.texts';

const CHOOSE = graphql(`
  mutation ChoosePath($input: ChoosePathInput!) {
    choosePath(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export function PathChoice({ submission: { id, pathsOffered, chosenPath } }: { submission: Submission }): ReactNode {
  const [words, { language }] = [useTexts(PATH_CHOICE), useLanguage()];
  const choose = useCommand(CHOOSE);
  if (pathsOffered.length < 2) return null;
  return (
    <Section title={words.title} lead={words.lead}>
      <Radio.Group
        aria-label={words.title}
        value={pathsOffered.find((path) => path === chosenPath) ?? pathsOffered[0]}
        onChange={(path) => void choose.run({ input: { submissionId: id, path } })}
      >
        <Stack gap="xs">
          {pathsOffered.map((path) => (
            <Radio
              key={path}
              value={path}
              label={label('path', path, language).replace(/^./, (first) => first.toUpperCase())}
            />
          ))}
        </Stack>
      </Radio.Group>
      <Failed failure={choose.failure} />
    </Section>
  );
}
