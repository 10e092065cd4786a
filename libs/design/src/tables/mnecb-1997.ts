import type { EditionTables } from './description';
import { extent, groundRsi, measured, region, source } from './mnech-1997';

const opaque = measured('W/(m²·K)', 0.05, 3);
const glazed = measured('W/(m²·K)', 0.5, 8);

/** The two codes of 1997 have the same regions and sources. */
export const MNECB_1997_TABLES: EditionTables = {
  code: 'mnecb-1997',
  tables: [
    {
      id: 'above-ground',
      title: { en: 'U-values above ground', fr: 'Coefficients U hors sol' },
      citation: 'MNECB A-3.3.1.1.(1)',
      keys: [region, source],
      columns: [
        opaque('wallU', 'Wall', 'Mur'),
        opaque('atticRoofU', 'Roof with attic (Type I)', 'Toit avec comble (type I)'),
        opaque('joistRoofU', 'Joist roof (Type II)', 'Toit à solives (type II)'),
        opaque('roofU', 'Other roof (Type III)', 'Autre toit (type III)'),
        opaque('joistFloorU', 'Joist or truss floor (Type I)', 'Plancher à solives ou à fermes (type I)'),
        opaque('floorU', 'Other floor (Type II)', 'Autre plancher (type II)'),
      ],
    },
    {
      id: 'windows',
      title: { en: 'U-values of fenestration', fr: 'Coefficients U du fenêtrage' },
      citation: 'MNECB A-3.3.1.2.',
      keys: [region, source],
      columns: [
        glazed('fixedU', 'Fixed, at a ratio of 0.4', 'Fixe, pour un rapport de 0,4'),
        glazed('operableU', 'Operable, at a ratio of 0.4', 'Mobile, pour un rapport de 0,4'),
        glazed('skylightU', 'Skylights, up to 2 % of the roof', 'Lanterneaux, jusqu’à 2 % du toit'),
      ],
    },
    {
      id: 'below-ground',
      title: { en: 'Assemblies in contact with the ground', fr: 'Ensembles de construction en contact avec le sol' },
      citation: 'MNECB A-3.2.3.1.',
      keys: [region, source],
      columns: [
        groundRsi('wallRsi', 'Wall', 'Mur'),
        extent('wallDepthM', 'Wall: insulation below grade', 'Mur : isolant sous le niveau du sol'),
        groundRsi('heatedFloorRsi', 'Floor with heating', 'Plancher chauffant'),
        extent('heatedFloorWidthM', 'Floor with heating: insulated width', 'Plancher chauffant : largeur isolée'),
        groundRsi('floorRsi', 'Other floor', 'Autre plancher'),
        extent('floorWidthM', 'Other floor: insulated width', 'Autre plancher : largeur isolée'),
      ],
    },
    {
      id: 'source-factors',
      title: {
        en: 'Energy source adjustment factors (optional)',
        fr: 'Facteurs de pondération de la source d’énergie (facultatif)',
      },
      citation: 'MNECB D-1',
      keys: [region, { ...source, title: { en: 'Energy source', fr: 'Source d’énergie' } }],
      columns: [measured('', 0.01, 10)('factor', 'Factor', 'Facteur')],
    },
  ],
};
