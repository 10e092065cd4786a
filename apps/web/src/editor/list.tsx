import { ActionIcon, Button, Group, Table, Text } from '@mantine/core';
import { useState, type ComponentType, type ReactNode } from 'react';
import { PAGE_ROWS, Pages } from '../shared/searching';
import { Tag } from '../shared/tag';
import { BLOCKS } from './blocks.texts';
import { EDITOR } from './editor.texts';
import { Field, problemText } from './field';
import { domId, problemAt, useForm, type NodeProps } from './form-context';
import { idOf, isObject, startsWith, withField, type Json, type Path } from './json';
import { fieldLabel, fieldName } from './names';
import { usersOf } from './references';
import { blank, columnsOf, duplicate, fieldsOf, idMaker } from './schema';
import { UsedBy } from './used-by';

interface Props extends NodeProps {
  readonly Details: ComponentType<NodeProps & { except?: string[] }>;
}

export function List({ name, path, schema, value, onChange, Details }: Props): ReactNode {
  const form = useForm();
  const { language, system, target, readOnly } = form;
  const words = EDITOR[language];
  const item = schema.items ?? {};
  const rows = Array.isArray(value) ? value : [];
  const columns = item.properties ? columnsOf(item, form.large) : [name];
  const hasDetails = fieldsOf(item).length > columns.length;
  const isShared = form.large && path.length === 1;
  const isFull = rows.length >= (schema.maxItems ?? Infinity);

  const [view, setView] = useState<{ page: number; open?: number; target?: Path }>({ page: 0 });
  if (view.target !== target) {
    const index = target && startsWith(target, path) ? target[path.length] : undefined;
    setView(
      typeof index === 'number' ? { page: Math.floor(index / PAGE_ROWS), open: index, target } : { ...view, target },
    );
  }
  const pages = Math.ceil(rows.length / PAGE_ROWS);
  const first = Math.max(0, Math.min(view.page, pages - 1)) * PAGE_ROWS;

  const insert = (index: number, entry: Json): void => {
    onChange(rows.toSpliced(index, 0, entry));
    form.goTo([...path, index]);
  };
  const remove = (index: number): void => {
    onChange(rows.toSpliced(index, 1));
    setView({ ...view, open: undefined });
    form.goTo(path);
  };

  const rowOf = (entry: Json, index: number): ReactNode => {
    const at = [...path, index];
    const title = idOf(entry) ?? `${fieldName(name, language, form.large)} ${index + 1}`;
    const change = (changed: Json | undefined): void => onChange(rows.with(index, changed ?? ''));
    const node = { name, path: at, schema: item, value: entry, onChange: change };
    const cell = (column: string): NodeProps =>
      isObject(entry)
        ? {
            name: column,
            path: [...at, column],
            schema: item.properties?.[column] ?? {},
            value: entry[column],
            onChange: (changed) => change(withField(entry, column, changed)),
          }
        : node;
    const open = view.open === index;
    const problem = isObject(entry) ? problemAt(form, at) : undefined;
    const faulty = form.problems.some((found) => startsWith(found.path ?? [], at));
    const action = (label: string, mark: string, onClick: () => void, more = {}): ReactNode => (
      <ActionIcon variant="default" size={30} aria-label={label} title={label} onClick={onClick} {...more}>
        <span aria-hidden>{mark}</span>
      </ActionIcon>
    );
    return (
      <Table.Tbody key={index} id={isObject(entry) ? domId(at) : undefined} tabIndex={-1}>
        <Table.Tr>
          {columns.map((column, i) => (
            <Table.Td key={column} data-column={column}>
              <Field {...cell(column)} row={title} />
              {i === 0 && form.imported.has(title) && (
                <Text size="xs" c="dimmed">
                  {words.imported}
                </Text>
              )}
              {i === 0 && isShared && !open && (
                <Text size="xs" c="dimmed">
                  {BLOCKS[language].usedBy(usersOf(form.design, title).length)}
                </Text>
              )}
              {i === 0 && faulty && <Tag tone="bad">{words.hasProblems}</Tag>}
            </Table.Td>
          ))}
          <Table.Td w={1}>
            <Group gap={2} wrap="nowrap">
              {hasDetails &&
                action(
                  words.details(title),
                  open ? '▴' : '▾',
                  () => setView({ ...view, open: open ? undefined : index }),
                  { 'aria-expanded': open },
                )}
              {!readOnly &&
                action(words.duplicate(title), '+', () => insert(index + 1, duplicate(entry, idMaker(form.design))), {
                  disabled: isFull,
                })}
              {!readOnly && action(words.remove(title), '×', () => remove(index))}
            </Group>
          </Table.Td>
        </Table.Tr>
        {((open && hasDetails) || problem) && (
          <Table.Tr>
            <Table.Td colSpan={columns.length + 1} className="editor-details">
              {problem && (
                <Text c="var(--bad)" size="sm">
                  {problemText(form, problem)}
                </Text>
              )}
              {open && isShared && <UsedBy id={title} />}
              {open && name !== 'parts' && <Details {...node} except={columns} />}
              {open && name === 'parts' && (
                <Button variant="default" size="xs" onClick={() => form.goTo([...at, 'building'])}>
                  {words.openPart}
                </Button>
              )}
            </Table.Td>
          </Table.Tr>
        )}
      </Table.Tbody>
    );
  };

  return (
    <>
      {rows.length === 0 && (
        <Text c="dimmed" size="sm">
          {words.none}
        </Text>
      )}
      {rows.length > 0 && (
        <div className="editor-table">
          <Table horizontalSpacing={3} verticalSpacing={3} withRowBorders={false} fz="xs">
            <Table.Thead>
              <Table.Tr>
                {columns.map((column) => (
                  <Table.Th key={column}>{fieldLabel(column, language, system, form.large)}</Table.Th>
                ))}
                <Table.Th>{words.actions}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            {rows.slice(first, first + PAGE_ROWS).map((entry, i) => rowOf(entry, first + i))}
          </Table>
        </div>
      )}
      <Group justify="space-between" mt="xs">
        {!readOnly && (
          <Button
            variant="default"
            size="xs"
            disabled={isFull}
            onClick={() => insert(rows.length, blank(item, name, idMaker(form.design)))}
          >
            {words.add(fieldName(name, language, form.large))}
          </Button>
        )}
        <Pages page={first / PAGE_ROWS} pages={pages} onChange={(page) => setView({ ...view, page })} />
      </Group>
    </>
  );
}
