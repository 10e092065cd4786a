import { label } from '@lintel/messages';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from './language';

export function RunProgress({ stage, share }: { stage: string; share: number }): ReactNode {
  return (
    <Text component="label" display="block" size="xs" c="dimmed" maw="24rem">
      {label('progress', stage, useLanguage().language)}
      <progress value={share} style={{ display: 'block', width: '100%', accentColor: 'var(--info)' }} />
    </Text>
  );
}
