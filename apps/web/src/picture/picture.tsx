import type { BlockResult } from '@lintel/codes';
import { COMPASS } from '@lintel/design';
import { reportTerm } from '@lintel/messages';
import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { Json } from '../editor/json';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { factsOf, objectsIn, type BlockFacts } from './block-facts';
import { PICTURE, VIEWS } from './picture.texts';
import { project, sceneOf } from './scene';
import './picture.css';

// Okabe and Ito's colours, which most colour-blind people tell apart, lightened for the outlines to show.
const COLOURS = ['#8fcdf0', '#f0c05a', '#66c5ab', '#e0afca', '#f4ec7b', '#e69e66', '#66aad1'];
const OTHER = '#d5dade';
const UNMET_COLOURS = ['#e3eef3', '#f4dd8b', '#d9644a'];
/** NECB 2011, 8.4.1.2.(3) and (4). */
const UNMET_HOURS = 100;

type Fact = 'use' | 'system' | 'unmet';

interface Props {
  /** The design's, as written. */
  readonly blocks: Json | undefined;
  readonly results?: readonly BlockResult[];
  readonly marked: ReadonlySet<string>;
  readonly onSelect: (id: string) => void;
}

export function Picture({ blocks, results, marked, onSelect }: Props): ReactNode {
  const [words, views, { number }, { language }] = [useTexts(PICTURE), useTexts(VIEWS), useFormat(), useLanguage()];
  const [view, setView] = useState(3);
  const [chosenFact, setFact] = useState<Fact>('use');
  const [upTo, setUpTo] = useState('');
  const fact = chosenFact === 'unmet' && !results ? 'use' : chosenFact;
  const all = useMemo(() => objectsIn(blocks).map(factsOf), [blocks]);
  const scene = useMemo(() => sceneOf(blocks), [blocks]);
  const { shapes, viewBox } = useMemo(
    () =>
      project(
        scene.solids.filter(({ block }) => upTo === '' || block.storey <= Number(upTo)),
        45 * view,
      ),
    [scene, view, upTo],
  );

  const { legend, entryOf } = useMemo(() => {
    const unmet = new Map(results?.map((each) => [each.id, Math.max(each.unmetHeatingHours, each.unmetCoolingHours)]));
    const bands = [words.noUnmet, words.someUnmet(UNMET_HOURS), words.manyUnmet(UNMET_HOURS)];
    const nameOf = ({ id, use, system }: BlockFacts): string => {
      if (fact === 'use') return use ? reportTerm('value', use, language, true) : words.noUse;
      if (fact === 'system') return system ?? words.noSystem;
      const hours = unmet.get(id);
      return hours === undefined ? words.noResult : (bands[hours > UNMET_HOURS ? 2 : hours > 0 ? 1 : 0] ?? '');
    };
    const counts = new Map<string, number>();
    for (const name of all.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
    const entries = [...counts]
      .sort((a, b) => b[1] - a[1])
      .map(([name, count], i) => ({
        name,
        count,
        colour: (fact === 'unmet' ? UNMET_COLOURS[bands.indexOf(name)] : COLOURS[i]) ?? OTHER,
      }));
    const byName = new Map(entries.map((entry) => [entry.name, entry]));
    const rest = entries.slice(COLOURS.length).reduce((sum, { count }) => sum + count, 0);
    return {
      legend: [
        ...entries.slice(0, COLOURS.length),
        ...(rest > 0 ? [{ name: words.others, count: rest, colour: OTHER }] : []),
      ],
      entryOf: (block: BlockFacts) => byName.get(nameOf(block)),
    };
  }, [all, results, fact, language]);

  const drawing = useMemo(
    () =>
      shapes.map(({ block, path, openings, shade }, i) => (
        <g key={i} data-block={block.id} className={marked.has(block.id) ? 'marked' : undefined}>
          <title>{`${block.label ?? block.id} · ${entryOf(block)?.name}`}</title>
          <path d={path} fill={`color-mix(in srgb, ${entryOf(block)?.colour}, #24323d ${Math.round(28 * shade)}%)`} />
          {openings && <path d={openings} className="glass" />}
        </g>
      )),
    [shapes, entryOf, marked],
  );
  if (scene.solids.length === 0) return null;

  const storeys = [...new Set(all.map(({ storey }) => storey))].sort((a, b) => a - b);
  const seenFrom = views[COMPASS[view] ?? 'SE'];
  const undrawn = all.length - new Set(scene.solids.map(({ block }) => block.id)).size;
  const areaM2 = all.reduce((sum, block) => sum + block.multiplier * block.areaM2, 0);
  const facts: Fact[] = results ? ['use', 'system', 'unmet'] : ['use', 'system'];
  return (
    <figure className="picture">
      <svg
        viewBox={viewBox}
        role="img"
        aria-label={words.described(seenFrom, all.length, number(areaM2, 0))}
        onClick={({ target }) => {
          const id = (target as Element).closest('g')?.dataset.block;
          if (id !== undefined) onSelect(id);
        }}
      >
        {drawing}
      </svg>
      <Stack gap="xs">
        <NativeSelect
          size="xs"
          label={words.colourBy}
          value={fact}
          data={facts.map((value) => ({ value, label: words[value] }))}
          onChange={({ target }) => setFact(target.value as Fact)}
        />
        <ul aria-label={words.legend}>
          {legend.map(({ name, count, colour }) => (
            <li key={name}>
              <span style={{ background: colour }} />
              {name} ({count})
            </li>
          ))}
        </ul>
        {storeys.length > 1 && (
          <NativeSelect
            size="xs"
            label={words.upTo}
            value={upTo}
            data={[
              { value: '', label: words.roof },
              ...storeys.map((each) => ({ value: `${each}`, label: words.storey(each) })),
            ]}
            onChange={({ target }) => setUpTo(target.value)}
          />
        )}
        <Group gap={4}>
          <Button variant="default" size="compact-xs" onClick={() => setView((view + 7) % 8)}>
            {words.turnLeft}
          </Button>
          <Button variant="default" size="compact-xs" onClick={() => setView((view + 1) % 8)}>
            {words.turnRight}
          </Button>
        </Group>
      </Stack>
      <Text component="figcaption" size="xs" c="dimmed" aria-live="polite">
        {words.seenFrom(seenFrom)} {scene.schematic && words.schematic} {undrawn > 0 && words.undrawn(undrawn)}
      </Text>
    </figure>
  );
}
