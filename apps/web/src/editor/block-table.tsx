import { QUANTITIES } from '@lintel/design';
import { Anchor, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { factsOf } from '../picture/block-facts';
import { PICTURE } from '../picture/picture.texts';
import { useFormat } from '../shared/language';
import { matcher } from '../shared/matching';
import { pageOf, Pages, SearchBox } from '../shared/searching';
import { Tag } from '../shared/tag';
import { BLOCKS } from './blocks.texts';
import { BulkEdit } from './bulk-edit';
import { EDITOR } from './editor.texts';
import { useForm } from './form-context';
import { idOf, type Json } from './json';
import { choiceName } from './names';
import { measureOf } from './units';
import '../results/results.css';

export interface Listing {
  readonly search: string;
  readonly page: number;
  /** By id. */
  readonly chosen: ReadonlySet<string>;
  /** The key of the field that the blocks were chosen for lacking. */
  readonly gap?: string;
}

interface Props {
  readonly blocks: Json[];
  readonly listing: Listing;
  readonly onListing: (listing: Listing) => void;
  readonly onChange: (blocks: Json[]) => void;
}

export function BlockTable({ blocks, listing, onListing, onChange }: Props): ReactNode {
  const { language, system, problems, readOnly, goTo } = useForm();
  const [words, picture, { number }] = [BLOCKS[language], PICTURE[language], useFormat()];
  const area = measureOf(QUANTITIES.m2, system, language);
  const { search, chosen } = listing;
  const faulty = new Set(problems.flatMap(({ path = [] }) => (path[0] === 'blocks' ? [path[1]] : [])));
  const matches = matcher(search);
  const found = blocks
    .map((block, index) => {
      const facts = factsOf(block);
      const use = facts.use ? choiceName(facts.use, language, true) : picture.noUse;
      return { ...facts, index, use, system: facts.system ?? picture.noSystem };
    })
    .filter((row) => {
      const fault = faulty.has(row.index) ? EDITOR[language].hasProblems : '';
      return matches([row.id, row.label, row.use, row.system, picture.storey(row.storey), fault].join(' '));
    });
  const { rows, ...paging } = pageOf(found, listing.page);
  const choose = (ids: readonly string[], on: boolean): void => {
    const next = new Set(chosen);
    for (const id of ids) next[on ? 'add' : 'delete'](id);
    onListing({ ...listing, chosen: next });
  };
  const isChosen = (block: Json): boolean => chosen.has(idOf(block) ?? '');

  return (
    <Stack gap="sm">
      <SearchBox
        label={words.search}
        value={search}
        found={found.length}
        of={blocks.length}
        onChange={(text) => onListing({ ...listing, search: text, page: 0 })}
      />
      <div className="editor-table">
        <table className="figures editor-blocks">
          <thead>
            <tr>
              {!readOnly && (
                <th scope="col">
                  <input
                    type="checkbox"
                    aria-label={words.chooseAll(found.length)}
                    title={words.chooseAll(found.length)}
                    checked={found.length > 0 && found.every(({ id }) => chosen.has(id))}
                    onChange={({ target }) =>
                      choose(target.checked ? found.map(({ id }) => id) : [...chosen], target.checked)
                    }
                  />
                </th>
              )}
              {[picture.block, picture.use, picture.system].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
              {[words.storey, `${words.area} (${area.unit})`].map((title) => (
                <th key={title} scope="col" className="number">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.index}>
                {!readOnly && (
                  <td>
                    <input
                      type="checkbox"
                      aria-label={words.choose(row.id)}
                      checked={chosen.has(row.id)}
                      onChange={({ target }) => choose([row.id], target.checked)}
                    />
                  </td>
                )}
                <th scope="row">
                  <Anchor
                    component="button"
                    type="button"
                    inherit
                    ta="left"
                    onClick={() => goTo(['blocks', row.index])}
                  >
                    {row.label || row.id || row.index + 1}
                  </Anchor>{' '}
                  {faulty.has(row.index) && <Tag tone="bad">{EDITOR[language].hasProblems}</Tag>}
                </th>
                <td>{row.use}</td>
                <td>{row.system}</td>
                <td className="number">{number(row.storey)}</td>
                <td className="number">
                  {row.multiplier > 1 && `${row.multiplier} × `}
                  {number(area.shown(row.areaM2), 0)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pages {...paging} onChange={(page) => onListing({ ...listing, page })} />
      {!readOnly && blocks.some(isChosen) && (
        <BulkEdit key={listing.gap} gap={listing.gap} blocks={blocks} isChosen={isChosen} onChange={onChange} />
      )}
      {!readOnly && !blocks.some(isChosen) && <span className="aside">{words.chooseHint}</span>}
    </Stack>
  );
}
