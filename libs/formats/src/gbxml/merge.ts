import { MAX_ELEMENTS, type OpeningDraft, type SurfaceDraft } from '@lintel/design';
import type { Journal } from './journal';
import { groups, round, sum } from './values';

/** The facets of a curved wall join within this angle. */
const ANGLE_STEP_DEG = 10;

/** The surfaces of one block, with like ones added together and ids given. A drawn model keeps each outside one. */
export function merged(surfaces: readonly SurfaceDraft[], drawn: boolean, journal: Journal): SurfaceDraft[] {
  const keepsEach = drawn && surfaces.length <= MAX_ELEMENTS;
  const step = (angle: unknown): number | undefined =>
    typeof angle === 'number' ? Math.round(angle / ANGLE_STEP_DEG) : undefined;
  const isOwn = ({ beyond = 'outdoors' }: SurfaceDraft): boolean =>
    keepsEach && ['outdoors', 'ground'].includes(beyond);
  const likeness = (surface: SurfaceDraft): unknown => {
    const { kind, beyond, block, open, assembly, facing, tiltDeg, depthM } = surface;
    return isOwn(surface) ? surface : [kind, beyond, block, open, assembly, step(facing), step(tiltDeg), depthM].join();
  };
  return groups(surfaces, likeness).map((like) => {
    const [first] = like;
    const id = journal.id(first.id, 'surface');
    const held = like.flatMap(({ openings = [] }) => openings);
    const openings = mergedOpenings(held, isOwn(first) && held.length <= MAX_ELEMENTS, journal);
    // Rounding must not leave the openings larger than their host.
    const areaM2 = Math.max(...[like, openings].map(totalM2));
    return {
      ...first,
      id,
      areaM2,
      openings: openings.length > 0 ? openings : undefined,
      ...(!isOwn(first) && { label: undefined, outline: undefined }),
    };
  });
}

function mergedOpenings(openings: readonly OpeningDraft[], keepsEach: boolean, journal: Journal): OpeningDraft[] {
  return groups(openings, (each) => (keepsEach ? each : `${each.kind} ${each.type}`)).map((like) => ({
    ...like[0],
    id: journal.id(like[0].id, 'opening'),
    areaM2: totalM2(like),
    ...(!keepsEach && { outline: undefined }),
  }));
}

function totalM2(parts: readonly { readonly areaM2: number }[]): number {
  return round(
    sum(parts, ({ areaM2 }) => areaM2),
    3,
  );
}
