import type { Assessment, ExplainedValue } from '@lintel/codes';
import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Headings } from './headings';
import { DiscussLink } from './links';
import { differs, openingsOf, pairInputs, type PairedInput } from './paired-inputs';
import { PARTS, RESULTS } from './results.texts';
import type { DetailedRun } from './use-results';
import { ABSENT, type Wording } from './wording';

interface Props {
  readonly id: string;
  readonly grades: DetailedRun['grades'];
  readonly wording: Wording;
}

export function Inputs({
  assessment: { proposed, reference },
  ...props
}: Props & { assessment: Assessment }): ReactNode {
  const words = useTexts(RESULTS);
  const plurals: Readonly<Record<string, string>> = useTexts(PARTS);
  const [onlyDifferences, setOnlyDifferences] = useState(false);
  if (!proposed) return null;

  const { wording } = props;
  const parts = new Map<string, PairedInput[]>();
  const paired = pairInputs(proposed.inputs, reference?.inputs ?? []);
  const openings = openingsOf(paired);
  for (const input of paired) {
    const section = wording.sectionOf(input.element) ?? openings.get(input.element) ?? input.element;
    const name = plurals[section] ?? wording.field(section);
    const title = name === section ? words.others : name;
    parts.set(title, [...(parts.get(title) ?? []), input]);
  }
  const filter = (
    <Checkbox
      label={words.onlyDifferences}
      checked={onlyDifferences}
      onChange={({ target }) => setOnlyDifferences(target.checked)}
    />
  );
  return (
    <Section title={reference ? words.inputs : words.inputsAlone} lead={words.inputsLead} actions={reference && filter}>
      <div>
        {[...parts].map(([title, inputs]) => {
          const differing = inputs.filter(differs);
          const shown = onlyDifferences && reference ? differing : inputs;
          const count = reference ? words.differing(differing.length, inputs.length) : words.values(inputs.length);
          return (
            shown.length > 0 && (
              <Part key={title} title={title} count={count} inputs={shown} compared={!!reference} {...props} />
            )
          );
        })}
      </div>
    </Section>
  );
}

interface PartProps extends Props {
  readonly title: string;
  readonly count: string;
  readonly inputs: readonly PairedInput[];
  readonly compared: boolean;
}

/** A house has thousands of values, so a part's are drawn only once it is opened. */
function Part({ id, title, count, inputs, compared, grades, wording }: PartProps): ReactNode {
  const words = useTexts(RESULTS);
  const [opened, setOpened] = useState(false);
  const elements = [...new Set(inputs.map(({ element }) => element))];
  const nameOf = (element: string): string => {
    const name = wording.element(element);
    const added = elements.filter((each) => wording.element(each) === each);
    return name === element ? words.added(added.indexOf(element) + 1) : name;
  };
  const flagsOf = (element: string): string[] =>
    (['WORSE', 'BETTER'] as const).flatMap((flag) => {
      const count = grades?.filter((each) => each.element === element && each.grade === flag).length;
      return count ? (flag === 'WORSE' ? `▼ ${words.showWorse(count)}` : `▲ ${words.showBetter(count)}`) : [];
    });
  return (
    <details onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
      <summary>
        <b>{title}</b> · {count}
      </summary>
      {opened && (
        <table className="figures even">
          <Headings words={[wording.say('property'), words.proposed, ...(compared ? [words.reference] : [])]} />
          {elements.map((element) => (
            <tbody key={element}>
              <tr className="group">
                <th scope="rowgroup" colSpan={compared ? 3 : 2}>
                  {nameOf(element)} {wording.isElement(element) && <DiscussLink id={id} pin={{ element }} />}
                  <span className="aside">{flagsOf(element).join(' · ')}</span>
                </th>
              </tr>
              {inputs
                .filter((input) => input.element === element)
                .map((input) => (
                  <tr key={input.field} style={{ verticalAlign: 'top' }}>
                    <th scope="row">{wording.field(input.field)}</th>
                    {(compared ? [input.proposed, input.reference] : [input.proposed]).map((value, i) => (
                      <td key={i} style={compared && differs(input) ? { fontWeight: 600 } : undefined}>
                        {value ? (
                          <Explained input={value} wording={wording} />
                        ) : (
                          <span title={words.absent}>{ABSENT}</span>
                        )}
                      </td>
                    ))}
                  </tr>
                ))}
            </tbody>
          ))}
        </table>
      )}
    </details>
  );
}

function Explained({ input, wording }: { input: ExplainedValue; wording: Wording }): ReactNode {
  const words = useTexts(RESULTS);
  const [opened, setOpened] = useState(false);
  const { value, field, source, clause = '' } = input;
  return (
    <>
      <button type="button" className="explained" aria-expanded={opened} onClick={() => setOpened(!opened)}>
        {wording.value(value, field) || ABSENT}
      </button>
      {opened && (
        <span className="aside">
          {source === 'clause' ? words.clause(wording.citation({ clause })) : words[source]}
        </span>
      )}
    </>
  );
}
