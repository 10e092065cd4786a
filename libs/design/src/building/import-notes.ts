import type { Notice } from '../notice';
import type { Block, Space } from './blocks';
import type { Building } from './building';
import { envelopeOf } from './geometry';

const MAX_NAMED = 5;
const GAP = 'gbxml-lacks-';

type Named = { readonly id: string };

/** What a design still needs from its designer, of the things that an import may not bring. */
export function gapsOf(building: Building): Notice[] {
  const blocks = building.blocks.filter(({ conditioning }) => conditioning === 'conditioned');
  const spaces = blocks.flatMap((block) => block.spaces);
  const envelope = envelopeOf(building).map(({ surface }) => surface);
  const assemblies = new Set(envelope.map(({ assembly }) => assembly));
  const types = new Set(envelope.flatMap(({ openings }) => openings.map(({ type }) => type)));
  const lacking: Record<string, readonly Named[]> = {
    hvac: blocks.filter(({ hvac }) => !hvac.system && !hvac.ventilation && !hvac.baseboards),
    'u-values': building.assemblies.filter(({ id, uValue, layers }) => assemblies.has(id) && !uValue && !layers),
    'opening-ratings': building.openingTypes.filter(
      ({ id, uValue, shgc }) => types.has(id) && (uValue === undefined || shgc === undefined),
    ),
    uses: spaces.filter(({ type, buildingType }) => !type && !buildingType),
    lighting: spaces.filter(({ lighting }) => lighting.densityWPerM2 === undefined && !lighting.luminaires),
    'outdoor-air': spaces.filter(({ outdoorAir }) => !outdoorAir),
  };
  const listed = Object.entries(lacking)
    .filter(([, { length }]) => length > 0)
    .map(([what, all]) => {
      const ids = [...all.slice(0, MAX_NAMED).map(({ id }) => id), ...(all.length > MAX_NAMED ? ['…'] : [])];
      return { code: GAP + what, figures: { count: all.length, ids: ids.join(', ') } };
    });
  return [...listed, ...(building.serviceWater.length > 0 ? [] : [{ code: `${GAP}service-water`, figures: {} }])];
}

/** The importer's notes, less those that the designer has since dealt with. These are what a run warns of. */
export function standingImportNotes(building: Building): Notice[] {
  const notes = building.origin?.notes ?? [];
  const listed = new Set(notes.map(({ code }) => code));
  const gaps = notes.length > 0 ? gapsOf(building).filter(({ code }) => listed.has(code)) : [];
  return [...gaps, ...notes.filter((note) => stands(note, building))];
}

function stands({ code, figures }: Notice, { site, building, blocks }: Building): boolean {
  switch (code) {
    // A run refuses an unknown place by itself, and the picture has no part in a result.
    case 'gbxml-location-unknown':
    case 'gbxml-not-drawn':
      return false;
    case 'gbxml-location-nearest':
      return site.location === figures.place;
    case 'gbxml-building-type':
      return building.type === figures.type;
    case 'gbxml-shades':
      return !building.detailedShading && !blocks.some(isShaded);
    default:
      return !code.startsWith(GAP);
  }
}

function isShaded({ surfaces }: Block): boolean {
  return surfaces.some(({ obstructionDeg, openings }) => obstructionDeg || openings.some(({ shading }) => shading));
}

/** Every space and every cavity of a plenum, heated or not, as a drawing program counts them. */
export function spaceTotals({ blocks }: Building): { floorAreaM2: number; spaces: number } {
  const totals = { floorAreaM2: 0, spaces: 0 };
  for (const { multiplier, spaces, cavities = [] } of blocks) {
    const all: readonly Pick<Space, 'areaM2'>[] = [...spaces, ...cavities];
    totals.spaces += all.length;
    for (const { areaM2 } of all) totals.floorAreaM2 += multiplier * areaM2;
  }
  return totals;
}
