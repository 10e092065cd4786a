import {
  filmsRsi,
  type Assembly,
  type AssemblyLayer,
  type Opening,
  type OpeningType,
  type Surface,
} from '@lintel/design';
import { DEFAULT_ABSORPTANCE, type ModelledBuilding } from '../../building';
import { byId, sumOf } from '../../collections';
import { byClause, madeByClause } from '../../explain';
import { freshIds } from '../../fresh-ids';
import { opaqueLimit, openingLimit } from './limits';
import { allowedM2, spreadOpenings } from './opening-areas';
import { LIGHTWEIGHT_KJ, referenceLayers } from './reference-layers';
import type { EnvelopeRules } from './rules';
import { averaged, countedM2, isCounted, takeOff, type Hole, type Piece } from './take-off';

/** The code gives none. It serves only a reference whose design has no glazing to copy. */
export const FALLBACK_SHGC = 0.4;

export interface ReferenceOptions {
  /** Skylights rise to their limit too, and do not only fall to it. */
  readonly fullSkylights?: boolean;
  /** What a floor may store. Left out, a floor on the ground keeps its mass. */
  readonly lightSlab?: Required<Pick<AssemblyLayer, 'rsi' | 'heatCapacityKjPerM2K'>>;
}

/** The building with its new envelope at the prescriptive level. */
export function withReferenceEnvelope(
  building: ModelledBuilding,
  rules: EnvelopeRules,
  options: ReferenceOptions = {},
): ModelledBuilding {
  return new ReferenceEnvelope(building, rules, options).build();
}

export function meanShgc(pieces: readonly Piece[]): number | undefined {
  const glazed = pieces.flatMap(({ holes }) => holes).filter(({ kind, type }) => kind !== 'door' && type?.shgc);
  const areaM2 = sumOf(glazed, (hole) => hole.areaM2);
  return areaM2 > 0 ? sumOf(glazed, (hole) => hole.areaM2 * (hole.type?.shgc ?? 0)) / areaM2 : undefined;
}

class ReferenceEnvelope {
  private readonly pieces: Piece[];
  private readonly fresh: (stem: string) => string;
  private readonly assemblies = new Map<string, Assembly>();
  private readonly types = new Map<string, OpeningType>();
  private readonly areas: Map<Piece, number>;
  private readonly shgc: Record<'wall' | 'roof', number>;

  constructor(
    private readonly building: ModelledBuilding,
    private readonly rules: EnvelopeRules,
    private readonly options: ReferenceOptions,
  ) {
    const pieces = takeOff(building);
    const hosts = (role: string): Piece[] =>
      pieces.filter((piece) => !piece.existing && piece.aboveGrade && piece.role === role);
    const [walls, roofs] = [hosts('wall'), hosts('roof')];
    const together = averaged(pieces, building.building);
    const skylightsM2 = Math.min(
      allowedM2(together, 'roof', rules.skylightShare),
      options.fullSkylights ? Infinity : sumOf(roofs, countedM2),
    );
    const shgc = meanShgc(pieces) ?? FALLBACK_SHGC;
    this.pieces = pieces;
    this.fresh = freshIds(building);
    this.shgc = { wall: meanShgc(walls) ?? shgc, roof: meanShgc(roofs) ?? shgc };
    this.areas = new Map([
      ...spreadOpenings(walls, allowedM2(together, 'wall', rules.fdwr)),
      ...spreadOpenings(roofs, skylightsM2),
    ]);
  }

  build(): ModelledBuilding {
    const { building } = this;
    const changed = new Map(this.pieces.filter(({ existing }) => !existing).map((piece) => [piece.surface, piece]));
    const given = byId(building.assemblies);
    const blocks = building.blocks.map((block) => ({
      ...block,
      surfaces: block.surfaces.map((surface) => {
        const piece = changed.get(surface);
        if (piece) return this.surfaceOf(piece);
        return block.existing || surface.existing ? surface : this.atticRoof(surface, given.get(surface.assembly));
      }),
    }));
    const surfaces = blocks.flatMap((block) => block.surfaces);
    const used = new Set(surfaces.flatMap(({ assembly, openings }) => [assembly, ...openings.map(({ type }) => type)]));
    return {
      ...building,
      blocks,
      assemblies: [...building.assemblies.filter(({ id }) => used.has(id)), ...this.assemblies.values()],
      openingTypes: [...building.openingTypes.filter(({ id }) => used.has(id)), ...this.types.values()],
    };
  }

  /** The roof of an unheated space is no part of the envelope, but its colour still must not carry over. */
  private atticRoof(surface: Surface, assembly: Assembly | undefined): Surface {
    if (surface.kind !== 'roof' || surface.beyond !== 'outdoors' || assembly?.absorptance === undefined) return surface;
    const clause = this.rules.clauses.roofAbsorptance;
    const id = this.variant(this.assemblies, assembly.id, 'attic', (id) =>
      byClause(clause, { ...assembly, id }, { absorptance: DEFAULT_ABSORPTANCE }),
    );
    return byClause(clause, surface, { assembly: id });
  }

