import { describeNotice } from '@lintel/messages';
import { Anchor, List } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { Callout } from '../shared/states';
import { BLOCKS } from './blocks.texts';
import { useForm } from './form-context';
import { gapsOf, type Gap } from './gaps';
import type { Json } from './json';
import { groupName } from './names';

/** What is still to be supplied, and what the import had to say. */
export function GapList({ blocks, onChoose }: { blocks: Json[]; onChoose: (gap: Gap) => void }): ReactNode {
  const { design, language, notes = [] } = useForm();
  const words = BLOCKS[language];
  const gaps = useMemo(() => gapsOf(blocks, design.origin !== undefined), [blocks]);
  return (
    <>
      {gaps.length > 0 && (
        <Callout tone="attention" title={words.gaps}>
          {words.gapsLead}
          <List size="sm">
            {gaps.map((gap) => (
              <List.Item key={gap.key}>
                <Anchor
                  component="button"
                  type="button"
                  inherit
                  ta="left"
                  underline="always"
                  onClick={() => onChoose(gap)}
                >
                  {words.gap(
                    gap.name === 'surfaces' ? words.construction(groupName(gap.key, language, true)) : words[gap.name],
                    gap.blocks.length,
                  )}
                </Anchor>
              </List.Item>
            ))}
          </List>
        </Callout>
      )}
      {notes.length > 0 && (
        <details>
          <summary>{words.importNotes(notes.length)}</summary>
          <List size="sm">
            {notes.map((note, i) => (
              <List.Item key={i}>{describeNotice(note, language)}</List.Item>
            ))}
          </List>
        </details>
      )}
    </>
  );
}
