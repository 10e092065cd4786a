import type { Catalogue } from './catalogue';

/** A note starts with the element that it is about. */
function about(en: string, fr: string): Catalogue[string] {
  return { en: `“{label}” ({element}): ${en}`, fr: `«\u00a0{label}\u00a0» ({element})\u00a0: ${fr}` };
}

export const HOT2000: Catalogue = {
  'xml-doctype': {
    en: 'The file has a DOCTYPE declaration, which is not accepted. Remove it, or save the file again from its program.',
    fr: 'Le fichier contient une déclaration DOCTYPE, qui n’est pas acceptée. Supprimez-la ou enregistrez de nouveau le fichier avec son logiciel.',
  },
  'xml-empty': {
    en: 'The file holds no XML element. It is empty or cut short. Save or copy it again.',
    fr: 'Le fichier ne contient aucun élément XML. Il est vide ou tronqué. Enregistrez-le ou copiez-le de nouveau.',
  },
  'xml-malformed': {
    en: 'The XML is malformed here ({reason}). Save the file again from its program.',
    fr: 'Le XML est mal formé à cet endroit ({reason}). Enregistrez de nouveau le fichier avec son logiciel.',
  },
  'xml-truncated': {
    en: 'The file is truncated: it ends inside <{inside}>. Save or copy it again.',
    fr: 'Le fichier est tronqué : il se termine à l’intérieur de <{inside}>. Enregistrez-le ou copiez-le de nouveau.',
  },
  'xml-too-deep': {
    en: 'Elements are nested more than {limit} deep. Check that it is the right file.',
    fr: 'Les éléments sont imbriqués sur plus de {limit} niveaux. Vérifiez qu’il s’agit du bon fichier.',
  },
  'xml-too-many-elements': {
    en: 'The file holds more than the limit of {limit} elements. Check that it is the right file.',
    fr: 'Le fichier dépasse la limite de {limit} éléments. Vérifiez qu’il s’agit du bon fichier.',
  },
  'h2k-no-house': {
    en: 'This <{root}> file holds no HOT2000 house. Choose a house file (.h2k) saved by HOT2000 11.',
    fr: 'Ce fichier <{root}> ne contient aucune maison HOT2000. Choisissez un fichier de maison (.h2k) enregistré par HOT2000 11.',
  },
  'h2k-field-missing': {
    en: '“{label}” lacks {field}. Open the file in HOT2000, complete it, calculate and save.',
    fr: 'Il manque {field} à « {label} ». Ouvrez le fichier dans HOT2000, complétez-le, lancez le calcul et enregistrez.',
  },
  'h2k-zero': {
    en: 'In “{label}”, {field} is 0. Open the file in HOT2000, check this figure, calculate and save.',
    fr: 'Dans « {label} », {field} vaut 0. Ouvrez le fichier dans HOT2000, vérifiez cette valeur, lancez le calcul et enregistrez.',
  },
  'h2k-negative': {
    en: 'In “{label}”, {field} is {found}, and cannot be negative. Correct it in HOT2000.',
    fr: 'Dans « {label} », {field} vaut {found} et ne peut être négatif. Corrigez-le dans HOT2000.',
  },
  'h2k-not-a-number': {
    en: 'In “{label}”, {field} is “{found}”, which is not a number with a decimal point. Correct it in HOT2000.',
    fr: 'Dans « {label} », {field} vaut « {found} », qui n’est pas un nombre à point décimal. Corrigez-le dans HOT2000.',
  },
  'h2k-code-unreadable': {
    en: 'In “{label}”, {field} is {found}, a code that is not known. Choose it again in HOT2000.',
    fr: 'Dans « {label} », {field} vaut {found}, un code inconnu. Choisissez-le de nouveau dans HOT2000.',
  },
  'h2k-version': {
    en: 'The file comes from HOT2000 {version}; the import is made for 11.2 to 11.12. Check the imported design.',
    fr: 'Le fichier provient de HOT2000 {version}; l’importation est conçue pour les versions 11.2 à 11.12. Vérifiez la conception importée.',
  },
  'h2k-upgrades': {
    en: 'The file holds proposed energy upgrades. The house was imported without them.',
    fr: 'Le fichier contient des améliorations énergétiques proposées. La maison a été importée sans elles.',
  },
  'h2k-element-unknown': about(
    'a <{name}> component is not known in this place, and was left out.',
    'un composant <{name}> est inconnu à cet endroit et a été omis.',
  ),
  'h2k-part-unknown': about(
    'its <{name}> element is not known, and was left out.',
    'son élément <{name}> est inconnu et a été omis.',
  ),
  'h2k-code-unknown': about(
    '{field} has the code {found}, which is not supported. The default was used.',
    '{field} porte le code {found}, qui n’est pas pris en charge. La valeur par défaut a été utilisée.',
  ),
  'h2k-figure-limited': about(
    '{field} is {found}, beyond what a design allows. {used} was used.',
    '{field} vaut {found}, hors des limites d’une conception. La valeur {used} a été utilisée.',
  ),
  'h2k-no-area': about('it has no area, and was left out.', 'cet élément n’a aucune aire et a été omis.'),
  'h2k-host-enlarged': about(
    'its openings ({openingsM2:2} m²) exceed its area ({areaM2:2} m²). It was enlarged to hold them.',
    'ses ouvertures ({openingsM2:2} m²) dépassent son aire ({areaM2:2} m²). L’aire a été agrandie pour les contenir.',
  ),
  'h2k-openings-moved': about(
    'its exposed walls cannot hold all its windows and doors. The rest were put in the added wall {wall}.',
    'ses murs exposés ne peuvent contenir toutes ses fenêtres et ses portes. Le reste a été placé dans le mur ajouté {wall}.',
  ),
  'h2k-curtain': about('its curtain (factor {factor}) was left out.', 'son rideau (facteur {factor}) a été omis.'),
  'h2k-shutter': about('its shutter (RSI {rsi}) was left out.', 'son volet (RSI {rsi}) a été omis.'),
  'h2k-insulation-averaged': about(
    'its insulation varies with height, and was averaged over the whole wall.',
    'son isolation varie selon la hauteur; la moyenne a été appliquée à tout le mur.',
  ),
  'h2k-heated-crawlspace-vented': about(
    'it is both heated and vented. It was taken as heated and closed.',
    'ce vide sanitaire est à la fois chauffé et ventilé. Il a été considéré comme chauffé et fermé.',
  ),
  'h2k-heated-floor-above': about(
    'the radiant heating in the floor above it was left out.',
    'le chauffage par rayonnement du plancher situé au-dessus a été omis.',
  ),
  'h2k-one-unit': about(
    'the file describes one unit of a larger building. Only that unit is assessed.',
    'le fichier décrit un seul logement d’un immeuble. Seul ce logement est évalué.',
  ),
  'h2k-non-residential': about(
    'its {areaM2:1} m² of non-residential units are not set apart from the dwellings.',
    'ses {areaM2:1} m² de locaux non résidentiels ne sont pas distingués des logements.',
  ),
  'h2k-mass-fraction': about(
    'its effective mass fraction of {fraction} was left out. All of the mass counts.',
    'sa fraction de masse effective de {fraction} a été omise. Toute la masse est prise en compte.',
  ),
  'h2k-attic-ventilation': about(
    'its attic ventilation rate of {ach} air changes an hour was left out.',
    'son taux de ventilation des combles de {ach} renouvellement(s) d’air à l’heure a été omis.',
  ),
  'h2k-gas-appliances': about(
    'the fuel of its gas range or dryer was left out.',
    'le combustible de sa cuisinière ou de sa sécheuse au gaz a été omis.',
  ),
  'h2k-common-loads': about(
    'the electricity used in common spaces was left out.',
    'l’électricité consommée dans les aires communes a été omise.',
  ),
  'h2k-leakage-area-pressure': about(
    'its leakage area is not stated at 10 Pa, and was left out. The air changes at 50 Pa were kept.',
    'sa surface de fuite n’est pas donnée à 10 Pa et a été omise. Le taux de renouvellement d’air à 50 Pa a été conservé.',
  ),
  'h2k-temperature-control': about(
    'control by outdoor temperature was left out. The fans run all day.',
    'la commande selon la température extérieure a été omise. Les ventilateurs fonctionnent toute la journée.',
  ),
  'h2k-preheater': about('its preheater was left out.', 'son préchauffeur a été omis.'),
  'h2k-cold-flow-reduction': about(
    'its {percent} % lower flow in cold weather was left out.',
    'la réduction de {percent} % de son débit par temps froid a été omise.',
  ),
  'h2k-cold-ducts': about(
    'the heat lost by its cold-air ducts, up to {lengthM:1} m long, was left out.',
    'les pertes de chaleur de ses conduits d’air froid, d’au plus {lengthM:1} m, ont été omises.',
  ),
  'h2k-distribution-fan': about(
    'the power entered for its distribution fan was left out.',
    'la puissance saisie pour son ventilateur de distribution a été omise.',
  ),
  'h2k-ventilation-short': about(
    'it requires {requiredLps:1} L/s, and its whole-house fans move {installedLps:1} L/s. Only the fans were imported.',
    'le débit exigé est de {requiredLps:1} L/s et les ventilateurs principaux fournissent {installedLps:1} L/s. Seuls les ventilateurs ont été importés.',
  ),
  'h2k-two-speed-fan': about(
    'its two-speed fan was taken to run all the time at one speed.',
    'son ventilateur à deux vitesses a été considéré comme fonctionnant en continu à une seule vitesse.',
  ),
  'h2k-bi-energy': about(
    'its switch to electricity above {switchoverC} °C was left out. It burns its fuel all year.',
    'le passage à l’électricité au-dessus de {switchoverC} °C (biénergie) a été omis. Le combustible sert toute l’année.',
  ),
  'h2k-p9-test-data': about(
    'its CSA P.9 performance factors were imported, without the test data for part load and electricity.',
    'ses facteurs de rendement CSA P.9 ont été importés, sans les données d’essai sur la charge partielle et l’électricité.',
  ),
  'h2k-heater-without-output': about(
    'it has no output capacity, and was left out with its flue.',
    'cet appareil n’a aucune puissance de sortie et a été omis avec son conduit de fumée.',
  ),
  'h2k-hand-fired': about(
    'it is fired by hand, so its {percent:0} % share of the heating falls to the main system.',
    'cet appareil est alimenté à la main; sa part de {percent:0} % du chauffage revient donc à l’installation principale.',
  ),
  'h2k-source-temperatures': about(
    'the monthly source temperatures entered for it were left out.',
    'les températures mensuelles de la source qui ont été saisies ont été omises.',
  ),
  'h2k-cold-climate-rating': about(
    'its cold-climate ratings were left out. Its standard rating was used.',
    'ses cotes pour climat froid ont été omises. Sa cote normale a été utilisée.',
  ),
  'h2k-cooling-season': about(
    'its season, from month {from} to month {to}, was left out. It cools whenever needed.',
    'sa saison, du mois {from} au mois {to}, a été omise. Le refroidissement fonctionne au besoin.',
  ),
  'h2k-cooling-fan': about(
    'the power or continuous running entered for its fan was left out.',
    'la puissance ou le fonctionnement continu saisi pour son ventilateur a été omis.',
  ),
  'h2k-openable-windows': about(
    'the openable window area entered for it was left out.',
    'l’aire des fenêtres ouvrantes qui a été saisie a été omise.',
  ),
  'h2k-solar-water-heater': about(
    'its solar collector was left out. The other heater supplies all the hot water.',
    'son capteur solaire a été omis. L’autre chauffe-eau fournit toute l’eau chaude.',
  ),
  'h2k-tank-blanket': about(
    'its insulating blanket (RSI {rsi}) was left out.',
    'son enveloppe isolante (RSI {rsi}) a été omise.',
  ),
  'h2k-water-heater-assumed': about(
    'the file has no fuel-fired or electric water heater. An electric tank of {volumeL:0} L with an energy factor of {efficiency} was assumed.',
    'le fichier ne contient aucun chauffe-eau électrique ou à combustible. Un réservoir électrique de {volumeL:0} L ayant un facteur énergétique de {efficiency} a été supposé.',
  ),
  'h2k-second-drain-recovery': about(
    'its drain-water heat recovery unit was given the first unit’s effectiveness, {percent} %.',
    'son récupérateur de chaleur des eaux de drainage a reçu l’efficacité du premier appareil, soit {percent} %.',
  ),
  'h2k-photovoltaics': about(
    'its photovoltaic system was left out. No generation is credited.',
    'son installation photovoltaïque a été omise. Aucune production n’est créditée.',
  ),
  'h2k-other-generation': about(
    'its wind turbine or cogeneration was left out. No generation is credited.',
    'son éolienne ou sa cogénération a été omise. Aucune production n’est créditée.',
  ),
};
