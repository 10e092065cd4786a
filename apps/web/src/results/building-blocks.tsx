import type { BlockResult } from '@lintel/codes';
import { Anchor, Button, Group, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { valueAt, type Json } from '../editor/json';
import { factsOf, objectsIn } from '../picture/block-facts';
import { Picture } from '../picture/picture';
import { PICTURE } from '../picture/picture.texts';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { BUILDING_RESULTS } from './building.texts';
import { DataTable } from './data-table';
import { DiscussLink } from './links';
import type { Wording } from './wording';

interface Props {
  readonly id: string;
  readonly design: unknown;
  /** Neither is there on a path that simulates nothing. */
  readonly proposed: readonly BlockResult[] | undefined;
  readonly reference: readonly BlockResult[] | undefined;
  readonly wording: Wording;
}

const unmetOf = (block: BlockResult | undefined): number =>
  (block?.unmetHeatingHours ?? 0) + (block?.unmetCoolingHours ?? 0);

export function BuildingBlocks({ id, design, proposed, reference, wording }: Props): ReactNode {
  const [words, picture] = [useTexts(BUILDING_RESULTS), useTexts(PICTURE)];
  const [selected, setSelected] = useState<string>();
  const marked = useMemo(() => new Set(selected === undefined ? [] : [selected]), [selected]);
  const blocks = valueAt(design as Json, ['blocks']);
  const [own, other] = [proposed, reference].map((list) => new Map(list?.map((block) => [block.id, block])));
  const { number } = wording.format;
  const figures = [
    ['peakHeatingKw', words.peakHeating, 'kW', 1],
    ['peakCoolingKw', words.peakCooling, 'kW', 1],
    ['outdoorAirLps', words.outdoorAir, 'L/s', 0],
    ['unmetHeatingHours', words.unmetHeating, 'h', 0],
    ['unmetCoolingHours', words.unmetCooling, 'h', 0],
  ] as const;
  const shown = proposed ? figures : [];
  const rows = objectsIn(blocks)
    .map(factsOf)
    .filter((block) => selected === undefined || block.id === selected)
    .sort((a, b) => unmetOf(own?.get(b.id)) - unmetOf(own?.get(a.id)))
    .map((block) => {
      const models = [own?.get(block.id), other?.get(block.id)].filter((model) => model !== undefined);
      return [
        `${block.label ?? block.id}\n${picture.storey(block.storey)}\n${block.use ? wording.value(block.use) : picture.noUse}`,
        [block.system, ...(models[1] ? [models[1].system] : [])]
          .map((system) => (system ? wording.shortName(system.split('/')[0] ?? system) : picture.noSystem))
          .join('\n'),
        (block.multiplier > 1 ? `${block.multiplier} × ` : '') + number(block.areaM2, 0),
        ...shown.map(([key, , , places]) => models.map((model) => number(model[key], places)).join('\n')),
      ];
    });
  return (
    <Section title={words.blocks} lead={proposed && `${words.blocksLead} ${reference ? words.referenceBelow : ''}`}>
      <Picture blocks={blocks} results={proposed} marked={marked} onSelect={setSelected} />
      {selected !== undefined && (
        <Group gap="sm">
          <Text size="sm" fw={600}>
            {wording.shortName(selected)}
          </Text>
          <Anchor
            component={Link}
            size="xs"
            underline="always"
            href={`/submissions/${id}/design?element=${encodeURIComponent(selected)}`}
          >
            {words.inDesign}
          </Anchor>
          <DiscussLink id={id} pin={{ element: selected }} />
          <Button variant="default" size="xs" onClick={() => setSelected(undefined)}>
            {words.allBlocks}
          </Button>
        </Group>
      )}
      <DataTable
        title={words.blocks}
        columns={[
          { title: picture.block },
          { title: picture.system },
          { title: words.area, unit: 'm²', numeric: true },
          ...shown.map(([, title, unit]) => ({ title, unit, numeric: true })),
        ]}
        rows={rows}
      />
    </Section>
  );
}
