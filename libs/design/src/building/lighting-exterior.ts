import * as z from 'zod';
import { between, listOf, named, positive } from '../fields';
import { existing } from './common';

/** Each use, and the fields that can measure it. */
const MEASURES = {
  facade: ['areaM2', 'lengthM'],
  'teller-machines': [],
  'guarded-entrance': ['areaM2'],
  'emergency-loading': ['areaM2'],
  'drive-up': [],
  'all-night-retail-parking': [],
  'remote-point': [],
  parking: ['areaM2'],
  'walkway-narrow': ['lengthM'],
  'walkway-wide': ['areaM2'],
  stairway: ['areaM2'],
  tunnel: ['areaM2'],
  landscape: ['areaM2'],
  'main-entry': ['lengthM'],
  'other-door': ['lengthM'],
  'entry-canopy': ['areaM2'],
  'sales-canopy': ['areaM2'],
  'sales-area': ['areaM2'],
  'sales-frontage': ['lengthM'],
  other: [],
} as const;

export type ExteriorUseKind = keyof typeof MEASURES;

const exteriorUse = z
  .strictObject({
    ...named,
    use: z
      .enum(Object.keys(MEASURES) as [ExteriorUseKind, ...ExteriorUseKind[]])
      .describe('A wide walkway has 3 m or more, or is a plaza. `remote-point`: a road entry, trail head or toilet.'),
    areaM2: positive(5_000_000, 'That is lit.').optional(),
    lengthM: positive(100_000, 'Of a facade, a narrow walkway or a frontage, or the width of the doors.').optional(),
    count: z.int().min(1).max(1000).default(1).describe('Of teller machines in one place, lanes, entries or points.'),
    powerW: between(0, 5_000_000, 'Connected, for the whole entry.').optional(),
    control: z
      .enum(['photosensor', 'astronomical-clock', 'photosensor-and-timer', 'equivalent', 'timer', 'manual', 'none'])
      .optional(),
    duskToDawn: z.boolean().default(false).describe('It is meant to burn all night.'),
    vehicleEntrance: z.boolean().default(false).describe('At a covered one, for safety, security or eye adaptation.'),
    exempt: z
      .enum(['signals', 'signs', 'equipment', 'theatrical', 'athletic', 'temporary', 'industrial', 'theme', 'monument'])
      .optional()
      .describe('A purpose that has no power limit. It must have a control of its own.'),
    existing,
  })
  .superRefine((entry, context) => {
    const fields: readonly ('areaM2' | 'lengthM')[] = MEASURES[entry.use];
    if (fields[0] && fields.every((field) => entry[field] === undefined))
      context.addIssue({ code: 'custom', path: [fields[0]], params: { problem: 'field-missing' } });
  });

export const exteriorLighting = z
  .strictObject({
    zone: z.int().min(0).max(4).optional().describe('From 0, undeveloped land, to 4, a busy commercial district.'),
    uses: listOf(exteriorUse).default([]),
    backupHours: between(0, 100_000, 'For which clocks and timers keep their settings without power.').optional(),
    simulated: z.boolean().default(false).describe('Counts it in the energy of both buildings even where it complies.'),
  })
  .superRefine(({ zone, uses }, context) => {
    if (zone === undefined && uses.length > 0)
      context.addIssue({ code: 'custom', path: ['zone'], params: { problem: 'field-missing' } });
  })
  .describe('Give `{}` for a site that has none.');

export type ExteriorUse = z.output<typeof exteriorUse>;
