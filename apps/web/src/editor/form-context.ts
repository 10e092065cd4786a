import type { BlockResult, ExplainedValue } from '@lintel/codes';
import type { Notice, Problem } from '@lintel/design';
import { createContext, useContext } from 'react';
import type { Language } from '../shared/texts';
import { idOf, startsWith, valueAt, type Json, type JsonObject, type Path } from './json';
import type { Schema } from './schema';
import type { System } from './units';

export interface Form {
  readonly design: JsonObject;
  /** Whether the design is of a large building. */
  readonly large: boolean;
  readonly readOnly: boolean;
  readonly language: Language;
  readonly system: System;
  readonly problems: readonly Problem[];
  /** The inputs of the proposed model, by `element field`. */
  readonly inputs: ReadonlyMap<string, ExplainedValue>;
  readonly blockResults: readonly BlockResult[] | undefined;
  readonly imported: ReadonlySet<string>;
  readonly notes?: readonly Notice[];
  /** Where the person last asked to be taken. */
  readonly target: Path | undefined;
  readonly goTo: (path: Path) => void;
  /** Tells the form that an element's id has been changed, for what refers to it to follow. */
  readonly renamed: (from: string, to: string) => void;
}

export interface NodeProps {
  readonly name: string;
  readonly path: Path;
  readonly schema: Schema;
  readonly value: Json | undefined;
  readonly onChange: (value: Json | undefined) => void;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = useContext(FormContext);
  if (!form) throw new Error('A field was shown outside the editor');
  return form;
}

export function domId(path: Path): string {
  return `field-${path.join('.')}`;
}

export function problemAt({ problems }: Form, path: Path): Problem | undefined {
  return problems.find(({ path: at = [] }) => at.length === path.length && startsWith(at, path));
}

/** What the model took for a field. The assessment names it from the nearest element, or else from its section. */
export function inputAt({ design, inputs }: Form, path: Path): ExplainedValue | undefined {
  const inPart = path[0] === 'parts';
  const section = inPart ? `${idOf(valueAt(design, path.slice(0, 2)))}.${path[2]}` : path[0];
  const depth = inPart ? 3 : 1;
  for (let length = path.length - 1; length >= depth; length--) {
    const element = idOf(valueAt(design, path.slice(0, length))) ?? (length === depth ? section : undefined);
    if (element !== undefined) return inputs.get(`${element} ${path.slice(length).join('.')}`);
  }
  return undefined;
}
