import { elementsOf, quantityOfField, type Problem } from '@lintel/design';
import { describeNotice } from '@lintel/messages';
import { Anchor, NativeSelect, TextInput } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { BLOCKS } from './blocks.texts';
import { EDITOR } from './editor.texts';
import { domId, inputAt, problemAt, useForm, type Form, type NodeProps } from './form-context';
import { idOf, valueAt, type Json, type JsonObject } from './json';
import { choiceName, fieldLabel, valueInWords } from './names';
import { usersOf } from './references';
import { BUILDING, choicesOf, REFERENCES, takesNumber } from './schema';
import { measureOf } from './units';

const CODE_SCHEDULES = choicesOf(BUILDING.properties?.schedules?.items?.properties?.basedOn ?? {}).map(String);
const SORTED_FROM = 30;
const A_NUMBER = '#';
const BELOW: ('label' | 'input' | 'description' | 'error')[] = ['label', 'input', 'description', 'error'];

/** In the units that the person sees. A number that could not be read stays in the draft as it was typed. */
export function problemText({ design, system, language }: Form, problem: Problem): string {
  const { code, figures, path = [] } = problem;
  const name = path.findLast((step) => typeof step === 'string') ?? '';
  const { read, shown } = measureOf(quantityOfField(name), system, language);
  const typed = valueAt(design, path);
  if (typed === '') return describeNotice({ code: 'field-missing', figures: {} }, language);
  if (typeof typed === 'string' && (code === 'type-wrong' || code === 'choice-or-number')) {
    const number = read(typed);
    if (!number.ok) return describeNotice(number.problems[0] ?? problem, language);
  }
  if (!code.startsWith('number-too-')) return describeNotice(problem, language);
  const [limit, found] = [shown(Number(figures.limit)), shown(Number(figures.found))];
  return describeNotice({ code, figures: { limit, found } }, language);
}

/** The elements of the same part that a field may name. */
function referable(design: JsonObject, { name, path, schema: { refers } }: NodeProps): string[] {
  if (refers) {
    const own = Array.isArray(design[refers]) ? design[refers].flatMap((element) => idOf(element) ?? []) : [];
    return refers === 'schedules' ? [...own, ...CODE_SCHEDULES] : own;
  }
  const lists = name === 'in' ? ['walls', 'ceilings', 'doors'] : ['foundations'];
  const part = valueAt(design, path[0] === 'parts' ? path.slice(0, 2) : []) as JsonObject;
  return elementsOf(part)
    .filter((found) => found.path[0] !== 'parts' && lists.includes(String(found.path.at(-2))))
    .map(({ element }) => element.id);
}

function referenceName({ design, language }: Form, list: string | undefined, id: string): string {
  if (list === 'schedules' && CODE_SCHEDULES.includes(id)) return BLOCKS[language].codeSchedule(id);
  const elements = list && list !== 'blocks' && design[list];
  const label =
    Array.isArray(elements) &&
    valueAt(
      elements.find((each) => idOf(each) === id),
      ['label'],
    );
  return label && typeof label === 'string' ? `${label} (${id})` : id;
}

