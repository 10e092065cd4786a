import { opaqueAreaM2, roleOf, tiltOf, uValueOf, type Block } from '@lintel/design';
import { byId } from '../../collections';
import type { Finding } from '../../assessment';
import { atMost, exact, lacking, worstOfEach } from '../../judging';
import { openingLimit } from '../../necb/envelope/limits';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { heatingSetPoints } from '../../necb/envelope/set-points';
import { U_VALUE } from '../../necb/envelope/summary';
import type { Basis } from '../../necb/survey';
import { EDITION } from './tables';

const APART_K = 10;
const SUBJECT = { edition: EDITION, clause: '3.2.1.3.(1)', rule: 'necb-partition-u-value', unit: U_VALUE };

function partitionLimit(uValue: number, warmC: number, coolC: number, januaryC: number): number {
  return (uValue * (warmC - januaryC)) / (warmC - 0.5 * coolC - 0.5 * januaryC);
}

/** A plenum has no thermostat. It is as warm as the block that lies under most of it. */
function withPlenums(setPoints: ReadonlyMap<string, number>, blocks: readonly Block[]): Map<string, number> {
  const plenums = new Set(blocks.filter(({ conditioning }) => conditioning === 'plenum').map(({ id }) => id));
  const ceilings = blocks.flatMap(({ id, multiplier, surfaces }) =>
    surfaces.flatMap(({ kind, block: other = '', areaM2 }) => {
      const [below, above] = kind === 'roof' ? [id, other] : [other, id];
      const celsius = kind !== 'wall' && plenums.has(above) ? setPoints.get(below) : undefined;
      return celsius === undefined ? [] : [{ above, celsius, areaM2: multiplier * areaM2 }];
    }),
  );
  ceilings.sort((a, b) => a.areaM2 - b.areaM2);
  return new Map([...setPoints, ...ceilings.map(({ above, celsius }) => [above, celsius] as const)]);
}

/** 3.2.1.3.: what separates blocks that are heated to unlike temperatures. */
export function partitionFindings({ building, modelled, setting }: Basis, rules: EnvelopeRules): Finding[] {
  // The code's own schedules all lie within a few degrees of one another.
  if (!modelled) return building.schedules.some(({ heating }) => heating) ? [lacking(SUBJECT, 'model')] : [];
  const setPoints = withPlenums(heatingSetPoints(modelled), building.blocks);
  const blocks = byId(building.blocks);
  const assemblies = byId(building.assemblies);
  const types = byId(building.openingTypes);
  const findings = building.blocks.flatMap((block) =>
    block.surfaces.flatMap((surface): Finding[] => {
      const other = blocks.get(surface.block);
      const [here, there] = [setPoints.get(block.id), other && setPoints.get(other.id)];
      if (here === undefined || there === undefined || exact(Math.abs(here - there)) <= APART_K) return [];
      if (surface.existing || (block.existing && other?.existing)) return [];
      const [warmC, coolC, { januaryC }] = [Math.max(here, there), Math.min(here, there), setting.designTemperatures];
      const check = (id: string | undefined, uValue: number | undefined, tableU: number, field: string): Finding => {
        const subject = { ...SUBJECT, element: id ?? surface.id };
        const finding = atMost(subject, uValue, partitionLimit(tableU, warmC, coolC, januaryC), id ? 'uValue' : field);
        return { ...finding, figures: { warmC, coolC, januaryC }, ...(!id && { requirement: `${SUBJECT.rule}:` }) };
      };
      const assembly = surface.open ? undefined : assemblies.get(surface.assembly);
      const opaque = check(
        assembly?.id,
        assembly && uValueOf(assembly, surface),
        rules.aboveGround[roleOf(tiltOf(surface))].uValue,
        'assembly',
      );
      return [
        ...(opaqueAreaM2(surface) > 0 ? [opaque] : []),
        ...surface.openings.flatMap(({ kind, type: id }) => {
          const type = types.get(id);
          const limit = openingLimit({ kind, type }, rules);
          return limit ? [check(id, type?.uValue, limit.uValue, 'type')] : [];
        }),
      ];
    }),
  );
  return worstOfEach(findings);
}
