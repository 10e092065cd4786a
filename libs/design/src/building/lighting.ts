import * as z from 'zod';
import { between, listOf, named, positive, text } from '../fields';
import { areaM2, share } from './common';
import { daylight } from './lighting-daylight';
import { exteriorLighting } from './lighting-exterior';

export type { Daylight } from './lighting-daylight';
export type { ExteriorUse, ExteriorUseKind } from './lighting-exterior';

const EXCLUSIONS = [
  'emergency',
  'gallery-display',
  'equipment',
  'medical-procedure',
  'refrigerated-case',
  'food-warming',
  'plant-growth',
  'special-needs',
  'display-window',
  'historic-landmark',
  'signs',
  'exit-signs',
  'for-sale',
  'theatrical',
  'sports-broadcast',
  'casino',
  'dressing-mirror',
  'pulpit-accent',
  'essential-to-use',
] as const;

const luminaire = z
  .strictObject({
    ...named,
    kind: z.enum(['luminaire', 'line-voltage-track', 'low-voltage-track']).default('luminaire'),
    count: z.int().min(1).max(100_000).default(1),
    inputW: between(0, 100_000, 'Of one, with its ballast. Of a track: its heads, or its transformer at low voltage.'),
    lengthM: positive(1000, 'Of one line-voltage track.').optional(),
    limiterW: positive(100_000, 'The breaker or permanent limiter of one line-voltage track.').optional(),
    scene: text(60).min(1).optional().describe('Scenes of a space are interlocked: only one is on at a time.'),
    excluded: z
      .enum(EXCLUSIONS)
      .optional()
      .describe('A purpose that a code does not count. `emergency` lighting is off in normal hours.'),
  })
  .superRefine(({ kind, lengthM, limiterW }, context) => {
    if (kind === 'line-voltage-track' && lengthM === undefined && limiterW === undefined)
      context.addIssue({ code: 'custom', path: ['lengthM'], params: { problem: 'field-missing' } });
  });

const controls = z.strictObject({
  occupantSensor: z
    .enum(['none', 'automatic-on', 'manual-on', 'partial-off'])
    .optional()
    .describe('The first two kinds turn the lights fully off.'),
  sensorDelayMinutes: between(0, 1440, 'From when the room empties.').optional(),
  sensorShare: share('Of the power, that the sensors switch. Left out, all.').optional(),
  shutOff: z
    .enum(['none', 'time-switch', 'signal', 'continuous-use', 'patient-care', 'safety'])
    .optional()
    .describe('What turns off lights that no sensor does, or the reason why nothing may.'),
  overrideHours: between(0, 24, 'The longest override of a time switch.').optional(),
  controlledAreaM2: areaM2('The most floor that one switch or sensor controls.').optional(),
  personal: z.boolean().optional().describe('Each occupant can dim their own light.'),
  photocontrol: z
    .enum(['none', 'on-off', 'stepped', 'continuous'])
    .optional()
    .describe('Of the general lighting over the daylit floor.'),
});

const hours = z
  .strictObject({ from: z.int().min(0).max(23), to: z.int().min(1).max(24) })
  .optional()
  .describe('Of a working day, on the 24-hour clock. They may run past midnight.');

export const spaceLighting = z
  .strictObject({
    densityWPerM2: between(0, 300, 'Installed, ballasts included. Give this or `luminaires`.').optional(),
    luminaires: listOf(luminaire).min(1).optional().describe('In the whole space, plug-in ones included.'),
    radiantShare: share('Of the heat that enters the space.').default(0.6),
    returnAirShare: share('Of the heat, that goes straight to the return air.').default(0),
    roomAreaM2: areaM2('Of each room, where the space stands for several. Left out, it is one room.').optional(),
    room: text(60).min(1).optional().describe('Spaces that give the same name are parts of one room.'),
    roomUse: z.enum(['break-room', 'copy-room', 'shop-classroom']).optional().describe('Where the type hides it.'),
    controls: controls.optional().describe("Each field left out is that of the building's `lighting.controls`."),
    daylight: daylight.optional(),
    hours,
    exemption: text(300).min(1).optional().describe('Why the use of the space makes the lighting rules impractical.'),
  })
  .superRefine(({ densityWPerM2, luminaires, room, roomAreaM2 }, context) => {
    const refuse = (field: string, other: string): void =>
      context.addIssue({
        code: 'custom',
        path: [field],
        params: { problem: 'lighting-given-twice', figures: { other } },
      });
    if (densityWPerM2 !== undefined && luminaires) refuse('densityWPerM2', 'luminaires');
    if (roomAreaM2 !== undefined && room !== undefined) refuse('roomAreaM2', 'room');
  });

const always = (what: string) => z.boolean().optional().describe(what);
const ifPresent = (what: string) =>
  z
    .union([z.boolean(), z.literal('not-applicable')])
    .optional()
    .describe(what);

const declarations = z.strictObject({
  exitSigns: ifPresent('Exit signs meet CSA C860.'),
  ballasts: ifPresent('Fluorescent ballasts meet CSA C654, or ANSI C82.11 outside its scope.'),
  occupantSensors: ifPresent('Within spaces that have no type, each room that needs an occupant sensor has one.'),
  controlLocations: always('Controls are at the door and in sight, or rightly remote, and labelled where needed.'),
  taskLighting: ifPresent('Task lights have a switch on them, or within reach and sight.'),
  separateControls: ifPresent('Display, case, plant, food-warming and demonstration lights are switched apart.'),
  guestRooms: ifPresent('Guest rooms have a master switch, and their bathrooms go dark within 60 minutes.'),
  photocontrols: always(
    'Photocontrols have the required steps, and are calibrated within reach, away from the sensor.',
  ),
});

const buildingLighting = z.strictObject({
  method: z
    .enum(['building-area', 'space-by-space'])
    .optional()
    .describe('Of the allowance. Left out, space by space if every space has a type.'),
  controls: controls.optional().describe('Of every space that does not state its own.'),
  hours,
  daysPerYear: z.int().min(1).max(366).optional().describe('On which the building is in use. Left out, 250.'),
  exterior: exteriorLighting.optional(),
  declarations: declarations.optional(),
});

/** What the checks of lighting ask of the whole building. */
export const lightingFields = { building: { lighting: buildingLighting.prefault({}) } };

export type Luminaire = z.output<typeof luminaire>;
export type LightingControls = z.output<typeof controls>;
export type LightingDeclarations = z.output<typeof declarations>;
