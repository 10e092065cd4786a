import type { EnvelopeRules, Limit } from './rules';
import type { Hole, Piece } from './take-off';

const RADIANT_FACTOR = 0.8;
/** Below grade, in metres: how far walls are insulated, and from where roofs, floors and footings are too deep to count. */
const DEPTH_M = { wall: 2.4, roof: 1.2, floor: 0.6, footing: 0.6 };
/** 3.2.2.4.(4). */
const EXEMPT_DOORS = new Set<string | undefined>([
  'storm-door',
  'automatic-sliding-door',
  'revolving-door',
  'fire-shutter',
]);

export interface OpaqueLimit extends Limit {
  /** Against the ground: how far the insulation must reach. With no `widthM`, over all of it. */
  readonly reach?: { readonly widthM?: number; readonly clause: string };
}

/** Undefined for what lies too deep to need insulation. */
export function opaqueLimit(
  { surface, assembly, role, exposure }: Piece,
  rules: EnvelopeRules,
): OpaqueLimit | undefined {
  const { clauses, floorStripM } = rules;
  const radiant = assembly?.embeddedHeating ?? false;
  const capped = (limit: Limit, clause: string): Limit =>
    radiant ? { ...limit, uValue: Number((RADIANT_FACTOR * limit.uValue).toFixed(6)), clause } : limit;
  if (exposure !== 'ground') return capped(rules.aboveGround[role], clauses.radiant);

  const { depthM = 0, topDepthM = 0, footingDepthM = Infinity } = surface;
  const limit = rules.ground[role];
  if (role === 'roof') return depthM < DEPTH_M.roof ? limit : undefined;
  if (role === 'wall') {
    if (topDepthM >= DEPTH_M.wall && !radiant) return undefined;
    const widthM = depthM > DEPTH_M.wall && !radiant ? DEPTH_M.wall : undefined;
    return { ...capped(limit, clauses.radiantBuriedWall), reach: { widthM, clause: clauses.wallDepth } };
  }
  const reach = radiant ? { clause: clauses.heatedSlab } : { widthM: floorStripM, clause: clauses.floorStrip };
  if (footingDepthM < DEPTH_M.footing) return { ...rules.ground.wall, clause: clauses.shallowFooting, reach };
  if (depthM >= DEPTH_M.floor && !radiant) return undefined;
  return { ...limit, ...(radiant && { clause: clauses.heatedSlab }), reach };
}

/** Undefined for a door that is exempt. */
export function openingLimit(
  { kind, type }: Pick<Hole, 'kind' | 'type'>,
  { openings }: EnvelopeRules,
): Limit | undefined {
  if (type?.product === 'hatch' && kind === 'door') return openings.hatch;
  return kind === 'door' && EXEMPT_DOORS.has(type?.product) ? undefined : openings[kind];
}
