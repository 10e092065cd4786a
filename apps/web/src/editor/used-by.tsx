import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { BLOCKS } from './blocks.texts';
import { useForm } from './form-context';
import { idOf, valueAt } from './json';
import { usersOf } from './references';

const MAX_LISTED = 12;

/** What a change to a shared element would reach. */
export function UsedBy({ id }: { id: string }): ReactNode {
  const { design, language, goTo } = useForm();
  const words = BLOCKS[language];
  const users = usersOf(design, id);
  return (
    <Group gap="xs" mb="sm" style={{ rowGap: 0 }}>
      <Text size="xs" fw={600}>
        {words.usedBy(users.length)}
      </Text>
      {users.slice(0, MAX_LISTED).map((path) => (
        <Anchor key={path.join()} component="button" type="button" size="xs" onClick={() => goTo(path)}>
          {idOf(valueAt(design, path))}
        </Anchor>
      ))}
      {users.length > MAX_LISTED && <Text size="xs">{words.andMore(users.length - MAX_LISTED)}</Text>}
    </Group>
  );
}
