import type { OpeningDraft, SurfaceDraft } from '@lintel/design';
import type { Journal } from './journal';
import { turned, type Vector } from './polygon';
import type { Products } from './products';
import { COLUMNS, EXPOSURES, type FileOpening, type FileSurface } from './read-surface';
import { LEAST_AREA_M2, type Room } from './rooms';
import { round, sum } from './values';

const MAX_CORNERS = 200;
const MAX_COORDINATE_M = 100_000;
const MAX_DEPTH_M = 50;
/** Beyond this, openings overlap or lie outside their host: it is more than rounding. */
const OVERFILL = 1.01;

export interface Site {
  /** The bearing of the model's Y axis. */
  readonly turnDeg: number;
  /** Its height is that of grade. */
  readonly origin: Vector;
}

export interface Side {
  readonly room: Room;
  readonly block: string;
}

/** Turns a surface of the file into those of the block on its first side. Their ids are still the file's. */
export class SurfaceMaker {
  constructor(
    private readonly site: Site,
    private readonly products: Products,
    private readonly journal: Journal,
  ) {}

  make(surface: FileSurface, near: Side | undefined, far: Side | undefined): SurfaceDraft[] {
    const { type, areaM2, id } = surface;
    if (areaM2 < LEAST_AREA_M2 || COLUMNS.includes(type)) return [];
    const exposure = EXPOSURES.get(type);
    if (!near) {
      this.journal.tally('gbxml-stray-area', id, areaM2);
      return [];
    }
    const openings = this.fitted(surface);
    if (exposure && (!far || far.room === near.room)) return this.outside(surface, exposure, openings);
    if (!far) this.journal.tally('gbxml-one-sided-area', id, areaM2);
    return this.inside(surface, openings, near, far);
  }

  private fitted({ id, areaM2, openings }: FileSurface): FileOpening[] {
    const totalM2 = sum(openings, (each) => each.areaM2);
    if (totalM2 > OVERFILL * areaM2) this.journal.tally('gbxml-overfilled-area', id, totalM2 - areaM2);
    const scale = totalM2 > areaM2 ? areaM2 / totalM2 : 1;
    return openings.map((each) => ({ ...each, areaM2: scale * each.areaM2 })).filter(isSizeable);
  }

  private outside(surface: FileSurface, beyond: 'outdoors' | 'ground', held: readonly FileOpening[]): SurfaceDraft[] {
    const { id = 'surface', label, areaM2, type } = surface;
    const tiltDeg = round(surface.tiltDeg, 1);
    const kind = kindOf(tiltDeg);
    const facing = round((((surface.azimuthDeg + this.site.turnDeg) % 360) + 360) % 360, 1) % 360;
    const common = {
      id,
      label,
      kind,
      assembly: this.products.assemblyOf(surface),
      areaM2,
      ...(tiltDeg % 180 !== 0 && { facing }),
      ...(tiltDeg % 90 !== 0 && { tiltDeg }),
    };
    const openings = held.map((each) => this.opening(each));
    const outline = this.outline(surface.corners);
    if (beyond === 'outdoors') return [{ ...common, openings, outline }];

    const belowM = Math.min(MAX_DEPTH_M, Math.max(0, this.site.origin[2] - surface.lowM));
    const depthM = type === 'SlabOnGrade' && kind !== 'wall' ? undefined : round(belowM, 2);
    // A window in a buried wall opens on a well, so it is outdoors.
    const openM2 = sum(openings, (each) => each.areaM2);
    return [
      { ...common, beyond, areaM2: areaM2 - openM2, depthM, outline },
      { ...common, id: `${id}-well`, areaM2: openM2, openings },
    ].filter(isSizeable);
  }

  private inside(
    surface: FileSurface,
    held: readonly FileOpening[],
    near: Side,
    far: Side | undefined,
  ): SurfaceDraft[] {
    const { id = 'surface', type, tiltDeg, lowM, highM } = surface;
    // The corners of a floor between spaces run either way, so the heights of the spaces decide.
    const otherM = far && far.room.middleM !== near.room.middleM ? far.room.middleM : (lowM + highM) / 2;
    const kind = kindOf(tiltDeg) === 'wall' ? 'wall' : otherM > near.room.middleM ? 'roof' : 'floor';
    const solid = held.filter((each) => each.type !== 'Air');
    const openM2 = type === 'Air' ? surface.areaM2 : sum(held, (each) => (each.type === 'Air' ? each.areaM2 : 0));
    const areaM2 = surface.areaM2 - openM2;
    const assembly = areaM2 < LEAST_AREA_M2 ? undefined : this.products.assemblyOf(surface);
    if (!far || far.block === near.block) {
      // Within one block it only stores heat, on each face that the block has of it.
      const faces: readonly SurfaceDraft['kind'][] = !far ? [kind] : kind === 'wall' ? [kind, kind] : ['floor', 'roof'];
      const massM2 = areaM2 - sum(solid, (each) => each.areaM2);
      const drafts = faces.map((face): SurfaceDraft => ({
        id,
        kind: face,
        beyond: 'adiabatic',
        assembly,
        areaM2: massM2,
      }));
      return drafts.filter(isSizeable);
    }
    const between = { kind, beyond: 'block', block: far.block } as const;
    return [
      { id, ...between, assembly, areaM2, openings: solid.map((each) => this.opening(each)) },
      { id: `${id}-open`, ...between, open: true, areaM2: openM2 },
    ].filter(isSizeable);
  }

  private opening(opening: FileOpening): OpeningDraft {
    const { id = 'opening', type, areaM2, corners } = opening;
    return {
      id,
      ...(type.endsWith('Door') && { kind: 'door' }),
      type: this.products.typeOf(opening),
      areaM2,
      outline: this.outline(corners),
    };
  }

  private outline(corners: readonly Vector[] | undefined): number[][] | undefined {
    if (!corners) return undefined;
    const { origin, turnDeg } = this.site;
    const step = Math.ceil(corners.length / MAX_CORNERS);
    const outline = corners
      .filter((_, i) => i % step === 0)
      .map(([x, y, z]) => turned([x - origin[0], y - origin[1], z - origin[2]], turnDeg).map((at) => round(at, 2)));
    return outline.flat().every((at) => Math.abs(at) <= MAX_COORDINATE_M) ? outline : undefined;
  }
}

function kindOf(tiltDeg: number): SurfaceDraft['kind'] {
  return tiltDeg < 60 ? 'roof' : tiltDeg > 120 ? 'floor' : 'wall';
}

function isSizeable({ areaM2 }: { readonly areaM2: number }): boolean {
  return areaM2 >= LEAST_AREA_M2;
}
