import { Button, CloseButton, FileButton, Group, Paper, Stack, Text } from '@mantine/core';
import { useId, useRef, useState, type ReactNode } from 'react';
import { FILE_DROP } from './file-drop.texts';
import { base64Of, gzipped } from './files';
import { useTexts } from './language';
import { Callout } from './states';

export interface ChosenFile {
  readonly name: string;
  readonly size: number;
  readonly base64: string;
}

interface Props {
  readonly label: string;
  readonly hint?: string;
  readonly multiple?: boolean;
  /** Sends a large XML file gzipped. */
  readonly packsXml?: boolean;
  readonly files: readonly ChosenFile[];
  readonly onChange: (files: readonly ChosenFile[]) => void;
}

const MAX_MB = 20;
const [PACKED_FROM_MB, PACKED_TO_MB] = [2, 300];

/** Files are read as they are chosen, because a browser cannot read one that has been saved again since. */
export function FileDrop({ label, hint, multiple = false, packsXml = false, files, onChange }: Props): ReactNode {
  const words = useTexts(FILE_DROP);
  const labelId = useId();
  const reset = useRef<() => void>(null);
  const [over, setOver] = useState(false);
  const [fault, setFault] = useState<string>();

  const add = async (added: readonly File[]): Promise<void> => {
    // So that the same file can be chosen again once it is corrected.
    reset.current?.();
    if (added.length === 0) return;
    if (!multiple && added.length > 1) return setFault(words.oneOnly);
    const kept = multiple ? files.filter(({ name }) => !added.some((file) => file.name === name)) : [];
    const isPacked = ({ name, size }: File): boolean =>
      packsXml && /\.(gb)?xml$/i.test(name) && size > PACKED_FROM_MB * 1e6 && size < PACKED_TO_MB * 1e6;
    try {
      const sent = await Promise.all(added.map(async (file) => (isPacked(file) ? gzipped(file) : file)));
      if ([...kept, ...sent].reduce((sum, { size }) => sum + size, 0) > MAX_MB * 1e6)
        return setFault(words.tooLarge(MAX_MB));
      const read = await Promise.all(
        sent.map(async (file) => ({ name: file.name, size: file.size, base64: await base64Of(file) })),
      );
      setFault(undefined);
      onChange([...kept, ...read]);
    } catch {
      setFault(words.unreadable);
    }
  };

  return (
    <Stack gap="xs" role="group" aria-labelledby={labelId}>
      <Text id={labelId} size="sm" fw={600}>
        {label}
      </Text>
      <Paper
        p="lg"
        ta="center"
        bg={over ? 'var(--info-wash)' : undefined}
        style={{ border: '2px dashed var(--mantine-color-gray-5)' }}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          void add([...event.dataTransfer.files]);
        }}
      >
        <Group justify="center" gap="sm">
          <Text size="sm">{words.drop}</Text>
          <FileButton multiple={multiple} resetRef={reset} onChange={(chosen) => void add([chosen ?? []].flat())}>
            {(props) => (
              <Button {...props} variant="default">
                {words.browse}
              </Button>
            )}
          </FileButton>
        </Group>
        <Text size="xs" c="dimmed" mt="xs">
          {hint} {words.limit(MAX_MB)}
        </Text>
      </Paper>
      {fault && <Callout tone="bad">{fault}</Callout>}
      <div aria-live="polite">
        {files.map((file, i) => (
          <Group key={i} justify="space-between" wrap="nowrap">
            <Text size="sm" fw={600} miw={0}>
              {file.name}
            </Text>
            <CloseButton
              aria-label={words.remove(file.name)}
              onClick={() => onChange(files.filter((other) => other !== file))}
            />
          </Group>
        ))}
        {files.length > 1 && <Callout tone="attention">{words.combined(files.length)}</Callout>}
      </div>
    </Stack>
  );
}
