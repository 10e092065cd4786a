import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../shared/layout';
import { Tag } from '../shared/tag';
import { Blocks } from './blocks';
import { EDITOR } from './editor.texts';
import { useForm } from './form-context';
import { FieldGroup, Fields } from './group';
import { idOf, isObject, startsWith, withField, type Json, type JsonObject, type Path } from './json';
import { groupName } from './names';
import { BUILDING, fieldsOf, HOUSE, isGroup } from './schema';
import type { Place } from './use-place';

interface Props {
  readonly place: Place;
  readonly onPlace: (place: Place) => void;
  readonly onChange: (design: JsonObject) => void;
}

/** The sections of one part of the building down the side, and the one that is open. */
export function Sections({ place, onPlace, onChange }: Props): ReactNode {
  const { design, large, language, problems, imported } = useForm();
  const words = EDITOR[language];
  const parts = Array.isArray(design.parts) ? design.parts : [];
  const index = place.part ?? -1;
  const listed = parts[index];
  const part = isObject(listed) ? listed : design;
  const root: Path = part === design ? [] : ['parts', index];
  const schema = part === design ? (large ? BUILDING : HOUSE) : (HOUSE.properties?.parts?.items ?? {});
  const change = (changed: Json | undefined): void =>
    onChange(part === design ? (changed as JsonObject) : { ...design, parts: parts.with(index, changed ?? {}) });

  const groups = fieldsOf(schema).filter(([, field]) => isGroup(field));
  const names = groups.map(([name]) => name);
  const [name = 'general', group] = groups.find(([key]) => key === place.section) ?? [];
  return (
    <>
      <nav aria-label={words.sections} className="editor-nav">
        {parts.length > 0 && (
          <NativeSelect
            label={words.part}
            size="xs"
            mb="xs"
            value={part === design ? '' : index}
            data={[
              { value: '', label: words.firstPart },
              ...parts.map((entry, i) => ({ value: `${i}`, label: idOf(entry) ?? `${i + 2}` })),
            ]}
            onChange={({ currentTarget: { value } }) => onPlace({ ...place, part: value ? Number(value) : undefined })}
          />
        )}
        {['general', ...names].map((section) => (
          <button
            key={section}
            type="button"
            aria-current={section === name}
            onClick={() => onPlace({ part: place.part, section })}
          >
            {groupName(section, language, large)}{' '}
            {problems.some(({ path = [] }) => startsWith(path, [...root, section])) && (
              <Tag tone="bad">{words.hasProblems}</Tag>
            )}
          </button>
        ))}
      </nav>
      <Section
        key={`${index} ${name}`}
        title={groupName(name, language, large)}
        lead={name === 'operation' && words.operation}
        actions={part === design && imported.has(name) && <Tag tone="info">{words.imported}</Tag>}
      >
        {group && name === 'blocks' ? (
          <Blocks
            name={name}
            path={[name]}
            schema={group}
            value={part[name]}
            open={place.block}
            onChange={(changed) => change(withField(part, name, changed))}
          />
        ) : group ? (
          <FieldGroup
            name={name}
            path={[...root, name]}
            schema={group}
            value={part[name]}
            required={schema.required?.includes(name) ?? false}
            onChange={(changed) => change(withField(part, name, changed))}
          />
        ) : (
          <Fields name={name} path={root} schema={schema} value={part} onChange={change} except={names} />
        )}
      </Section>
    </>
  );
}
