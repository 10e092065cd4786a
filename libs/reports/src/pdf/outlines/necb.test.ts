import { assess, type Assessment } from '@lintel/codes';
import { startingBuilding } from '@lintel/design';
import { modelName } from '@lintel/messages';
import { resultSheets } from '../../sheets';
import type { ReportInput } from '../report-input';
import { pagesOf, rendered } from '../testing/pages-of';
import { approved, AT, printed } from '../testing/sample';

// 30 m by 20 m and 4 m high: 600 m² of floor and roof, 400 m² of wall, and 6 kW of lighting.
const facts = { location: 'Ottawa, ON', type: 'office', lengthM: 30, widthM: 20, storeys: 1, storeyHeightM: 4 };
const started: any = startingBuilding({ ...facts, glazingRatio: 0.2, lightingWPerM2: 10, wallUValue: 0.247 });
const design = { ...started.value, name: 'Annex', description: 'Fictitious offices' };
design.site = { ...design.site, address: '12 Example Road' };
design.building = { ...design.building, ventilationBasis: 'Standard 62' };

function reportOf(path: string): ReportInput {
  const checked = assess(design, undefined, { code: 'necb-2011', path });
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return { design, assessment: checked.value, language: 'en', at: AT };
}

const run = reportOf('performance');
const { proposed, reference } = run.assessment! as Required<Assessment>;
const changed = (changes: Partial<Assessment>) => ({ ...run, assessment: { ...run.assessment!, ...changes } });
const mj = (gj: number) =>
  Math.round(1000 * gj)
    .toLocaleString('en-US')
    .replaceAll(',', ' ');
const [PROPOSED, TARGET] = [mj(proposed.energyGJ.total), mj(reference.energyGJ.total)];
const attachments = ['A-101.pdf', 'M-201.pdf'].map((name) => ({ kind: 'drawing', name }) as const);

