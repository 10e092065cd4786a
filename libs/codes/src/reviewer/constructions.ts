import { uValueOf, type Assembly, type AssemblyLayer, type EnvelopeSurface, type OpeningType } from '@lintel/design';
import { byId } from '../collections';
import { each, over, under, type Check, type Facts, type Hit } from './check';

/** Table 7-1 of the guide, per cent of the area: at a spacing under 500 mm, and from 500 mm. */
const FRAMING_PERCENT = {
  wood: { level: [10, 7], wall: [19, 11], buried: [17, 10] },
  steel: { level: [0.33, 0.23], wall: [0.63, 0.37], buried: [0.57, 0.33] },
} as const;
const LEAST_CONDUCTIVITY = 0.024;
/** Clear single glass, times the share of a fixed and of an operable window that is glass. */
const MOST_SHGC = { fixed: 0.87 * 0.8, operable: 0.87 * 0.7 };
// No source gives these bounds. They only decide when a reviewer is asked to look.
const LEAST_U = { wall: 0.08, floor: 0.06, roof: 0.05, opening: 0.55, rated: 0.7, unrated: 1.2 };

interface Use extends EnvelopeSurface {
  readonly assembly: Assembly;
}

export const CONSTRUCTIONS: readonly Check[] = [
  {
    code: 'reviewer-u-value-imperial',
    section: '7.4.2',
    severity: 'warns',
    anyCode: true,
    find: (facts) => [
      ...usesOf(facts).flatMap(({ assembly, surface, role }) =>
        under(assembly.id, uValueOf(assembly, surface), LEAST_U[role]),
      ),
      ...windowTypesOf(facts).flatMap(({ id, uValue }) => under(id, uValue, LEAST_U.opening)),
    ],
  },
  {
    code: 'reviewer-framing-low',
    section: '7.2.2',
    severity: 'warns',
    anyCode: true,
    find: (facts) => usesOf(facts).flatMap(lightFraming),
  },
  {
    code: 'reviewer-batt-unframed',
    section: '7.2.2',
    severity: 'warns',
    anyCode: true,
    // In a roof, batts may lie across the joists.
    find: (facts) =>
      usesOf(facts).flatMap(({ role, assembly: { id, uValue, layers = [] } }) => {
        const cavityFill = layers.some(({ material = '' }) => /^batt|cellulose$/.test(material));
        const nominal = role !== 'roof' && uValue === undefined && cavityFill && !layers.some(({ framing }) => framing);
        return nominal ? { element: id } : [];
      }),
  },
  {
    code: 'reviewer-u-value-nominal',
    section: '7.2.2',
    severity: 'warns',
    anyCode: true,
    // Layers without framing may be there for their mass alone.
    find: (facts) =>
      usesOf(facts).flatMap(({ assembly: { id, uValue, layers }, surface }) => {
        const effective = layers?.some(({ framing }) => framing) ? uValueOf({ layers }, surface) : undefined;
        return under(id, uValue, effective && 0.9 * effective);
      }),
  },
  {
    code: 'reviewer-insulation-too-good',
    section: '7.2.2',
    severity: 'warns',
    anyCode: true,
    find: lowConductivities,
  },
  {
    code: 'reviewer-cavity-counted',
    section: '7.2.2',
    severity: 'blocks',
    unit: 'mm',
    find: (facts) =>
      usesOf(facts).flatMap(({ role, exposure, assembly: { id, uValue, layers = [] } }) => {
        const behindCladding = layers.at(-2);
        const counted = role === 'wall' && exposure === 'outdoors' && uValue === undefined;
        return counted && behindCladding?.material === 'wall-air-space'
          ? over(id, behindCladding.thicknessMm, 100)
          : [];
      }),
  },
  {
    code: 'reviewer-roof-barely-buried',
    section: '7.3.1',
    severity: 'blocks',
    unit: 'm',
    find: ({ envelope }) =>
      envelope.flatMap(({ role, exposure, surface }) =>
        role === 'roof' && exposure === 'ground' ? under(surface.id, surface.depthM, 0.6) : [],
      ),
  },
  {
    code: 'reviewer-glass-only-u-value',
    section: '7.4.2',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      windowTypesOf(facts)
        .filter(({ uValue = 0 }) => uValue >= LEAST_U.opening)
        .flatMap(({ id, uValue, ratedBy }) => under(id, uValue, ratedBy ? LEAST_U.rated : LEAST_U.unrated)),
  },
  {
    code: 'reviewer-glass-only-shgc',
    section: '7.4.3',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      windowTypesOf(facts).flatMap(({ id, shgc, operable }) =>
        over(id, shgc, MOST_SHGC[operable ? 'operable' : 'fixed']),
      ),
  },
  {
    code: 'reviewer-door-glazed',
    section: '7.5',
    severity: 'warns',
    // Half of the door in clear double glass.
    find: (facts) => typesOf(facts, 'door').flatMap(({ id, shgc }) => over(id, shgc, 0.38)),
  },
  {
    code: 'reviewer-mass-left-out',
    section: '7.2.2',
    severity: 'informs',
    find: (facts) => each(usesOf(facts).flatMap(({ assembly }) => (assembly.layers ? [] : assembly))),
  },
];

/** Each assembly of the envelope, once for each way in which it is used. */
function usesOf({ building, envelope }: Facts): Use[] {
  const assemblies = byId(building.assemblies);
  const uses = new Map<string, Use>();
  for (const part of envelope) {
    const assembly = assemblies.get(part.surface.assembly ?? '');
    if (assembly) uses.set(`${assembly.id} ${part.role} ${part.exposure}`, { ...part, assembly });
  }
  return [...uses.values()];
}

function typesOf({ building, envelope }: Facts, kind: 'window' | 'door'): OpeningType[] {
  const openings = envelope.flatMap(({ surface }) => surface.openings).filter((opening) => opening.kind === kind);
  const used = new Set(openings.map(({ type }) => type));
  return building.openingTypes.filter(({ id }) => used.has(id));
}

export function windowTypesOf(facts: Facts): OpeningType[] {
  return typesOf(facts, 'window');
}

export function lowConductivities(facts: Facts): Hit[] {
  const conductivity = ({ rsi, thicknessMm }: AssemblyLayer): number | undefined =>
    rsi && thicknessMm ? thicknessMm / 1000 / rsi : undefined;
  return usesOf(facts).flatMap(({ assembly: { id, layers = [] } }) =>
    layers.flatMap((layer) => under(id, conductivity(layer), LEAST_CONDUCTIVITY)),
  );
}

function lightFraming({ assembly: { id, uValue, layers = [] }, role, exposure }: Use): Hit[] {
  const place = role !== 'wall' ? 'level' : exposure === 'ground' ? 'buried' : 'wall';
  return layers.flatMap(({ framing }) => {
    if (!framing || uValue !== undefined) return [];
    const [close, wide] = FRAMING_PERCENT[framing.material][place];
    return under(id, 100 * framing.share, (framing.spacingMm ?? Infinity) < 500 ? close : wide);
  });
}
