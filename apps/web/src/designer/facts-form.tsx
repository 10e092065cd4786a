import { startingBuilding, startingFactsJsonSchema } from '@lintel/design';
import { useState, type ReactNode } from 'react';
import { Field } from '../editor/field';
import { FormContext, type Form } from '../editor/form-context';
import { withField, type JsonObject } from '../editor/json';
import { fieldsOf, type Schema } from '../editor/schema';
import { useUnits } from '../editor/use-units';
import { useLanguage, useTexts } from '../shared/language';
import { FACTS } from './building.texts';
import '../editor/editor.css';

const FIELDS = fieldsOf(startingFactsJsonSchema() as Schema).filter(([name]) => name !== 'name');
const MAIN = ['location', 'type', 'lengthM', 'widthM', 'storeys', 'glazingRatio', 'system', 'fuel', 'lightingWPerM2'];

interface Props {
  readonly facts: JsonObject;
  /** Whether the person has tried to go on, and so should hear what is wrong. */
  readonly tried: boolean;
  readonly onChange: (facts: JsonObject) => void;
}

export function FactsForm({ facts, tried, onChange }: Props): ReactNode {
  const words: Readonly<Record<string, string>> = useTexts(FACTS);
  const [opened, setOpened] = useState(false);
  const started = tried ? startingBuilding(facts) : undefined;
  const problems = started?.ok === false ? started.problems : [];
  const form: Form = {
    design: facts,
    large: true,
    readOnly: false,
    language: useLanguage().language,
    system: useUnits()[0],
    problems,
    inputs: new Map(),
    blockResults: undefined,
    imported: new Set(),
    target: undefined,
    goTo: () => undefined,
    renamed: () => undefined,
  };
  const fields = (main: boolean): ReactNode => (
    <div className="editor-fields facts">
      {FIELDS.filter(([name]) => MAIN.includes(name) === main).map(([name, schema]) => (
        <Field
          key={name}
          name={name}
          label={words[name]}
          path={[name]}
          schema={schema}
          value={facts[name]}
          onChange={(value) => onChange(withField(facts, name, value))}
        />
      ))}
    </div>
  );
  const isFaulty = problems.some(({ path = [] }) => !MAIN.includes(String(path[0])));
  return (
    <FormContext value={form}>
      {fields(true)}
      <details open={opened || isFaulty} onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
        <summary>{words.more}</summary>
        {fields(false)}
      </details>
    </FormContext>
  );
}