  private surfaceOf(piece: Piece): Surface {
    const { clauses } = this.rules;
    const limit = opaqueLimit(piece, this.rules);
    if (!limit) return piece.surface;
    const { assembly, role, exposure, surface } = piece;
    const key = [role, exposure, limit.uValue].join();
    const id = this.variant(this.assemblies, assembly?.id ?? role, key, (id) => {
      const rated = byClause<Assembly>(
        limit.clause,
        { embeddedHeating: false, ...assembly, id },
        { uValue: limit.uValue, ratedBy: undefined },
      );
      const light = byClause(clauses.mass, rated, {
        layers: this.layersOf(piece, 1 / limit.uValue - filmsRsi(surface)),
      });
      return role === 'roof' && exposure === 'outdoors'
        ? byClause(clauses.roofAbsorptance, light, { absorptance: DEFAULT_ABSORPTANCE })
        : light;
    });
    const built = byClause(
      clauses.prescriptiveLevel,
      { ...surface, openings: this.openingsOf(piece) },
      { assembly: id },
    );
    return limit.reach ? byClause(limit.reach.clause, built, { insulatedWidthM: limit.reach.widthM }) : built;
  }

  /** An assembly without layers is already lightweight to the engine, or a slab against the ground. */
  private layersOf({ assembly, role, exposure }: Piece, rsi: number): AssemblyLayer[] | undefined {
    const slab = role === 'floor' ? this.options.lightSlab : undefined;
    const buried = exposure === 'ground';
    const layers = assembly?.layers ?? (slab && buried ? [slab] : undefined);
    return (
      layers && referenceLayers(layers, rsi, slab?.heatCapacityKjPerM2K ?? (buried ? Infinity : LIGHTWEIGHT_KJ), buried)
    );
  }

  /** Doors shrink with the windows, but do not grow: what a wall gains is glazing. */
  private openingsOf(piece: Piece): Opening[] {
    const { holes, role, surface, listedIn } = piece;
    const { clauses } = this.rules;
    const drawnM2 = countedM2(piece);
    const wantedM2 = this.areas.get(piece) ?? drawnM2;
    const gainM2 = wantedM2 - drawnM2;
    const glazedM2 = sumOf(holes, ({ kind, areaM2 }) => (kind === 'door' ? 0 : areaM2));
    const openings = holes.map((hole) => {
      const typed = byClause(clauses.prescriptiveLevel, hole.opening, { type: this.typeOf(hole) });
      const bare = byClause(clauses.shading, typed, { shading: undefined });
      const factor = gainM2 < 0 ? wantedM2 / drawnM2 : hole.kind === 'door' ? 1 : 1 + gainM2 / glazedM2;
      if (!isCounted(hole, role) || Math.abs(factor - 1) < 1e-9) return bare;
      return byClause(clauses.openingArea, bare, { areaM2: factor * bare.areaM2, outline: undefined });
    });
    if (glazedM2 > 0 || gainM2 < 1e-6) return openings;
    const [kind, shgc] =
      role === 'roof' ? (['skylight', this.shgc.roof] as const) : (['window', this.shgc.wall] as const);
    const { uValue, clause } = this.rules.openings[kind];
    const type = this.variant(this.types, kind, 'added', (id) =>
      byClause<OpeningType>(clause, madeByClause<OpeningType>(clauses.openingArea, { id, shgc, operable: false }), {
        uValue,
      }),
    );
    const added: Opening = {
      id: this.fresh(`${surface.id}-${kind}`),
      kind: 'window',
      type,
      areaM2: gainM2 / listedIn.multiplier,
    };
    return [...openings, madeByClause(clauses.openingArea, added)];
  }

  private typeOf(hole: Hole): string | undefined {
    const { type, kind } = hole;
    const limit = openingLimit(hole, this.rules);
    if (!limit) return type?.id;
    return this.variant(this.types, type?.id ?? kind, limit.clause + limit.uValue, (id) =>
      byClause<OpeningType>(
        limit.clause,
        { operable: false, ...type, id },
        { uValue: limit.uValue, ratedBy: undefined },
      ),
    );
  }

  /** One assembly or product of the design may have several uses, each with its own limit. */
  private variant<Part extends { id: string }>(
    made: Map<string, Part>,
    of: string,
    use: string,
    make: (id: string) => Part,
  ): string {
    const key = `${of} ${use}`;
    const part = made.get(key) ?? make(this.fresh(`reference-${of}`));
    made.set(key, part);
    return part.id;
  }
}
