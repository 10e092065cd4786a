import type { Assessment, ExplainedValue } from '@lintel/codes';
import { Checkbox } from '@mantine/core';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { plain, plainMatcher } from '../shared/matching';
import { pageOf, Pages, SearchBox } from '../shared/searching';
import { Headings } from './headings';
import { DiscussLink } from './links';
import { differs, groupedBy, openingsOf, pairInputs, type PairedInput } from './paired-inputs';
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
  const [search, setSearch] = useState('');
  const sought = useDeferredValue(search);
  const { wording } = props;
  const paired = useMemo(() => pairInputs(proposed?.inputs ?? [], reference?.inputs ?? []), [proposed, reference]);
  const searches = sought !== '';
  const texts = useMemo(
    () => (searches ? paired.map((input) => plain(inWords(input, wording))) : []),
    [paired, wording, searches],
  );
  const { parts, found } = useMemo(() => {
    const matches = plainMatcher(sought);
    const kept = searches ? paired.filter((_, i) => matches(texts[i] ?? '')) : paired;
    const openings = proposed?.building ? undefined : openingsOf(paired);
    const titles = new Map<string, string>();
    const titleOf = (element: string): string => {
      // A unit that each block has is named `system/block`.
      const section = wording.sectionOf(element.split('/')[0] ?? '') ?? openings?.get(element) ?? element;
      const name = plurals[section] ?? wording.field(section);
      return name === section ? words.others : name;
    };
    for (const { element } of kept) if (!titles.has(element)) titles.set(element, titleOf(element));
    return { parts: groupedBy(kept, ({ element }) => titles.get(element) ?? ''), found: kept.length };
  }, [paired, texts, sought, wording]);
  if (!proposed) return null;

  const filter = (
    <Checkbox
      label={words.onlyDifferences}
      checked={onlyDifferences}
      onChange={({ target }) => setOnlyDifferences(target.checked)}
    />
  );
  return (
    <Section title={reference ? words.inputs : words.inputsAlone} lead={words.inputsLead} actions={reference && filter}>
      <SearchBox label={words.searchInputs} value={search} found={found} of={paired.length} onChange={setSearch} />
      <div>
        {[...parts].map(([title, inputs]) => {
          const differing = inputs.filter(differs);
          const shown = onlyDifferences && reference ? differing : inputs;
          const count = reference ? words.differing(differing.length, inputs.length) : words.values(inputs.length);
          return (
            shown.length > 0 && (
              <Part
                key={title}
                title={title}
                count={count}
                inputs={shown}
                compared={!!reference}
                large={!!proposed.building}
                {...props}
              />
            )
          );
        })}
      </div>
    </Section>
  );
}

function inWords({ element, field, proposed, reference }: PairedInput, wording: Wording): string {
  const values = [proposed, reference].flatMap((input) =>
    input ? [typeof input.value === 'string' ? wording.value(input.value, field) : '', input.clause ?? ''] : [],
  );
  return [element, wording.element(element), wording.field(field), ...values].join(' ');
}

interface PartProps extends Props {
  readonly title: string;
  readonly count: string;
  readonly inputs: readonly PairedInput[];
  readonly compared: boolean;
  readonly large: boolean;
}

/** A design has thousands of values, so a part's are drawn only once it is opened. */
function Part({ id, title, count, inputs, compared, large, grades, wording }: PartProps): ReactNode {
  const words = useTexts(RESULTS);
  const [opened, setOpened] = useState(false);
  const [page, setPage] = useState(0);
  const byElement = groupedBy(opened ? inputs : [], ({ element }) => element);
  const elements = [...byElement.keys()];
  const { rows, ...paging } = pageOf(elements, page);
  const nameOf = (element: string): string => {
    const name = wording.element(element);
    // A building's worksheets name what the code adds by its id.
    if (large) return name;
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
          {rows.map((element) => (
            <tbody key={element}>
              <tr className="group">
                <th scope="rowgroup" colSpan={compared ? 3 : 2}>
                  {nameOf(element)} {wording.isElement(element) && <DiscussLink id={id} pin={{ element }} />}
                  <span className="aside">{flagsOf(element).join(' · ')}</span>
                </th>
              </tr>
              {byElement.get(element)?.map((input) => (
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
      <Pages {...paging} onChange={setPage} />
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
