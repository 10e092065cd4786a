import * as z from 'zod';
import { between } from '../fields';
import { share } from './common';

export const spaceLighting = z.strictObject({
  densityWPerM2: between(0, 300, 'Installed, ballasts included.').optional(),
  radiantShare: share('Of the heat that enters the space.').default(0.6),
  returnAirShare: share('Of the heat, that goes straight to the return air.').default(0),
});

/** What the checks of lighting ask of the whole building. */
export const lightingFields = { building: {} };

export type SpaceLighting = z.output<typeof spaceLighting>;
