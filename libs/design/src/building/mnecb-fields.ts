import * as z from 'zod';
import { between, text } from '../fields';
import { MNECH_REGIONS } from '../tables/mnech-1997';

/** The rows of MNECB Table 4.3.2.A. */
// prettier-ignore
const BUILDING_TYPES = [
  'office', 'restaurant', 'retail', 'mall', 'school', 'service-establishment', 'warehouse', 'hotel',
  'multi-unit-residential',
] as const;

/** The rows of MNECB Table 4.3.2.B, in its order. */
// prettier-ignore
const FUNCTIONS = [
  'auditorium', 'religious-worship', 'performance-theatre', 'motion-picture-theatre', 'assembly-lobby', 'atrium',
  'recreation-lounge', 'conference', 'athletics-seating', 'recreational-sports', 'professional-sports', 'locker-room',
  'dental-suite', 'hospital-emergency', 'health-laboratory', 'hospital-supply', 'hospital-nursery',
  'hospital-nurses-station', 'hospital-therapy', 'hospital-patient', 'hospital-pharmacy', 'hospital-imaging',
  'surgical-suite', 'hospital-operating', 'hospital-recovery', 'banquet-room', 'hotel-prefunction',
  'hotel-guest-room', 'exhibition-hall', 'hotel-lobby', 'machinery-shop', 'electrical-shop', 'painting-shop',
  'carpentry-shop', 'welding-shop', 'repair-garage', 'office-category-1', 'office-category-2', 'office-category-3',
  'computer-room', 'inactive-filing', 'post-office-sorting', 'bank-business-area', 'bank-customer-area',
  'retail-jewellery', 'retail-fine', 'retail-mass', 'retail-general', 'retail-food', 'retail-service', 'tailoring',
  'retail-fitting-room', 'dining-bar', 'leisure-dining', 'fast-food', 'food-preparation', 'dormitory-bedroom',
  'dormitory-bedroom-study', 'study-hall', 'classroom', 'library-audio-visual', 'stack-mounted-lighting',
  'library-stacks', 'library-catalogue', 'library-reading', 'laboratory', 'inactive-storage', 'warehouse-bulky',
  'warehouse-fine', 'material-handling', 'electrical-mechanical', 'corridor', 'washroom', 'stairway',
  'emergency-stairway', 'transport-baggage', 'transport-concourse', 'transport-ticketing', 'transport-seating',
  'fire-engine-room', 'confinement-cell', 'museum-exhibition', 'museum-restoration', 'inactive-artifact-storage',
  'active-artifact-storage', 'laundry-washing', 'laundry-ironing', 'dwelling-unit',
] as const;

export type MnecbBuildingType = (typeof BUILDING_TYPES)[number];
export type MnecbFunction = (typeof FUNCTIONS)[number];

const only = <Shape extends z.ZodRawShape>(shape: Shape) => ({
  mnecb: z.strictObject(shape).optional().describe('What only MNECB 1997 asks.'),
});

/** By the element that holds them. */
export const mnecbFields = {
  building: only({
    region: z.enum(MNECH_REGIONS).optional().describe('Of Appendix B. Left out, found from the location.'),
    classification: z
      .enum(['building-type', 'space-function'])
      .optional()
      .describe('Of use. Left out, by space function where the spaces allow it.'),
    buildingType: z.enum(BUILDING_TYPES).optional().describe("Of Table 4.3.2.A. Left out, from the building's type."),
    owner: text(200).optional().describe('For the report.'),
    designer: text(200).optional().describe('Who certifies compliance.'),
  }),
  space: only({
    spaceFunction: z.enum(FUNCTIONS).optional().describe("Of Table 4.3.2.B. Left out, from the space's type."),
    buildingType: z.enum(BUILDING_TYPES).optional().describe('Of Table 4.3.2.A, where it differs from the building.'),
    lightingAreaFactor: between(1, 1.8, 'Raises the lighting allowance of small or tall rooms.').optional(),
  }),
  assembly: only({
    construction: z
      .enum(['solid-masonry', 'foundation-wall', 'attic-roof', 'joist-roof', 'joist-floor'])
      .optional()
      .describe('Left out, any other wall, roof or floor. A ceiling under an unconditioned block is an attic roof.'),
  }),
  openingType: only({
    glassBlock: z.boolean().optional().describe('A window of glass blocks.'),
    exempted: z.boolean().optional().describe('The Code exempts this window from its U-values.'),
  }),
};
