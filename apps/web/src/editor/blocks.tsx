import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Picture } from '../picture/picture';
import { BlockTable, type Listing } from './block-table';
import { BLOCKS } from './blocks.texts';
import { EDITOR } from './editor.texts';
import { problemText } from './field';
import { domId, problemAt, useForm, type NodeProps } from './form-context';
import { GapList } from './gap-list';
import { Fields } from './group';
import { idOf, type Json } from './json';
import { fieldName } from './names';
import { blank, duplicate, idMaker } from './schema';

/** The picture and the table of blocks, or the one block that is `open`. */
export function Blocks({ open, ...node }: NodeProps & { open: number | undefined }): ReactNode {
  const form = useForm();
  const { design, language, readOnly, goTo } = form;
  const [words, editor] = [BLOCKS[language], EDITOR[language]];
  const { name, path, schema, value, onChange } = node;
  const item = schema.items ?? {};
  const blocks = Array.isArray(value) ? value : [];
  const [listing, setListing] = useState<Listing>({ search: '', page: 0, chosen: new Set() });
  const isFull = blocks.length >= (schema.maxItems ?? Infinity);
  const insert = (index: number, block: Json): void => {
    onChange(blocks.toSpliced(index, 0, block));
    goTo([...path, index]);
  };
  const block = open === undefined ? undefined : blocks[open];
  const problem = problemAt(form, open === undefined ? path : [...path, open]);
  const fault = problem && (
    <Text c="var(--bad)" size="sm">
      {problemText(form, problem)}
    </Text>
  );
  const action = (text: string, onClick: () => void, disabled = false): ReactNode => (
    <Button variant="default" size="xs" disabled={disabled} onClick={onClick}>
      {text}
    </Button>
  );

  if (open === undefined || block === undefined) {
    return (
      <Stack gap="md" id={domId(path)} tabIndex={-1}>
        {fault}
        {!readOnly && (
          <GapList
            blocks={blocks}
            onChoose={(gap) => setListing({ search: '', page: 0, chosen: new Set(gap.blocks), gap: gap.key })}
          />
        )}
        <Picture
          blocks={value}
          results={form.blockResults}
          marked={listing.chosen}
          onSelect={(id) => goTo([...path, blocks.findIndex((each) => idOf(each) === id)])}
        />
        <BlockTable blocks={blocks} listing={listing} onListing={setListing} onChange={onChange} />
        {!readOnly && (
          <Group>
            {action(
              editor.add(fieldName(name, language, true)),
              () => insert(blocks.length, blank(item, name, idMaker(design))),
              isFull,
            )}
          </Group>
        )}
      </Stack>
    );
  }

  const title = idOf(block) ?? `${open + 1}`;
  const remove = (): void => {
    onChange(blocks.toSpliced(open, 1));
    goTo(path);
  };
  return (
    <Stack gap="md" id={domId([...path, open])} tabIndex={-1}>
      <Group gap="xs">
        {action(words.all, () => goTo(path))}
        {action(words.previous, () => goTo([...path, open - 1]), open === 0)}
        {action(words.next, () => goTo([...path, open + 1]), open === blocks.length - 1)}
      </Group>
      <Title order={3}>{words.position(title, open + 1, blocks.length)}</Title>
      {fault}
      <Fields
        key={open}
        name={name}
        path={[...path, open]}
        schema={item}
        value={block}
        onChange={(changed) => onChange(blocks.with(open, changed ?? {}))}
      />
      {!readOnly && (
        <Group gap="xs">
          {action(editor.duplicate(title), () => insert(open + 1, duplicate(block, idMaker(design))), isFull)}
          {action(editor.remove(title), remove)}
        </Group>
      )}
    </Stack>
  );
}
