import type { EditionTables, KeyColumn, NumberColumn } from './description';

/** Appendix B: the province or territory, and the region's letter. Nunavut was then part of NT. */
// prettier-ignore
export const MNECH_REGIONS = [
  'NL-A', 'NL-B', 'NL-C', 'NL-D', 'PE-A', 'NS-A', 'NB-A', 'QC-A', 'QC-B', 'QC-C', 'ON-A', 'ON-B', 'MB-A', 'MB-B',
  'SK-A', 'AB-A', 'AB-B', 'AB-C', 'BC-A', 'BC-B', 'BC-C', 'BC-D', 'BC-E', 'YT-A', 'YT-B', 'YT-C',
  'NT-A', 'NT-B', 'NT-C', 'NT-D', 'NT-E', 'NT-F', 'NT-G', 'NT-H',
] as const;
export type MnechRegion = (typeof MNECH_REGIONS)[number];

export const MNECH_SOURCES = ['electricity', 'natural-gas', 'propane', 'oil', 'wood', 'heat-pump'] as const;
export type MnechSource = (typeof MNECH_SOURCES)[number];

export const region: KeyColumn = {
  id: 'region',
  title: { en: 'Administrative region', fr: 'Région administrative' },
  values: MNECH_REGIONS,
};
export const source: KeyColumn = {
  id: 'source',
  title: { en: 'Principal heating source', fr: 'Source principale de chauffage' },
  values: MNECH_SOURCES,
};

export const measured =
  (unit: string, min: number, max: number, ...words: string[]) =>
  (id: string, en: string, fr: string): NumberColumn => ({
    id,
    title: { en, fr },
    type: 'number',
    unit,
    min,
    max,
    ...(words.length > 0 ? { words } : {}),
  });
const rsi = measured('m²·K/W', 0.15, 15);
export const groundRsi = measured('m²·K/W', 0.15, 15, 'none');
export const extent = measured('m', 0, 10, 'full');
const energyRating = measured('W/m²', -80, 25);
const recovery = measured('', 0.1, 0.98);

export const MNECH_1997_TABLES: EditionTables = {
  code: 'mnech-1997',
  tables: [
    {
      id: 'above-ground',
      title: { en: 'Assemblies above ground', fr: 'Ensembles de construction hors sol' },
      citation: 'MNECH 3.3.1.1.',
      keys: [region, source],
      columns: [
        rsi('atticRsi', 'Roof with attic (Type I)', 'Toit avec comble (type I)'),
        rsi('joistRoofRsi', 'Other roof (Type II)', 'Autre toit (type II)'),
        rsi('wallRsi', 'Wall', 'Mur'),
        rsi('floorRsi', 'Exposed floor', 'Plancher exposé'),
      ],
    },
    {
      id: 'windows',
      title: { en: 'Energy rating of windows', fr: 'Rendement énergétique des fenêtres' },
      citation: 'MNECH 3.3.1.3.',
      keys: [region, source],
      columns: [
        energyRating('sashEr', 'Operable, or fixed with sash', 'Mobile, ou fixe avec châssis'),
        energyRating('fixedEr', 'Fixed without sash', 'Fixe sans châssis'),
      ],
    },
    {
      id: 'below-ground',
      title: { en: 'Assemblies in contact with the ground', fr: 'Ensembles de construction en contact avec le sol' },
      citation: 'MNECH 3.3.2.1.',
      keys: [region, source],
      columns: [
        groundRsi('wallRsi', 'Wall', 'Mur'),
        extent('wallDepthM', 'Wall: insulation below grade', 'Mur : isolant sous le niveau du sol'),
        groundRsi('heatedFloorRsi', 'Floor with heating (Type I)', 'Plancher chauffant (type I)'),
        extent('heatedFloorWidthM', 'Type I: insulated width', 'Type I : largeur isolée'),
        groundRsi('floorRsi', 'Other floor (Type II)', 'Autre plancher (type II)'),
        extent('floorWidthM', 'Type II: insulated width', 'Type II : largeur isolée'),
        extent('floorDepthM', 'Type II: insulated if shallower than', 'Type II : isolé si moins profond que'),
      ],
    },
    {
      id: 'log-walls',
      title: { en: 'Log walls', fr: 'Murs en rondins' },
      citation: 'MNECH 3.4.1.1.(1)',
      keys: [region, source],
      columns: [rsi('minimumRsi', 'Least resistance', 'Résistance minimale')],
    },
    {
      id: 'heaters',
      title: { en: 'Least efficiency of heaters', fr: 'Rendement minimal des appareils de chauffage' },
      citation: 'MNECH 5.2.10.1.',
      keys: [
        { id: 'kind', title: { en: 'Appliance', fr: 'Appareil' }, values: ['furnace', 'boiler', 'stove'] },
        { id: 'fuel', title: { en: 'Fuel', fr: 'Combustible' }, values: ['natural-gas', 'propane', 'oil', 'wood'] },
      ],
      columns: [measured('', 0.3, 1, 'not-listed')('afue', 'AFUE, as a fraction', 'AFUE, en fraction')],
    },
    {
      id: 'heat-pumps',
      title: { en: 'Least efficiency of heat pumps', fr: 'Rendement minimal des thermopompes' },
      citation: 'MNECH 5.2.10.1.',
      keys: [
        { id: 'source', title: { en: 'Heat source', fr: 'Source de chaleur' }, values: ['air', 'ground', 'water'] },
      ],
      columns: [
        measured('', 1, 6, 'not-listed')('cop', 'Heating COP', 'COP en chauffage'),
        measured('°C', -30, 20)('ratedAtC', 'Source temperature of the rating', 'Température de la source à l’essai'),
      ],
    },
    {
      id: 'hrv-required',
      title: { en: 'Where heat recovery is required', fr: 'Où la récupération de chaleur est exigée' },
      citation: 'MNECH A-5.3.1.1.',
      keys: [region, source],
      columns: [{ id: 'required', title: { en: 'HRV required', fr: 'VRC exigé' }, type: 'boolean' }],
    },
    {
      id: 'hrv',
      title: { en: 'Sensible recovery efficiency', fr: 'Efficacité de récupération de la chaleur sensible' },
      citation: 'MNECH 5.3.1.1.',
      keys: [region],
      columns: [
        recovery('mildEfficiency', 'At 0 °C, as a fraction', 'À 0 °C, en fraction'),
        measured('°C', -40, -25)('coldC', 'Temperature of the cold test', 'Température de l’essai à froid'),
        recovery('coldEfficiency', 'In the cold test, as a fraction', 'À l’essai à froid, en fraction'),
      ],
    },
    {
      id: 'source-factors',
      title: { en: 'Energy source adjustment factors', fr: 'Facteurs de pondération de la source d’énergie' },
      citation: 'MNECH D-1',
      keys: [region, { ...source, title: { en: 'Energy source', fr: 'Source d’énergie' } }],
      columns: [measured('', 0.01, 10)('factor', 'Factor', 'Facteur')],
    },
    {
      id: 'ventilation',
      title: { en: 'Principal ventilation by room', fr: 'Ventilation principale par pièce' },
      citation: 'NBC 1995 9.32.',
      keys: [
        {
          id: 'room',
          title: { en: 'Room', fr: 'Pièce' },
          // prettier-ignore
          values: ['main-bedroom', 'bedroom', 'kitchen', 'living', 'dining', 'utility', 'bathroom', 'basement', 'other'],
        },
      ],
      columns: [
        measured('L/s', 0, 50)(
          'principalLps',
          'Principal portion, for each room',
          'Part principale, pour chaque pièce',
        ),
      ],
    },
  ],
};