/** One value. In a table, `row` names its row, and the column's heading stands for its label. */
export function Field({ row, label: given, ...node }: NodeProps & { row?: string; label?: string }): ReactNode {
  const { name, path, schema, value, onChange } = node;
  const form = useForm();
  const { language, system, readOnly } = form;
  const words = EDITOR[language];
  const [typing, setTyping] = useState<{ text: string; value: Json | undefined }>();
  const [unlocked, setUnlocked] = useState(false);
  const idAtFocus = useRef<Json>(undefined);

  const measure = measureOf(quantityOfField(name, schema.maximum), system, language);
  const isReference = REFERENCES.includes(name) || schema.refers !== undefined;
  const inWords = (shown: Json): string => {
    if (typeof shown === 'number') return measure.write(shown);
    return isReference && typeof shown === 'string'
      ? referenceName(form, schema.refers, shown)
      : valueInWords(shown, name, language, system, form.large);
  };
  const input = inputAt(form, path);
  const problem = problemAt(form, path);
  const label = given
    ? given + (measure.unit && ` (${measure.unit})`)
    : fieldLabel(schema.refers && name === 'type' ? 'product' : name, language, system, form.large);
  const clause = input?.source === 'clause' ? input.clause : undefined;
  const shared = schema.refers && schema.refers !== 'blocks' && row === undefined && typeof value === 'string';
  const common = {
    id: domId(path),
    size: row === undefined ? 'sm' : 'xs',
    ...(row === undefined ? { label } : { 'aria-label': `${label}, ${row}` }),
    error: problem && problemText(form, problem),
    description:
      input && clause
        ? words.codeUses(inWords(input.value), clause)
        : shared && BLOCKS[language].usedBy(usersOf(form.design, value).length),
    inputWrapperOrder: BELOW,
    onFocus: () => {
      setUnlocked(true);
      idAtFocus.current = value;
    },
  };

  // A building's clauses mostly supply what was left out, so its fields are never locked.
  if (input && clause && !form.large && !unlocked && !problem) {
    // Some clauses apply only while a value is left out or too good, so the designer's own must stay within reach.
    const unlock = (): void => {
      setUnlocked(true);
      requestAnimationFrame(() => document.getElementById(common.id)?.focus());
    };
    return (
      <div>
        <TextInput
          {...common}
          onFocus={undefined}
          readOnly
          variant="filled"
          value={inWords(input.value)}
          description={words.fixedBy(clause)}
        />
        <Anchor component="button" type="button" size="xs" ta="left" onClick={unlock}>
          {words.ownValue}
        </Anchor>
      </div>
    );
  }

  const fallback = schema.default ?? (input?.source === 'defaulted' ? input.value : undefined);
  const placeholder = fallback === undefined ? '' : words.byDefault(inWords(fallback));
  if (readOnly) {
    const isText = typeof value === 'string' && choicesOf(schema).length === 0;
    const text = value === undefined ? placeholder || '—' : isText ? value : inWords(value);
    return <TextInput {...common} readOnly variant="filled" value={text} />;
  }

  const numeric = takesNumber(schema);
  const type = (text: string): void => {
    const number = numeric ? measure.read(text) : undefined;
    const typed = number?.ok ? number.value : text === '' ? undefined : text;
    setTyping({ text, value: typed });
    onChange(typed);
  };
  const written = typeof value === 'number' ? measure.write(value) : typeof value === 'string' ? value : '';
  const typed = typing && typing.value === (value === '' ? undefined : value) ? typing.text : undefined;
  const box = {
    value: typed ?? written,
    autoComplete: 'off',
    onChange: (event: { currentTarget: HTMLInputElement }) => type(event.currentTarget.value),
    onBlur: () => {
      setTyping(undefined);
      const from = idAtFocus.current;
      if (name === 'id' && typeof from === 'string' && typeof value === 'string' && from !== value)
        form.renamed(from, value);
    },
  };
  const choices = isReference ? referable(form.design, node) : choicesOf(schema);
  if (choices.length === 0 && !isReference) return <TextInput {...common} {...box} placeholder={placeholder} />;

  const chosen = choices.find((choice) => choice === value);
  const isNumber = numeric && (typed !== undefined || (value !== undefined && chosen === undefined));
  const named = [...new Set(choices)].map((id) => ({
    value: String(id),
    label: isReference ? referenceName(form, schema.refers, String(id)) : choiceName(id, language, form.large),
  }));
  if (form.large && !isReference && named.length > SORTED_FROM)
    named.sort((a, b) => a.label.localeCompare(b.label, language));
  const options = [
    { value: '', label: placeholder || '—' },
    ...named,
    ...(numeric ? [{ value: A_NUMBER, label: words.aNumber }] : []),
    ...(!numeric && chosen === undefined && written ? [{ value: written, label: written }] : []),
  ];
  const choose = (picked: string): void => {
    setTyping(undefined);
    onChange(picked === A_NUMBER ? '' : choices.find((choice) => String(choice) === picked));
  };
  return (
    <div>
      <NativeSelect
        {...common}
        data={options}
        value={isNumber ? A_NUMBER : String(chosen ?? written)}
        onChange={(event) => choose(event.currentTarget.value)}
      />
      {isNumber && (
        <TextInput
          {...box}
          mt={4}
          size={common.size}
          aria-label={`${label}, ${measure.unit}`}
          rightSection={measure.unit}
        />
      )}
    </div>
  );
}
