import { objectsIn } from '../picture/block-facts';
import { BULK_FIELDS, withBulkValue } from './bulk';
import { idOf, isObject, valueAt, type Json, type JsonObject } from './json';

export interface Gap {
  readonly name: 'lighting' | 'outdoorAir' | 'hvac' | 'surfaces';
  /** The `BulkField` that fills it. */
  readonly key: string;
  readonly blocks: readonly string[];
}

const isServed = (block: JsonObject): boolean => (block.conditioning ?? 'conditioned') === 'conditioned';
const spaceLacks =
  (...path: string[]) =>
  (block: JsonObject): boolean =>
    isServed(block) && objectsIn(block.spaces).some((space) => valueAt(space, path) === undefined);
const hasNoHvac = (block: JsonObject): boolean =>
  isServed(block) &&
  ['system', 'ventilation', 'baseboards'].every((name) => valueAt(block, ['hvac', name]) === undefined);

/** What a check will ask of the blocks, and an import or a new block usually leaves out. */
export function gapsOf(entries: readonly Json[]): Gap[] {
  const blocks = entries.filter(isObject);
  const gap = (name: Gap['name'], key: string, lacks: (block: JsonObject) => boolean): Gap => ({
    name,
    key,
    blocks: blocks.filter(lacks).map((block) => idOf(block) ?? ''),
  });
  return [
    gap('lighting', 'spaces.lighting.densityWPerM2', spaceLacks('lighting', 'densityWPerM2')),
    gap('outdoorAir', 'spaces.outdoorAir.lpsPerM2', spaceLacks('outdoorAir')),
    gap('hvac', 'hvac.system', hasNoHvac),
    ...BULK_FIELDS.filter(({ reaches }) => reaches).map((field) =>
      gap(
        'surfaces',
        field.key,
        (block) => block.conditioning !== 'unconditioned' && withBulkValue(block, field, '', true) !== block,
      ),
    ),
  ].filter((each) => each.blocks.length > 0);
}
