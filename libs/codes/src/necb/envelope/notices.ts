import type { Notice } from '@lintel/design';
import type { Finding } from '../../assessment';
import type { Basis } from '../survey';
import { opaqueFindings } from './opaque-checks';
import { FALLBACK_SHGC, meanShgc } from './reference';
import type { EnvelopeRules } from './rules';
import type { Piece } from './take-off';

export function assemblyNotices(code: string, findings: readonly Finding[]): Notice[] {
  const ids = [...new Set(findings.map(({ element }) => element))];
  return ids.length > 0 ? [{ code, figures: { assemblies: ids.join(', ') } }] : [];
}

/** `added` is the new part of the envelope. */
export function envelopeNotices({ path, building }: Basis, added: readonly Piece[], rules: EnvelopeRules): Notice[] {
  const heated = added.filter(({ assembly, exposure }) => exposure === 'ground' && assembly?.embeddedHeating === true);
  const poor = opaqueFindings(path === 'prescriptive' ? [] : heated, rules).filter(({ outcome }) => outcome === 'fail');
  const unclosed =
    !building.building.addition && ['roof', 'floor'].some((side) => added.every(({ role }) => role !== side));
  const unglazed = path === 'performance' && added.length > 0 && meanShgc(added) === undefined;
  return [
    ...assemblyNotices('necb-heated-ground-assembly', poor),
    ...(unclosed ? [{ code: 'necb-envelope-incomplete', figures: {} }] : []),
    ...(unglazed ? [{ code: 'necb-reference-shgc-assumed', figures: { shgc: FALLBACK_SHGC } }] : []),
  ];
}
