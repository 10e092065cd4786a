import { BULK_FIELDS, withBulkValue } from './bulk';
import { idOf, isObject, valueAt, type Json, type JsonObject } from './json';

export interface Gap {
  readonly name: 'use' | 'lighting' | 'outdoorAir' | 'hvac' | 'surfaces';
  /** The `BulkField` that fills it. */
  readonly key: string;
  readonly blocks: readonly string[];
}

const OF_SPACES: Readonly<Record<string, Gap['name']>> = {
  'spaces.type': 'use',
  'spaces.lighting.densityWPerM2': 'lighting',
  'spaces.outdoorAir.lpsPerM2': 'outdoorAir',
};

const isServed = (block: JsonObject): boolean => (block.conditioning ?? 'conditioned') === 'conditioned';
const hasNoHvac = (block: JsonObject): boolean =>
  ['system', 'ventilation', 'baseboards', 'roughIn'].every((name) => !valueAt(block, ['hvac', name]));

/** What a check will ask of the blocks. A space without a type takes the building's, which is a doubt only if `imported`. */
export function gapsOf(entries: readonly Json[], imported: boolean): Gap[] {
  const blocks = entries.filter(isObject);
  return BULK_FIELDS.flatMap((field): Gap[] => {
    const { key, reaches } = field;
    const name = reaches ? 'surfaces' : key === 'hvac.system' ? 'hvac' : OF_SPACES[key];
    if (!name || (name === 'use' && !imported)) return [];
    const lacking = blocks
      .filter((block) => (name === 'surfaces' ? block.conditioning !== 'unconditioned' : isServed(block)))
      .filter((block) => (name === 'hvac' ? hasNoHvac(block) : withBulkValue(block, field, '', true) !== block));
    return lacking.length > 0 ? [{ name, key, blocks: lacking.map((block) => idOf(block) ?? '') }] : [];
  });
}
