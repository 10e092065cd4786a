import { Anchor, Group, Stack, Text } from '@mantine/core';
import { useState, type ClipboardEvent, type ReactNode } from 'react';
import { BLOCKS } from './blocks.texts';
import { problemText } from './field';
import { domId, problemAt, useForm, type NodeProps } from './form-context';
import { isObject, startsWith, type Json } from './json';
import { fieldName } from './names';
import { choicesOf, fieldsOf } from './schema';
import { QUANTITIES } from '@lintel/design';
import { measureOf } from './units';

/** One quantity of a schedule: three days of 24 hours. */
export function Week({ name, path, schema, value, onChange }: NodeProps): ReactNode {
  const { language, readOnly } = useForm();
  const words = BLOCKS[language];
  const week = isObject(value) ? value : {};
  return (
    <Stack gap="xs">
      {fieldsOf(schema).map(([day, hours], i) => (
        <Day
          key={day}
          name={day}
          of={name}
          path={[...path, day]}
          schema={hours}
          value={week[day]}
          onChange={(changed) => onChange({ ...week, [day]: changed ?? [] })}
          copy={i > 0 && !readOnly ? () => onChange({ ...week, [day]: week.weekday ?? [] }) : undefined}
        />
      ))}
      {!readOnly && choicesOf(schema.properties?.weekday?.items ?? {})[0] !== true && (
        <Text size="xs" c="dimmed">
          {words.weekHint}
        </Text>
      )}
    </Stack>
  );
}

function Day({
  name,
  of,
  path,
  schema,
  value,
  onChange,
  copy,
}: NodeProps & { of: string; copy?: () => void }): ReactNode {
  const form = useForm();
  const { language, system, readOnly } = form;
  const words = BLOCKS[language];
  const [typing, setTyping] = useState<{ hour: number; text: string }>();
  const hours = Array.isArray(value) ? value : [];
  const isSwitch = schema.items?.type === 'boolean';
  const isSetPoint = !isSwitch && choicesOf(schema.items ?? {}).includes('off');
  const measure = measureOf(isSetPoint ? QUANTITIES.celsius : QUANTITIES.fraction, system, language);
  const read = (text: string): Json => {
    if (isSetPoint && ['off', words.off].includes(text.trim().toLowerCase())) return 'off';
    const number = measure.read(text);
    return number.ok ? number.value : text;
  };
  const write = (each: Json): string =>
    typeof each === 'number' ? measure.write(each) : each === 'off' ? words.off : typeof each === 'string' ? each : '';
  const paste = (hour: number, event: ClipboardEvent): void => {
    const cells = event.clipboardData
      .getData('text')
      .trim()
      .split(/[\t\r\n;]+/);
    if (cells.length < 2 || readOnly) return;
    event.preventDefault();
    setTyping(undefined);
    onChange(hours.map((each, i) => (cells[i - hour] === undefined ? each : read(cells[i - hour] ?? ''))));
  };
  const leave = (hour: number): void => {
    if (typing) onChange(hours.map((each, i) => (i > hour && each === '' ? (hours[hour] ?? '') : each)));
    setTyping(undefined);
  };
  const title = fieldName(name, language, true) + (measure.unit && ` (${measure.unit})`);
  const problem = form.problems.find((each) => startsWith(each.path ?? [], path));
  return (
    <div role="group" aria-label={`${fieldName(of, language, true)}, ${title}`}>
      <Group justify="space-between">
        <Text size="xs" fw={600}>
          {title}
        </Text>
        {copy && (
          <Anchor component="button" type="button" size="xs" onClick={copy}>
            {words.likeWeekday}
          </Anchor>
        )}
      </Group>
      <div className="editor-hours">
        {hours.map((each, hour) => (
          <label key={hour}>
            {words.hour(hour)}
            {isSwitch ? (
              <input
                id={domId([...path, hour])}
                type="checkbox"
                disabled={readOnly}
                checked={each === true}
                onChange={({ target }) => onChange(hours.with(hour, target.checked))}
              />
            ) : (
              <input
                id={domId([...path, hour])}
                readOnly={readOnly}
                autoComplete="off"
                aria-invalid={problemAt(form, [...path, hour]) !== undefined}
                value={typing?.hour === hour ? typing.text : write(each)}
                onChange={({ target }) => {
                  setTyping({ hour, text: target.value });
                  onChange(hours.with(hour, read(target.value)));
                }}
                onPaste={(event) => paste(hour, event)}
                onBlur={() => leave(hour)}
              />
            )}
          </label>
        ))}
      </div>
      {problem && (
        <Text c="var(--bad)" size="xs">
          {problemText(form, problem)}
        </Text>
      )}
    </div>
  );
}
