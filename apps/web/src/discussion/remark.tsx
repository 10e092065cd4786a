import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { COMMON, ROLES } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import type { Role } from './gql/graphql';

interface Props {
  readonly by: { readonly name?: string | null };
  readonly role?: Role;
  readonly at: string;
  readonly text: string;
}

export function Remark({ by, role, at, text }: Props): ReactNode {
  const { erased } = useTexts(COMMON);
  const roles = useTexts(ROLES);
  const format = useFormat();
  return (
    <div>
      <Text size="xs" c="dimmed">
        <b>{by.name ?? erased}</b> · {role && role !== 'SYSTEM' && `${roles[role]} · `}
        {format.dateTime(at)}
      </Text>
      <Text style={{ whiteSpace: 'pre-wrap' }}>{text}</Text>
    </div>
  );
}
