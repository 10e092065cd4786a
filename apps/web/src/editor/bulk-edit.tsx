import { Button, Checkbox, Group, NativeSelect, Text } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { BLOCKS } from './blocks.texts';
import { BULK_FIELDS, withBulkValue } from './bulk';
import { Field } from './field';
import { FormContext, useForm } from './form-context';
import { isObject, type Json } from './json';
import { fieldLabel, groupName } from './names';
import { valueProblems } from './schema';

interface Props {
  readonly blocks: Json[];
  /** The key of a field that these blocks lack, which is then filled only where it is empty. */
  readonly gap: string | undefined;
  readonly isChosen: (block: Json) => boolean;
  readonly onChange: (blocks: Json[]) => void;
}

export function BulkEdit({ blocks, gap, isChosen, onChange }: Props): ReactNode {
  const form = useForm();
  const { language, system } = form;
  const words = BLOCKS[language];
  const [{ key, value }, setEntry] = useState<{ key: string; value?: Json }>({ key: gap ?? 'spaces.type' });
  const [onlyEmpty, setOnlyEmpty] = useState(gap !== undefined);
  useEffect(() => {
    if (gap) document.querySelector<HTMLElement>('[id^="field-bulk."]')?.focus();
  }, [gap]);
  const [done, setDone] = useState<{ before: Json[]; after: Json[]; count: number }>();
  const field = BULK_FIELDS.find((each) => each.key === key);
  if (!field) return null;

  const count = blocks.filter(isChosen).length;
  const problems = valueProblems(field.schema, value).map((problem) => ({ ...problem, path: ['bulk', field.name] }));
  const apply = (): void => {
    const after = blocks.map((block) =>
      isObject(block) && isChosen(block) ? withBulkValue(block, field, value, onlyEmpty) : block,
    );
    setDone({ before: blocks, after, count: after.filter((block, i) => block !== blocks[i]).length });
    onChange(after);
  };
  const options = [...new Set(BULK_FIELDS.map(({ group }) => group))].map((group) => ({
    group: groupName(group, language, true),
    items: BULK_FIELDS.filter((each) => each.group === group).map(({ key: id, name, reaches }) => ({
      value: id,
      label: reaches ? groupName(name, language, true) : fieldLabel(name, language, system, true),
    })),
  }));
  return (
    <fieldset className="editor-group">
      <legend>{words.changeChosen(count)}</legend>
      <div className="editor-fields">
        <NativeSelect
          label={words.whatToChange}
          description={groupName(field.group, language, true)}
          inputWrapperOrder={['label', 'input', 'description']}
          data={options}
          value={key}
          onChange={({ target }) => setEntry({ key: target.value })}
        />
        <FormContext value={{ ...form, problems, design: { ...form.design, bulk: { [field.name]: value ?? '' } } }}>
          <Field
            key={key}
            name={field.name}
            label={words.newValue}
            path={['bulk', field.name]}
            schema={field.schema}
            value={value}
            onChange={(typed) => setEntry({ key, value: typed })}
          />
        </FormContext>
      </div>
      <Group gap="sm" mt="sm">
        <Checkbox label={words.onlyEmpty} checked={onlyEmpty} onChange={({ target }) => setOnlyEmpty(target.checked)} />
        <Button
          variant="default"
          size="xs"
          disabled={problems.length > 0 || (onlyEmpty && value === undefined)}
          onClick={apply}
        >
          {value === undefined && !onlyEmpty ? words.clearIn(count) : words.applyTo(count)}
        </Button>
        <Text size="sm" role="status">
          {done?.after === blocks && words.changed(done.count)}
        </Text>
        {done?.after === blocks && done.count > 0 && (
          <Button variant="subtle" size="xs" onClick={() => onChange(done.before)}>
            {words.undo}
          </Button>
        )}
      </Group>
    </fieldset>
  );
}