describe('the PDF of a performance run', () => {
  const pages = { en: [''], fr: [''] };
  beforeAll(() => {
    const filed = approved(changed({ outcome: 'complies' }), 'Annex', {
      attachments,
      analysedAt: '2026-02-20T10:00:00Z',
    });
    for (const language of ['en', 'fr'] as const) pages[language] = pagesOf(rendered({ ...filed, language }));
  });

  it.each([
    ['en', 'Run 7, revision 2 Building performance compliance calculation report Result', 'of'],
    ['fr', 'Calcul 7, révision 2 Rapport de calcul de conformité par la performance du bâtiment Résultat', 'de'],
  ] as const)('2.2.2.8.(2): heads each page (%s)', (language, words, of) => {
    const { length } = pages[language];
    expect(length).toBeGreaterThan(8);
    pages[language].forEach((page, i) =>
      expect(page).toContain(
        `Annex 2026-02-20 · ${words} ${run.assessment!.resultHash.slice(0, 8)} · Page ${i + 1} ${of} ${length}`,
      ),
    );
  });

  it('gives the answer on one page', () => {
    expect(pages.en[0]).toMatch(RegExp(`COMPLIES.*${PROPOSED} MJ.*${TARGET} MJ.*To look at.*Better than prescriptive`));
    expect(pages.fr[0]).toContain('Meilleur que le prescriptif');
  });

  const USES_EN =
    'Space heating.*Space cooling.*Interior lighting.*Service water heating.*Elevators and escalators.*Fans.*Pumps and other HVAC.*Miscellaneous equipment.*Receptacles';
  it.each([
    [
      '2.2.2.8.(3)(a): project',
      'Project name Annex Description Fictitious offices Address 12 Example Road Region Ottawa.*zone 6.*Climate data estimated.*floor area 600.0 m²',
      'Nom du projet Annex Description Fictitious offices Adresse 12 Example Road Région Ottawa.*Données climatiques.*climatisés 600,0 m²',
    ],
    [
      '2.2.2.3.(1)(a) to (h): areas and ratios of both',
      'Gross wall area m² 400 400 Window area.*Door area.*Gross roof area m² 600 600 Skylight area m² 0 0 Skylights over gross roof % 0 0 Exposed floor.*over gross wall % 20 36.67',
      'Aire brute des murs m² 400 400 Aire des fenêtres.*Aire des portes.*toit m² 600 600.*planchers exposés.*% 20 36,67',
    ],
    [
      '2.2.2.3.(1)(i), (l), (m): U-values and heat loss',
      'U-value of walls \\S+ 0.247 0.247 U-value of roofs.*floors on ground.*windows \\S+ 1.8 2.2 U-value of doors.*Heat loss coefficient.*over the floor area',
      'Coefficient U des murs \\S+ 0,247 0,247.*toits.*planchers sur sol.*fenêtres \\S+ 1,8 2,2.*portes.*déperdition.*aire de plancher',
    ],
    [
      '2.2.2.8.(3)(c): lighting of both, at 10 and 9.7 W/m²',
      'Lighting of both buildings.*Exterior, kW.*Proposed 6.000 10.00 5.820 9.700.*Reference 5.820 9.70 5.820 9.700',
      'Éclairage des deux bâtiments.*Extérieur, kW.*Proposé 6,000 10,00 5,820 9,700.*Référence 5,820',
    ],
    [
      '2.2.2.4.(1)(b) to (g): lighting working',
      'Interior lighting power ·.*Building area 600.*Lighting power by space.*Interior lighting controls',
      'Aire du bâtiment 600.*Puissance d’éclairage par espace.*Commandes de l’éclairage intérieur',
    ],
    [
      '2.2.2.8.(3)(d): HVAC of both',
      'Heating capacity, kW Natural gas.*Cooling capacity, kW Electricity.*Supply air, L/s.*Supply fans, kW.*Return fans, kW.*W per L/s.*Standard 62 Standard 62.*Type of system.*Proposed .*Rooftop.*Reference',
      'chauffage, kW Gaz naturel.*Électricité.*L/s.*Ventilateurs de reprise, kW.*W par L/s.*Standard 62 Standard 62.*Type d’installation',
    ],
    [
      '2.2.2.5. and 2.2.2.6.(1)(a): each system',
      'C 2.2.2.5. .*Rooftop.*Service water systems · C 2.2.2.6. .*Water heaters · C 2.2.2.6.',
      '· C 2.2.2.5. .* toit .*· C 2.2.2.6. .*Gaz naturel',
    ],
    [
      '2.2.2.8.(3)(e): service water',
      'Service water is simulated – yes yes Water heating capacity, kW Natural gas \\d',
      'sanitaire est simulée – oui oui Puissance de chauffage de l’eau, kW Gaz naturel \\d',
    ],
    [
      '2.2.2.8.(3)(f)(i) to (iv): sources and totals',
      `Electricity ${mj(proposed.fuelGJ.electricity)} ${mj(reference.fuelGJ.electricity)} .*Natural gas ${mj(proposed.fuelGJ['natural-gas'])} .*All sources ${PROPOSED} ${TARGET}`,
      `Électricité.*Gaz naturel.*Toutes les sources ${PROPOSED} ${TARGET}`,
    ],
    [
      '2.2.2.8.(3)(f)(v): end uses by source',
      `Energy by end use and source.*Electricity, proposed, MJ.*Natural gas, reference, MJ.*${USES_EN}.*Total`,
      'Énergie par usage et source.*Chauffage des espaces.*Ascenseurs.*Pompes et autre CVCA.*Équipement divers.*Prises de courant',
    ],
    [
      '2.2.2.8.(4): grades',
      '▼ WORSE .*Interior lighting power 10.00 9.70.*= meets .*▲ better ',
      '▼ MOINS BON .*10,00 9,70.*= égal .*▲ meilleur ',
    ],
    [
      '2.2.2.8.(5): statement and proviso',
      'complies with the Code. This statement leaves aside the limitations in Parts 3 to 7',
      'est conforme au Code. Cet énoncé ne porte pas sur les restrictions des parties 3 à 7',
    ],
    [
      '2.2.2.8.(6): certification',
      'The analysis follows Part 8.*Its inputs faithfully.*Every other requirement.*Signature',
      'L’analyse suit la partie 8.*Ses données décrivent.*Toute autre exigence.*Signature',
    ],
    [
      '2.2.2.8.(7): inputs with their sources',
      'All inputs One value.*Terrain: suburban\\*.*reference only.*\\[3.2.2.3.\\(2\\)\\] U-value: 2.2',
      'Toutes les entrées Une valeur.*Terrain : banlieue\\*.*référence seulement.*Coefficient U : 2,2',
    ],
    [
      '2.2.2.8.(8): exclusions',
      'Systems left out of both models.*Exterior lighting .*prescriptive rules, and affects nothing else',
      'Exclusions des deux modèles .*2.2.2.8.\\(8\\).*Éclairage extérieur',
    ],
    ['2.2.2.8.(9): adaptations', '2.2.2.8.\\(9\\).*A person gives off 75 W', '2.2.2.8.\\(9\\).*75 W'],
    [
      '2.2.2.3. to 2.2.2.7.: the designer’s documents',
      'Air barrier: .*Attachments 1–2.*Test report: none attached.*Lighting controls: single-line.*HVAC: schematics.*Service water: how to start.*metering points.*operating manuals.*2 Drawing M-201.pdf',
      'Pare-air .*Pièces 1–2.*Rapport d’essai : aucune pièce.*manuels.*2 Dessin M-201.pdf',
    ],
    [
      'why each reference system, and the two side by side',
      'Reference system of each block.*System 3.*Drawn by each kind of system.*Energy by system and end use.*Hours with unmet loads',
      'référence de chaque bloc.*Installation 3.*Consommation par genre.*Heures non satisfaites et',
    ],
  ])('%s', (_, english, french) => {
    expect(pages.en.join(' ')).toMatch(RegExp(english));
    expect(pages.fr.join(' ')).toMatch(RegExp(french));
  });

  it('leaves no figure unfilled and no code unworded', () => {
    expect(
      [...pages.en, ...pages.fr].join(' ').match(/undefined|NaN|\{\w+\}|\[object|\[U\+|necb-\S+|\bmodel-\S+/g),
    ).toBeNull();
  });
});

it.each([
  ['does-not-comply', 0.9, 'within the target, but'],
  ['undetermined', 1, 'within the target, but'],
  ['does-not-comply', 1.000001, 'more energy than its target'],
] as const)('2.2.2.8.(5): states no compliance for a run that is %s at %d of its target', (outcome, share, text) => {
  const energyGJ = { ...proposed.energyGJ, total: share * reference.energyGJ.total };
  const { cover, all } = printed(changed({ outcome, proposed: { ...proposed, energyGJ } }));
  expect(cover).toContain(text);
  expect(all).not.toContain('complies with the Code');
});

it('2.2.2.8.(7): names every element of both models, and shows a value that one of many changes', () => {
  const odd = {
    ...reference.inputs.findLast(({ field }) => field === 'volumeM3')!,
    value: 123.45,
    source: 'clause',
    clause: '9.9.',
  } as const;
  const { all } = printed(changed({ reference: { ...reference, inputs: [...reference.inputs, odd] } }));
  const listed = all.slice(all.lastIndexOf('All inputs'));
  const elements = new Set([...proposed.inputs, ...reference.inputs].map(({ element }) => element));
  const sections = ['site', 'building', 'conditions', 'envelope', 'lighting', 'hvac', 'electrical'];
  expect([...elements].filter((id) => !listed.includes(modelName(id, 'en')) && !sections.includes(id))).toEqual([]);
  expect(listed).toContain('→ 123.45 [9.9.]');
});

it('tells a declaration from a calculated pass', () => {
  const findings = [{ ...run.assessment!.findings[0]!, outcome: 'pass', figures: { declared: true } } as const];
  expect(printed(changed({ findings })).cover).toMatch(/MJ\/year \| declared \|/);
});

it('shows a worksheet that cites no known clause', () => {
  const worksheets = [{ id: 'new-sheet', columns: [{ id: 'a' }], rows: [['kept']] }];
  expect(printed(changed({ worksheets })).all).toContain('Further working | new-sheet | a | kept');
});

it.each(['prescriptive', 'trade-off'])('reports the %s path, with nothing of Part 8', (path) => {
  const { all, header } = printed(reportOf(path));
  expect(header).toContain('Energy compliance report');
  expect(all).toMatch(
    /Gross wall area \| m² \| 400 [^]*Every check[^]*Documents from the designer[^]*All inputs[^]*U-value: 0.247/,
  );
  expect(all).not.toMatch(/energy target|follows Part 8|Excluded from|undefined|NaN/);
});

it('reports a refusal of a building that has no result', () => {
  expect(printed({ ...run, assessment: undefined }).all).toMatch(/NO RESULT[^]*All inputs/);
});

it('puts the same tables in the workbook, as numbers, with every input', () => {
  const results = ['a', 'b'].map((name) => ({ name, assessment: run.assessment! }));
  const sheets = new Map(resultSheets(results, 'en').map(({ name, rows }) => [name, rows]));
  const uses = sheets.get('Energy by end use and source')!;
  const column = uses[0]!.indexOf('Proposed, MJ');
  const sum = uses.slice(1, 11).reduce((total, row) => total + Number(row[column]), 0);
  expect(sum).toBeCloseTo(1000 * proposed.energyGJ.total, 3);
  expect(sheets.get('Envelope summary')).toContainEqual(['b', 'Gross wall area', 'm²', 400, 400]);
  const inputs = new Set([...proposed.inputs, ...reference.inputs].map(({ element, field }) => `${element} ${field}`));
  expect(sheets.get('All inputs')).toHaveLength(1 + 2 * inputs.size);
});
