import type { Finding } from '../../assessment';
import { perimeterOf } from '../../building';
import { areMet, atLeast, atMost, holds, lacking, worstOfEach } from '../../judging';
import { opaqueLimit, type OpaqueLimit } from './limits';
import type { EnvelopeRules } from './rules';
import { U_VALUE } from './summary';
import { sheltered, type Piece } from './take-off';

/** One finding for each assembly in each of its uses, and one for the surfaces of a use that name none. */
export function opaqueFindings(pieces: readonly Piece[], rules: EnvelopeRules): Finding[] {
  const isEdged = ({ surface, listedIn, role, exposure }: Piece): boolean =>
    role === 'floor' && exposure === 'ground' && perimeterOf(surface, listedIn) > 0;
  const anyEdged = pieces.some(isEdged);
  return worstOfEach(
    pieces.flatMap((piece) => {
      const { surface, assembly, uValue, role, exposure } = piece;
      const limit = opaqueLimit(piece, rules);
      if (!limit || piece.opaqueM2 === 0) return [];
      // A slab with no exposed edge has no strip to insulate, but the floor as a whole has an edge somewhere.
      if (role === 'floor' && limit.reach?.widthM !== undefined && anyEdged && !isEdged(piece)) return [];
      const rule = `necb-${exposure === 'ground' ? 'ground-' : ''}${role}-u-value`;
      const subject = { ...limit, edition: rules.edition, rule, element: assembly?.id ?? surface.id, unit: U_VALUE };
      const finding = atMost(
        subject,
        uValue && sheltered(uValue, piece),
        limit.uValue,
        assembly ? 'uValue' : 'assembly',
      );
      if (!assembly) return [{ ...finding, requirement: `${rule}:` }];
      const findings = [finding, ...reachFindings(piece, limit, rules)];
      return mayLieTooDeep(piece, rules) && !areMet(findings) ? [lacking(subject, 'depthM')] : findings;
    }),
  );
}

/** The floor of a basement that states no depth, and that would need nothing if it were deep. */
function mayLieTooDeep(piece: Piece, rules: EnvelopeRules): boolean {
  const { surface, encloses, role } = piece;
  if (role !== 'floor' || encloses.storey >= 1 || surface.depthM !== undefined) return false;
  return opaqueLimit({ ...piece, surface: { ...surface, depthM: Infinity } }, rules) === undefined;
}

function reachFindings(
  { surface, assembly, role, listedIn }: Piece,
  { reach }: OpaqueLimit,
  { edition }: EnvelopeRules,
): Finding[] {
  const { insulatedWidthM, depthM = 0, areaM2 } = surface;
  if (!reach) return [];
  const subject = { edition, clause: reach.clause, rule: `necb-ground-${role}-reach`, element: assembly?.id };
  if (insulatedWidthM === undefined) return [holds(subject, true)];
  const leastM = reach.widthM ?? (role === 'wall' ? depthM : undefined);
  if (leastM !== undefined) return [atLeast({ ...subject, unit: 'm' }, insulatedWidthM, leastM)];
  // The middle of a square floor, the hardest shape to cover, is twice its area over its perimeter from the edge.
  return [holds(subject, insulatedWidthM * perimeterOf(surface, listedIn) >= 2 * areaM2)];
}
