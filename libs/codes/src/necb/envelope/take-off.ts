import { envelopeOf, opaqueAreaM2, uValueOf } from '@lintel/design';
import type { Assembly, Block, Building, EnvelopeSurface, Opening, OpeningType } from '@lintel/design';
import { byId, sumOf } from '../../collections';
import type { Glazed } from './rules';

/** An unheated enclosure counts as one pane of glass (3.1.1.7.(5)). */
const ENCLOSURE_RSI = 1 / 6.25;

export type Enveloped = Pick<Building, 'assemblies' | 'openingTypes' | 'envelope'> & {
  readonly blocks: readonly Block[];
};

/** Areas are of all the copies of the block. */
export interface Piece extends EnvelopeSurface {
  readonly assembly: Assembly | undefined;
  readonly uValue: number | undefined;
  readonly existing: boolean;
  /** It counts towards the gross wall or roof. */
  readonly aboveGrade: boolean;
  readonly enclosureRsi: number;
  readonly grossM2: number;
  readonly opaqueM2: number;
  readonly holes: readonly Hole[];
}

export interface Hole {
  readonly opening: Opening;
  readonly type: OpeningType | undefined;
  readonly kind: Glazed;
  readonly areaM2: number;
  readonly enclosureRsi: number;
}

/** The envelope's surfaces with their assemblies, products and areas. */
export function takeOff(building: Enveloped): Piece[] {
  const assemblies = byId(building.assemblies);
  const types = byId(building.openingTypes);
  const parts = envelopeOf(building);
  // Note A-3.1.1.7.(5): attics and crawl spaces are vented, unless the design says otherwise.
  const vented = new Set(parts.filter(({ role }) => role !== 'wall').map(unheatedBeyond));
  return parts.map((part) => {
    const { surface, listedIn, encloses, role, exposure } = part;
    // Where nothing solid stands, the assembly that is named insulates nothing.
    const assembly = surface.open ? undefined : assemblies.get(surface.assembly);
    const enclosed = exposure === 'unconditioned' && (surface.enclosed ?? !vented.has(unheatedBeyond(part)));
    const enclosureRsi = enclosed ? ENCLOSURE_RSI : 0;
    return {
      ...part,
      assembly,
      uValue: assembly && uValueOf(assembly, surface),
      existing: surface.existing || encloses.existing,
      aboveGrade: exposure === 'outdoors' || (exposure === 'unconditioned' && encloses.storey >= 1),
      enclosureRsi,
      grossM2: listedIn.multiplier * surface.areaM2,
      opaqueM2: listedIn.multiplier * opaqueAreaM2(surface),
      holes: surface.openings.map((opening) => {
        const type = types.get(opening.type);
        const kind = role === 'roof' && (opening.kind === 'window' || type?.shgc) ? 'skylight' : opening.kind;
        return { opening, type, kind, areaM2: listedIn.multiplier * opening.areaM2, enclosureRsi };
      }),
    };
  });
}

function unheatedBeyond({ surface, listedIn, encloses }: EnvelopeSurface): string | undefined {
  return listedIn === encloses ? surface.block : listedIn.id;
}

/** 3.1.1.6.(4)(b) averages an addition with all of the existing building, never with the few parts that it touches. */
export function averaged(pieces: readonly Piece[], { addition }: Building['building']): readonly Piece[] {
  return addition === 'with-existing' ? pieces : pieces.filter(({ existing }) => !existing);
}

export function sheltered(uValue: number, { enclosureRsi }: Pick<Piece, 'enclosureRsi'>): number {
  return 1 / (1 / uValue + enclosureRsi);
}

/** Whether an opening counts towards the FDWR in a wall, or the skylight ratio in a roof. Glazing always does. */
export function isCounted({ kind, type }: Hole, role: Piece['role']): boolean {
  return role === 'roof' ? kind === 'skylight' : kind !== 'door' || type?.product !== 'hatch' || Boolean(type.shgc);
}

export function countedM2({ holes, role }: Piece): number {
  return sumOf(holes, (hole) => (isCounted(hole, role) ? hole.areaM2 : 0));
}

export interface Ratio {
  readonly grossM2: number;
  readonly openingsM2: number;
  readonly share: number;
}

export function ratioOf(pieces: readonly Piece[], role: 'wall' | 'roof'): Ratio {
  const hosts = pieces.filter((piece) => piece.aboveGrade && piece.role === role);
  const [grossM2, openingsM2] = [sumOf(hosts, (piece) => piece.grossM2), sumOf(hosts, countedM2)];
  return { grossM2, openingsM2, share: grossM2 > 0 ? openingsM2 / grossM2 : 0 };
}

/** ΣU·A in W/K, or undefined while a U-value is missing. */
export function conductanceWK(pieces: readonly Piece[]): number | undefined {
  const total = sumOf(
    pieces,
    (piece) =>
      (piece.opaqueM2 > 0 ? piece.opaqueM2 * sheltered(piece.uValue ?? NaN, piece) : 0) +
      sumOf(piece.holes, (hole) => hole.areaM2 * sheltered(hole.type?.uValue ?? NaN, hole)),
  );
  return Number.isNaN(total) ? undefined : total;
}
