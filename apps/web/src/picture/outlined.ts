import type { JsonObject } from '../editor/json';
import { factsOf, objectsIn } from './block-facts';
import { facingOf, openingIn, outlineOf, undrawnShare, type Face, type Outline, type Solid } from './solid';

/** The blocks that have outlines: their outside walls, and a top so that a storey can be seen by itself. */
export function outlinedSolids(blocks: readonly JsonObject[]): Solid[] {
  const borders = new Map<unknown, { kind: unknown; outline: Outline }[]>();
  const add = (id: unknown, kind: unknown, outline: Outline): void => {
    if (!borders.has(id)) borders.set(id, []);
    borders.get(id)?.push({ kind, outline });
  };
  for (const block of blocks) {
    for (const surface of objectsIn(block.surfaces)) {
      const outline = outlineOf(surface.outline);
      if (!outline) continue;
      add(block.id, isOutside(surface) && surface.kind === 'roof' ? 'drawn' : surface.kind, outline);
      const seenFromBeyond = surface.kind === 'floor' ? 'roof' : surface.kind === 'roof' ? 'floor' : 'wall';
      if (surface.beyond === 'block') add(surface.block, seenFromBeyond, outline);
    }
  }

  const drawn = blocks.map((entry) => {
    const own = borders.get(entry.id) ?? [];
    const ofKinds = (...kinds: string[]): Outline[] =>
      own.filter(({ kind }) => kinds.includes(kind as string)).map(({ outline }) => outline);
    const block = factsOf(entry);
    const faces = objectsIn(entry.surfaces).filter(isOutside).flatMap(faceOf);
    const corners = faces.flatMap(({ kind, outline }) => (kind === 'wall' ? outline.map(([x, y]) => `${x} ${y}`) : []));
    const overhead = ofKinds('roof', 'drawn');
    return {
      block,
      faces,
      ceilings: overhead.length > 0 ? ofKinds('roof') : undefined,
      plan: overhead.length > 0 ? overhead : ofKinds('floor'),
      likeness: `${block.areaM2} ${[...new Set(corners)].sort().join()}`,
      span: spanOf(own.map(({ outline }) => outline)),
    };
  });
  // A block with no floor or ceiling drawn takes the plan of its like on another storey, and the height of its neighbours.
  const plans = new Map(drawn.filter(({ plan }) => plan.length > 0).map(({ likeness, plan }) => [likeness, plan]));
  const spans = new Map(drawn.filter(({ span }) => hasHeight(span)).map(({ block, span }) => [block.storey, span]));
  return drawn.flatMap(({ block, faces, ceilings, plan, likeness, span: own }): Solid[] => {
    const span = hasHeight(own) ? own : (spans.get(block.storey) ?? own);
    const below = plan.length > 0 ? plan : (plans.get(likeness) ?? []);
    const tops = ceilings ?? below.map((outline): Outline => outline.map(([x, y]) => [x, y, span.topM]));
    const all = [...faces, ...tops.map((outline): Face => ({ outline, kind: 'top', openings: [] }))];
    return all.length > 0 && Number.isFinite(span.topM) ? [{ block, faces: all, ...span }] : [];
  });
}

type Span = Pick<Solid, 'bottomM' | 'topM'>;

const hasHeight = ({ bottomM, topM }: Span): boolean => topM > bottomM;

function spanOf(outlines: readonly Outline[]): Span {
  const heights = outlines.flat().map(([, , up]) => up);
  return {
    bottomM: heights.reduce((a, b) => Math.min(a, b), Infinity),
    topM: heights.reduce((a, b) => Math.max(a, b), -Infinity),
  };
}

function isOutside({ kind, beyond }: JsonObject): boolean {
  return kind !== 'floor' && beyond !== 'block' && beyond !== 'adiabatic';
}

function faceOf(surface: JsonObject): Face[] {
  const outline = outlineOf(surface.outline);
  if (!outline) return [];
  const kind = surface.kind === 'wall' ? 'wall' : 'top';
  const drawn = objectsIn(surface.openings).flatMap((opening) => {
    const own = outlineOf(opening.outline);
    return own ? [own] : [];
  });
  const openings = [...drawn, ...openingIn(outline, undrawnShare([surface]), kind)];
  return [{ outline, kind, facingDeg: kind === 'wall' ? facingOf(surface) : undefined, openings }];
}
