import type { Building, Notice } from '@lintel/design';
import { named } from '../../collections';
import { exact } from '../../judging';
import type { Interior } from './allowance';
import { isSimulated, simulatedKw, type Exterior } from './exterior';
import { floorM2, totalOf, type LitSpace } from './lit-spaces';

/** One warning for all the spaces that it concerns. */
export function about(code: string, spaces: readonly LitSpace[], figures: Notice['figures'] = {}): Notice[] {
  if (spaces.length === 0) return [];
  const { count, elements } = named(spaces.map(({ space }) => space.id));
  return [
    {
      code,
      figures: { count, areaM2: Math.round(floorM2(spaces)), spaces: elements, ...figures },
    },
  ];
}

export function allowanceNotices({ spaces, judged, otherTypesShare }: Interior): Notice[] {
  const excluding = judged.filter(({ excludedW }) => excludedW > 0);
  return [
    ...(otherTypesShare === undefined
      ? []
      : [{ code: 'necb-lighting-method-refused', figures: { percent: 100 * otherTypesShare } }]),
    ...about(
      'necb-lighting-exempt',
      spaces.filter(({ scope }) => scope === 'exempt'),
    ),
    ...about('necb-lighting-excluded', excluding, { powerKw: totalOf(excluding, ({ excludedW }) => excludedW) / 1000 }),
  ];
}

/** Under Part 8. */
export function exteriorNotices(building: Building, exterior: Exterior): Notice[] {
  const uncontrolled = exterior.lines.filter(({ control }) => control === 'fail').length;
  const open = exterior.findings.some(({ outcome }) => outcome === 'undetermined');
  const { proposed, reference } = simulatedKw(building, exterior);
  const credit = { code: 'necb-exterior-lighting-credited', figures: { proposedKw: proposed, referenceKw: reference } };
  return [
    ...(exact(reference) > exact(proposed) ? [credit] : []),
    ...(open && !isSimulated(building, exterior) ? [{ code: 'necb-exterior-lighting-assumed', figures: {} }] : []),
    ...(uncontrolled > 0 ? [{ code: 'necb-exterior-lighting-uncontrolled', figures: { count: uncontrolled } }] : []),
  ];
}
