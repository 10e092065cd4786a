import { Button, Group, Modal, Stack, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode, SubmitEvent } from 'react';
import type { Failure } from './command';
import { COMMON } from './common.texts';
import { useTexts } from './language';
import { Failed } from './states';

interface Props {
  /** Of the button that opens it, and of the dialog. */
  readonly title: string;
  /** Of the button that sends it. */
  readonly confirm: string;
  readonly button?: ButtonProps & { readonly 'aria-label'?: string };
  readonly command: { readonly busy: boolean; readonly failure: Failure | undefined };
  /** Given the fields by their `name`. The dialog closes unless this resolves to undefined. */
  readonly onSubmit: (fields: FormData) => Promise<unknown>;
  readonly children?: ReactNode;
}

/** A button that asks for a few fields, then runs a command. */
export function FormDialog({ title, confirm, button, command, onSubmit, children }: Props): ReactNode {
  const words = useTexts(COMMON);
  const [opened, { open, close }] = useDisclosure();
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    event.stopPropagation();
    void onSubmit(new FormData(event.currentTarget)).then((answer) => answer !== undefined && close());
  };
  return (
    <>
      <Button variant="default" {...button} onClick={open}>
        {title}
      </Button>
      <Modal
        opened={opened}
        onClose={close}
        title={<b>{title}</b>}
        size="lg"
        closeOnClickOutside={false}
        closeButtonProps={{ 'aria-label': words.close }}
      >
        <form onSubmit={submit}>
          <Stack>
            {children}
            <Failed failure={command.failure} />
            <Group justify="flex-end">
              <Button variant="default" onClick={close}>
                {words.cancel}
              </Button>
              <Button type="submit" loading={command.busy}>
                {confirm}
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  );
}

export function textOf(fields: FormData, name: string): string {
  const value = fields.get(name);
  return typeof value === 'string' ? value.trim() : '';
}
