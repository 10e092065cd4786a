import type { Assembly, OpeningType, Surface } from '@lintel/design';
import type { ModelledBuilding } from '../../building';
import { byClause } from '../../explain';
import { freshIds } from '../../fresh-ids';
import { takeOff, type Piece } from '../../necb/envelope/take-off';
import { constructionOf, layersFor } from './constructions';
import { fenestrationRatio, hasManySkylights, MOST_FWR, type Prescribed } from './prescribed';

/** What stands for "medium weight" (4.3.6.): the default of a design. */
export const MEDIUM_CONTENTS_KJ = 30;

const CLAUSES = { wall: '1.', roof: '2.', floor: '3.' };

/** Makes the assemblies and products that one envelope needs, each once. */
class Variants {
  readonly assemblies = new Map<string, Assembly>();
  readonly types = new Map<string, OpeningType>();
  private readonly fresh: (stem: string) => string;

  constructor(
    private readonly building: ModelledBuilding,
    private readonly prefix: string,
  ) {
    this.fresh = freshIds(building);
  }

  assembly({ assembly }: Piece, clause: string, changes: Partial<Assembly>): string {
    return this.of(this.assemblies, assembly ?? { id: 'assembly', embeddedHeating: false }, clause, changes);
  }

  of<Part extends { id: string }>(made: Map<string, Part>, part: Part, clause: string, changes: Partial<Part>): string {
    const key = `${part.id} ${JSON.stringify(changes)}`;
    const variant =
      made.get(key) ?? byClause(clause, { ...part, id: this.fresh(`${this.prefix}-${part.id}`) }, changes);
    made.set(key, variant);
    return variant.id;
  }

  apply(pieces: readonly Piece[], change: (piece: Piece) => Surface): ModelledBuilding {
    const { building } = this;
    const changed = new Map(pieces.map((piece) => [piece.surface, change(piece)]));
    const blocks = building.blocks.map((block) => ({
      ...block,
      surfaces: block.surfaces.map((surface) => changed.get(surface) ?? surface),
    }));
    const surfaces = blocks.flatMap((block) => block.surfaces);
    const used = new Set(surfaces.flatMap(({ assembly, openings }) => [assembly, ...openings.map(({ type }) => type)]));
    return {
      ...building,
      blocks,
      assemblies: [...building.assemblies, ...this.assemblies.values()].filter(({ id }) => used.has(id)),
      openingTypes: [...building.openingTypes, ...this.types.values()].filter(({ id }) => used.has(id)),
    };
  }
}

/** 4.3.5.: a bare U-value takes the code's layers, and what touches the ground takes the Code's insulation. */
export function withProposedEnvelope(building: ModelledBuilding, prescribed: Prescribed): ModelledBuilding {
  const variants = new Variants(building, 'modelled');
  return variants.apply(takeOff(building), (piece) => {
    const { surface, assembly, role, exposure } = piece;
    if (exposure === 'ground') {
      if (role === 'roof' || piece.existing) return surface;
      const clause = role === 'wall' ? '4.3.5.7.' : '4.3.5.8.';
      const { uValue, insulatedWidthM } = prescribed.buried(piece);
      return byClause(clause, surface, {
        assembly: variants.assembly(piece, clause, { uValue, layers: undefined }),
        insulatedWidthM,
      });
    }
    const sunless = exposure === 'outdoors' && (role === 'floor' || constructionOf(piece) === 'atticRoof');
    const changes = {
      ...(!assembly?.layers && !piece.existing && { layers: layersFor(piece) }),
      ...(sunless && { absorptance: 0 }),
    };
    if (!assembly || Object.keys(changes).length === 0) return surface;
    const clause = `4.3.5.${CLAUSES[role]}`;
    return byClause(clause, surface, { assembly: variants.assembly(piece, clause, changes) });
  });
}

/** 5.3.5. and 5.3.6., from the proposed envelope. */
export function withReferenceEnvelope(proposed: ModelledBuilding, prescribed: Prescribed): ModelledBuilding {
  const pieces = takeOff(proposed);
  const manySkylights = hasManySkylights(pieces);
  const shrink = Math.min(1, MOST_FWR / fenestrationRatio(pieces));
  const variants = new Variants(proposed, 'reference');
  const rebuilt = variants.apply(pieces, (piece) => {
    const { surface, role, existing } = piece;
    if (piece.exposure === 'ground') return surface;
    const openings = piece.holes.map((hole) => {
      const { kind, type } = hole;
      if (kind === 'door') return hole.opening;
      const clause = kind === 'window' ? '5.3.5.5.' : '5.3.5.6.';
      const uValue = prescribed.glazing(hole, piece, manySkylights);
      const shrinks = !existing && shrink < 1 && (kind === 'window' || manySkylights);
      return byClause(clause, hole.opening, {
        shading: undefined,
        ...(type && uValue !== undefined && { type: variants.of(variants.types, type, clause, { uValue }) }),
        ...(shrinks && { areaM2: shrink * hole.opening.areaM2, outline: undefined }),
      });
    });
    // A wall that is all glass gains an opaque part when its windows shrink.
    const opaqueM2 = piece.opaqueM2 || Number(shrink < 1);
    const uValue = prescribed.opaque({ ...piece, opaqueM2 }) ?? piece.uValue;
    if (existing || uValue === undefined) return { ...surface, openings };
    const clause = `5.3.5.${CLAUSES[role]}`;
    return byClause(
      clause,
      { ...surface, openings },
      { assembly: variants.assembly(piece, clause, { uValue, layers: layersFor(piece) }) },
    );
  });
  const blocks = rebuilt.blocks.map((block) => byClause('5.3.6.', block, { contentsKjPerM2K: MEDIUM_CONTENTS_KJ }));
  return { ...rebuilt, blocks };
}
