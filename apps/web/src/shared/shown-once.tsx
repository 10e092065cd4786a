import { Button, CopyButton, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { COMMON } from './common.texts';
import { useTexts } from './language';
import { Callout } from './states';

/** A secret that the server will not give again. The region is there before it, so that it is announced. */
export function ShownOnce({ label, secret }: { label: string; secret: string | null | undefined }): ReactNode {
  const words = useTexts(COMMON);
  return (
    <div role="status" style={{ display: 'contents' }}>
      {secret && (
        <Callout tone="attention" title={words.once}>
          <Group align="flex-end" mt={4}>
            <TextInput label={label} value={secret} readOnly flex={1} onFocus={({ target }) => target.select()} />
            <CopyButton value={secret}>
              {({ copied, copy }) => (
                <Button variant="default" onClick={copy}>
                  {copied ? words.copied : words.copy}
                </Button>
              )}
            </CopyButton>
          </Group>
        </Callout>
      )}
    </div>
  );
}
