import type { Building } from './building';
import type { Fault } from './consistency';

export function* measureFaults({ blocks, serviceWater }: Building): Iterable<Fault> {
  for (const [i, { spaces }] of blocks.entries()) {
    for (const [j, { tenantLitAreaM2 = 0, areaM2 }] of spaces.entries()) {
      if (tenantLitAreaM2 > areaM2)
        yield ['tenant-lit-over-area', ['blocks', i, 'spaces', j, 'tenantLitAreaM2'], { areaM2 }];
    }
  }
  for (const [i, { drainWaterRecovery = [], fixtures = [], washrooms = Infinity }] of serviceWater.entries()) {
    const ids = new Set(drainWaterRecovery.map(({ id }) => id));
    for (const [j, { drainsTo }] of fixtures.entries()) {
      if (drainsTo !== undefined && !ids.has(drainsTo)) {
        const path = ['serviceWater', i, 'fixtures', j, 'drainsTo'];
        yield ['reference-unknown', path, { found: drainsTo, list: 'drainWaterRecovery' }];
      }
    }
    const drained = drainWaterRecovery.reduce((sum, unit) => sum + (unit.washrooms ?? 0), 0);
    if (drained > washrooms) yield ['washrooms-too-few', ['serviceWater', i, 'washrooms'], { drained }];
  }
}
