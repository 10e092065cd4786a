import { pow } from '@lintel/climate';
import type { BuildingDesign } from '@lintel/design';

/** BTAP's rate at 75 Pa, in L/(s·m²), and what is left of it at 5 Pa. */
const LEAKAGE_LPS_PER_M2 = 1.5 * pow(5 / 75, 0.6);

/** An archetype with what BTAP does differently under NECB 2020. */
export function under2020(design: BuildingDesign): BuildingDesign {
  const areaM2 = (counts: (surface: { kind: string; beyond?: string }) => boolean): number =>
    design.blocks
      .flatMap(({ surfaces = [], multiplier = 1 }) => surfaces.filter(counts).map((each) => multiplier * each.areaM2))
      .reduce((sum, each) => sum + each, 0);
  const envelopeM2 = areaM2(({ beyond = 'outdoors' }) => beyond === 'outdoors' || beyond === 'ground');
  const wallsM2 = areaM2(({ kind, beyond = 'outdoors' }) => kind === 'wall' && beyond === 'outdoors');
  return {
    ...design,
    // BTAP spreads this flow over walls and roofs, and we over walls. It keeps its factor for the wind.
    operation: { ...design.operation, leakageLpsPerM2: (LEAKAGE_LPS_PER_M2 * envelopeM2) / wallsM2 },
    // BTAP gave suites a constant-volume fan, which cycled until OpenStudio 3.5 (its pull request 4701, of 2022) made
    // it run all the time. The 2020 runs date from 2023. Later versions of BTAP ask for a cycling fan.
    airSystems: design.airSystems?.map((system) =>
      system.type === 'packaged-terminal' ? { ...system, fanOperation: 'scheduled' } : system,
    ),
  };
}
