import type { Catalogue } from './catalogue';

export const MNECB: Catalogue = {
  'mnecb-tables-unusable': {
    en: 'The tables given are not valid tables of mnecb-1997, and were not used.',
    fr: 'Les tableaux fournis ne sont pas des tableaux valides de mnecb-1997 et n’ont pas servi.',
  },
  'mnecb-cells-missing': {
    en: 'The adopted tables lack these cells of {table}: {cells}.',
    fr: 'Il manque aux tableaux adoptés ces cases de {table}\u00a0: {cells}.',
  },
  'mnecb-no-model': {
    en: 'MNECB 1997 cannot model this design without more ({clauses}). It needs adopted tables (--tables). A check shows what else is missing.',
    fr: 'Le CMNÉB 1997 ne peut modéliser ce projet en l’état ({clauses}). Il lui faut des tableaux adoptés (--tables). Une vérification montre ce qui manque encore.',
  },
  'mnecb-region-elsewhere': {
    en: 'Region {region} is not in {province}. Correct mnecb.region or the location.',
    fr: 'La région {region} n’est pas dans la province {province}. Corrigez mnecb.region ou l’emplacement.',
  },
  'mnecb-region-doubtful': {
    en: 'Region {region} was used as stated, but Appendix B points to {choices}.',
    fr: 'La région {region} a servi telle quelle, mais l’annexe B indique {choices}.',
  },
  'mnecb-region-assumed': {
    en: 'Of regions {choices}, {region} was used because its station is nearest. Check Appendix B and state mnecb.region.',
    fr: 'Parmi les régions {choices}, {region} a servi parce que sa station est la plus proche. Consultez l’annexe B et indiquez mnecb.region.',
  },
  'mnecb-station-differs': {
    en: 'The weather is that of {station}, but a compliance run in region {region} takes that of {expected} (4.1.4.).',
    fr: 'La météo est celle de {station}, mais un calcul de conformité dans la région {region} demande celle de {expected} (4.1.4.).',
  },
  'mnecb-factors-published': {
    en: 'The source adjustment factors of {region} are second-hand, from the EE4 Modelling Guide. Adopt the table source-factors to replace them.',
    fr: 'Les facteurs de pondération de {region} sont de seconde main, tirés du guide de modélisation EE4. Adoptez le tableau source-factors pour les remplacer.',
  },
  'mnecb-project-unnamed': {
    en: 'The report must identify the project (4.1.3.). Give {fields}.',
    fr: 'Le rapport doit identifier le projet (4.1.3.). Indiquez {fields}.',
  },
  'mnecb-existing-parts': {
    en: 'Marked as existing, and so alike in both buildings: {elements}. Check the drawings.',
    fr: 'Éléments dits existants, donc identiques dans les deux bâtiments\u00a0: {elements}. Vérifiez les plans.',
  },
  'mnecb-existing-without-addition': {
    en: 'The design is no addition, so these count as new: {elements}.',
    fr: 'Le projet n’est pas un agrandissement; ces éléments comptent donc comme neufs\u00a0: {elements}.',
  },
  'mnecb-exceptional-outdoor-air': {
    en: 'Exceptional condition (4.3.3.4.): more outdoor air than the table’s in {elements}. Ask for its basis.',
    fr: 'Condition exceptionnelle (4.3.3.4.)\u00a0: plus d’air extérieur que dans le tableau pour {elements}. Demandez-en la justification.',
  },
  'mnecb-exceptional-hot-water': {
    en: 'Exceptional condition (4.3.3.3.): the designer’s hot water load in {elements}. Ask for its basis.',
    fr: 'Condition exceptionnelle (4.3.3.3.)\u00a0: charge d’eau chaude du concepteur pour {elements}. Demandez-en la justification.',
  },
  'mnecb-exceptional-schedule': {
    en: 'Exceptional condition (4.3.3.5.): the designer’s hours of temperature and hot water in {elements}. The other hours are the code’s. Ask for their basis.',
    fr: 'Condition exceptionnelle (4.3.3.5.)\u00a0: horaires de température et d’eau chaude du concepteur pour {elements}. Les autres sont ceux du code. Demandez-en la justification.',
  },
  'mnecb-exceptional-process': {
    en: 'Exceptional condition (4.3.3.2.): process loads in {elements}. Ask for their basis.',
    fr: 'Condition exceptionnelle (4.3.3.2.)\u00a0: charges de procédé dans {elements}. Demandez-en la justification.',
  },
  'mnecb-exceptional-area-factor': {
    en: 'Exceptional condition (4.3.3.6.): an area factor raises the lighting allowance of {elements}. Ask for its calculation.',
    fr: 'Condition exceptionnelle (4.3.3.6.)\u00a0: un facteur de surface relève la puissance d’éclairage admissible de {elements}. Demandez-en le calcul.',
  },
  'mnecb-exceptions-unused': {
    en: 'Only a block of one space function may have its own outdoor air, hot water, schedule, process load or area factor (4.3.3.1.). The table’s values were used in {elements}.',
    fr: 'Seul un bloc à une seule fonction peut avoir son propre air extérieur, eau chaude, horaire, procédé ou facteur de surface (4.3.3.1.). Les valeurs du tableau ont servi pour {elements}.',
  },
  'mnecb-use-fixed': {
    en: 'The code fixes occupants, plug loads and the schedule (4.3.2.). Those stated for {elements} were not used.',
    fr: 'Le code fixe les occupants, les charges aux prises et l’horaire (4.3.2.). Ceux indiqués pour {elements} n’ont pas servi.',
  },
  'mnecb-outdoor-air-raised': {
    en: 'The outdoor air of {elements} is under the table’s, which was used instead (4.3.3.4.).',
    fr: 'L’air extérieur de {elements} est inférieur à celui du tableau, qui a servi à sa place (4.3.3.4.).',
  },
  'mnecb-dwelling-outdoor-air': {
    en: 'Table 4.3.2.B gives dwelling units 1.7 L/(s·m²) of outdoor air, and Table 4.3.2.A gives 0.3. The first, perhaps a misprint, was used in {elements}.',
    fr: 'Le tableau 4.3.2.B donne aux logements 1,7 L/(s·m²) d’air extérieur, et le tableau 4.3.2.A, 0,3. La première valeur, peut-être une coquille, a servi pour {elements}.',
  },
  'mnecb-dwelling-lighting': {
    en: 'The lighting of {elements} is not the 9 W/m² set for dwellings (4.3.4.).',
    fr: 'L’éclairage de {elements} n’est pas celui de 9 W/m² prévu pour les logements (4.3.4.).',
  },
  'mnecb-ducted-lighting': {
    en: 'The designer states how much of the lights’ heat goes to the return air in {elements} (4.3.4.1.). Ask for the maker’s data.',
    fr: 'Le concepteur indique la part de la chaleur de l’éclairage qui passe dans l’air de reprise pour {elements} (4.3.4.1.). Demandez les données du fabricant.',
  },
  'mnecb-absorptance': {
    en: 'The designer states the solar absorptance of {elements} (4.3.5.). Ask for its basis.',
    fr: 'Le concepteur indique l’absorptance solaire de {elements} (4.3.5.). Demandez-en la justification.',
  },
  'mnecb-own-material': {
    en: 'The designer defines materials in {elements} (4.3.5.). Ask for their data.',
    fr: 'Le concepteur définit des matériaux dans {elements} (4.3.5.). Demandez-en les données.',
  },
  'mnecb-exempt': {
    en: 'Entered as solid masonry, foundation wall or exempted, and so spared the usual U-value: {elements} (4.3.5.). Check the drawings.',
    fr: 'Saisis comme maçonnerie massive, mur de fondation ou exemptés, donc soustraits au coefficient U habituel\u00a0: {elements} (4.3.5.). Vérifiez les plans.',
  },
  'mnecb-shading-devices': {
    en: 'Overhangs or fins shade {elements} (4.3.5.5.). Check the drawings.',
    fr: 'Des surplombs ou des ailettes ombragent {elements} (4.3.5.5.). Vérifiez les plans.',
  },
  'mnecb-shading-buildings': {
    en: 'Other buildings shade {elements} (4.3.5.5.). Check the site plan.',
    fr: 'D’autres bâtiments ombragent {elements} (4.3.5.5.). Vérifiez le plan d’implantation.',
  },
  'mnecb-thermal-mass': {
    en: 'The designer states the thermal mass of {elements} (4.3.6.). The reference is of medium weight.',
    fr: 'Le concepteur indique la masse thermique de {elements} (4.3.6.). La référence est de masse moyenne.',
  },
  'mnecb-between-blocks': {
    en: 'Heat passes between blocks, in both buildings (4.3.7.): {elements}.',
    fr: 'La chaleur passe d’un bloc à l’autre, dans les deux bâtiments (4.3.7.)\u00a0: {elements}.',
  },
  'mnecb-outdoor-air-by-flow': {
    en: '{elements}: the least outdoor air is held as a flow (4.6.3.1.(6)). Ask how it is measured and controlled.',
    fr: '{elements}\u00a0: l’air extérieur minimal est maintenu en débit (4.6.3.1. 6)). Demandez comment il est mesuré et réglé.',
  },
  'mnecb-own-curves': {
    en: 'The designer gives performance curves for {elements}, in place of the code’s. Ask for the maker’s data.',
    fr: 'Le concepteur fournit des courbes de performance pour {elements}, au lieu de celles du code. Demandez les données du fabricant.',
  },
  'mnecb-borrowed-curves': {
    en: 'Appendix A has no curves for {elements}, so those of NECB 2011 were used.',
    fr: 'L’annexe A n’a pas de courbes pour {elements}; celles du CNÉB 2011 ont servi.',
  },
  'mnecb-glazed-doors': {
    en: 'Glazed doors are over 5 % of the walls, and doors are alike in both buildings (5.3.5.4.). Check that these are doors: {elements}.',
    fr: 'Les portes vitrées dépassent 5 % des murs, et les portes sont identiques dans les deux bâtiments (5.3.5.4.). Vérifiez qu’il s’agit de portes\u00a0: {elements}.',
  },
  'mnecb-water-left-out': {
    en: 'Service water is not simulated, so it must meet the prescriptive rules (4.7.5.1.).',
    fr: 'L’eau sanitaire n’est pas simulée; elle doit donc respecter les règles prescriptives (4.7.5.1.).',
  },
  'mnecb-not-listed': {
    en: 'Chapter 4 does not list demand control, humidifiers, ice making or heat recovered for service water. They were left out of {elements}.',
    fr: 'Le chapitre 4 ne prévoit ni ventilation selon la demande, ni humidificateur, ni fabrication de glace, ni récupération pour l’eau sanitaire. Ils ont été omis de {elements}.',
  },
  'mnecb-water-heat-pump': {
    en: 'Chapter 4 lists no heat pump for service water (4.7.5.), so resistance heat was modelled for {elements}.',
    fr: 'Le chapitre 4 ne prévoit pas de thermopompe pour l’eau sanitaire (4.7.5.). Une résistance électrique a été modélisée pour {elements}.',
  },
  'mnecb-pumps-assumed': {
    en: 'No pump is given for {elements}, so a usual one was modelled. Enter the real one.',
    fr: 'Aucune pompe n’est indiquée pour {elements}; une pompe courante a été modélisée. Saisissez la vraie.',
  },
  'mnecb-heating-resized': {
    en: 'The heating of {elements} is under its peak load, and was raised to it (4.4.9.(1)). Check the sizing.',
    fr: 'Le chauffage de {elements} est inférieur à sa charge de pointe et y a été porté (4.4.9. 1)). Vérifiez le dimensionnement.',
  },
  'mnecb-low-minimum-air': {
    en: 'The least supply air of {elements} is under 2 L/(s·m²) (4.5.4.(6)).',
    fr: 'Le débit minimal d’alimentation de {elements} est inférieur à 2 L/(s·m²) (4.5.4. 6)).',
  },
  'mnecb-critical-zone': {
    en: 'The least supply air of {elements} cannot carry its outdoor air, so its system takes in outdoor air only (4.6.3.1.).',
    fr: 'Le débit minimal de {elements} ne peut porter son air extérieur; son installation n’admet donc que de l’air extérieur (4.6.3.1.).',
  },
  'mnecb-not-fully-cooled': {
    en: 'The building is not fully cooled: {elements} too warm for over {hours} hours a year (4.4.10.). Check that the owner knows.',
    fr: 'Le bâtiment n’est pas entièrement refroidi\u00a0: {elements}, trop chaud plus de {hours} heures par an (4.4.10.). Vérifiez que le propriétaire le sait.',
  },
  'mnecb-reference-cold': {
    en: 'The reference building is too cold for over {hours} hours a year in {elements}, which lowers the target.',
    fr: 'Le bâtiment de référence est trop froid plus de {hours} heures par an dans {elements}, ce qui abaisse la cible.',
  },
};
