import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { EDITOR } from './editor.texts';
import { Field, problemText } from './field';
import { domId, problemAt, useForm, type NodeProps } from './form-context';
import { isObject, withField } from './json';
import { List } from './list';
import { groupName } from './names';
import { blank, fieldsOf, idMaker, isGroup, isWeek } from './schema';
import { Week } from './week';

/** Whether a group that is left out waits behind a button. */
function isOptional({ name, path, schema }: NodeProps, large: boolean): boolean {
  if (!large) return schema.default === undefined;
  // A building has many lists that are empty by default. Its sections and declarations say nothing by being there.
  if (schema.items) return !Array.isArray(schema.default) || schema.default.length === 0;
  const isBare = (name === 'declarations' || path.length === 1) && !schema.required?.length;
  return schema.default === undefined && !isBare;
}

/** The fields of an object, less those shown elsewhere: single values first, then its groups. */
export function Fields({ path, schema, value, onChange, except = [] }: NodeProps & { except?: string[] }): ReactNode {
  const { language, large, readOnly } = useForm();
  const defaults = isObject(schema.default) ? schema.default : {};
  const object = isObject(value) ? value : {};
  const fields = fieldsOf(schema)
    .filter(([name]) => !except.includes(name))
    .map(([name, field]): NodeProps => ({
      name,
      path: [...path, name],
      schema: name in defaults ? { ...field, default: defaults[name] } : field,
      value: object[name],
      onChange: (changed) => onChange(withField(isObject(value) ? value : defaults, name, changed)),
    }));
  const singles = fields.filter((field) => !isGroup(field.schema));
  const groups = fields.filter((field) => isGroup(field.schema));
  const isRequired = (name: string): boolean => schema.required?.includes(name) ?? false;
  const isAbsent = (field: NodeProps): boolean =>
    field.value === undefined && !isRequired(field.name) && isOptional(field, large);
  return (
    <Stack gap="md">
      {singles.length > 0 && (
        <div className="editor-fields">
          {singles.map((field) => (
            <Field key={field.name} {...field} />
          ))}
        </div>
      )}
      {groups
        .filter((field) => !isAbsent(field))
        .map((field) => (
          <fieldset key={field.name} className="editor-group">
            <legend>{groupName(field.name, language, large)}</legend>
            <FieldGroup {...field} required={isRequired(field.name)} />
          </fieldset>
        ))}
      {!readOnly && groups.some(isAbsent) && (
        <div className="editor-additions">
          {groups.filter(isAbsent).map((field) => (
            <FieldGroup key={field.name} {...field} required={false} />
          ))}
        </div>
      )}
    </Stack>
  );
}

/** A list or an object, with the means to add or remove it if the design may do without. */
export function FieldGroup({ required, ...node }: NodeProps & { required: boolean }): ReactNode {
  const form = useForm();
  const { name, path, schema, value, onChange } = node;
  const words = EDITOR[form.language];
  const title = groupName(name, form.language, form.large);
  const problem = problemAt(form, path);
  const optional = !required && isOptional(node, form.large);
  const add = (): void => {
    onChange(blank({ ...schema, minItems: Math.max(1, schema.minItems ?? 0) }, name, idMaker(form.design)));
    form.goTo(schema.items ? [...path, 0] : path);
  };
  const remove = (): void => {
    onChange(undefined);
    form.goTo(path);
  };

  let body: ReactNode;
  if (optional && value === undefined) {
    body = form.readOnly ? (
      <Text c="dimmed">{words.none}</Text>
    ) : (
      <Button variant="default" size="xs" onClick={add}>
        {words.add(title)}
      </Button>
    );
  } else if (schema.items) {
    // An optional list that has lost its last entry is left out.
    const change: NodeProps['onChange'] = (list) =>
      onChange(optional && Array.isArray(list) && list.length === 0 ? undefined : list);
    body = <List {...node} onChange={change} Details={Fields} />;
  } else {
    body = (
      <>
        {isWeek(schema) ? <Week {...node} /> : <Fields {...node} />}
        {optional && !form.readOnly && (
          <Button variant="default" size="xs" mt="sm" onClick={remove}>
            {words.remove(title)}
          </Button>
        )}
      </>
    );
  }
  return (
    <div id={domId(path)} tabIndex={-1}>
      {problem && (
        <Text c="var(--bad)" size="sm" mb="xs">
          {problemText(form, problem)}
        </Text>
      )}
      {body}
    </div>
  );
}
