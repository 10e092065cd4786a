import type { Finding } from '../../assessment';
import { perimeterOf } from '../../building';
import { atLeast, atMost, holds, worstOfEach } from '../judging';
import { opaqueLimit, type OpaqueLimit } from './limits';
import type { EnvelopeRules } from './rules';
import { U_VALUE } from './summary';
import { sheltered, type Piece } from './take-off';

/** One finding for each assembly in each of its uses, and one for the surfaces of a use that name none. */
export function opaqueFindings(pieces: readonly Piece[], rules: EnvelopeRules): Finding[] {
  return worstOfEach(
    pieces.flatMap((piece) => {
      const { surface, assembly, uValue, role, exposure } = piece;
      const limit = opaqueLimit(piece, rules);
      if (!limit || piece.opaqueM2 === 0) return [];
      // A slab with no exposed edge has no strip to insulate.
      if (role === 'floor' && limit.reach?.widthM !== undefined && perimeterOf(surface, piece.listedIn) === 0)
        return [];
      const rule = `necb-${exposure === 'ground' ? 'ground-' : ''}${role}-u-value`;
      const subject = { ...limit, edition: rules.edition, rule, element: assembly?.id ?? surface.id, unit: U_VALUE };
      const finding = atMost(
        subject,
        uValue && sheltered(uValue, piece),
        limit.uValue,
        assembly ? 'uValue' : 'assembly',
      );
      return assembly ? [finding, ...reachFindings(piece, limit, rules)] : [{ ...finding, requirement: `${rule}:` }];
    }),
  );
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
