import type { Catalogue } from './catalogue';

export const BUILDING_PROBLEMS: Catalogue = {
  'code-not-for-house': {
    en: '{found} is a code for large buildings, and this design is a house. Choose one of: {choices}.',
    fr: '{found} vise les grands bâtiments, et cette conception est une maison. Choisissez parmi : {choices}.',
  },
  'code-not-for-building': {
    en: '{found} is a code for houses, and this design is a large building. Choose one of: {choices}.',
    fr: '{found} vise les maisons, et cette conception est un grand bâtiment. Choisissez parmi : {choices}.',
  },
  'reference-unknown': {
    en: 'Nothing in {list} has the id “{found}”. Add it there, or correct the id.',
    fr: 'Rien dans {list} ne porte l’identifiant « {found} ». Ajoutez-le ou corrigez l’identifiant.',
  },
  'schedule-id-reserved': {
    en: 'The letters A to K name the code’s own schedules. Choose another id.',
    fr: 'Les lettres A à K désignent les horaires du code. Choisissez un autre identifiant.',
  },
  'no-block-conditioned': {
    en: 'No block is conditioned. Set conditioning to conditioned on at least one.',
    fr: 'Aucun bloc n’est climatisé. Réglez conditioning à conditioned pour au moins un bloc.',
  },
  'block-without-spaces': {
    en: 'A conditioned block needs a space. Add one, or make the block a plenum.',
    fr: 'Un bloc climatisé exige un espace. Ajoutez-en un ou faites du bloc un plénum.',
  },
  'plenum-with-spaces': {
    en: 'A plenum has no spaces. Remove them, or make the block conditioned.',
    fr: 'Un plénum n’a pas d’espaces. Retirez-les ou rendez le bloc climatisé.',
  },
  'block-not-conditioned': {
    en: 'Only a conditioned block can have this. Remove it, or make the block conditioned.',
    fr: 'Seul un bloc climatisé peut avoir ceci. Retirez-le ou rendez le bloc climatisé.',
  },
  'shares-over-one': {
    en: 'The sensible and latent shares add up to more than 1. Lower one of them.',
    fr: 'Les parts sensible et latente dépassent 1 au total. Réduisez l’une d’elles.',
  },
  'beyond-not-block': {
    en: 'This applies only between two blocks. Set beyond to block, or remove it.',
    fr: 'Ceci ne s’applique qu’entre deux blocs. Réglez beyond à block ou retirez ce champ.',
  },
  'surface-faces-own-block': {
    en: 'A surface cannot face its own block. Name the other block, or set beyond to adiabatic.',
    fr: 'Une surface ne peut donner sur son propre bloc. Nommez l’autre bloc ou réglez beyond à adiabatic.',
  },
  'openings-not-possible': {
    en: 'A buried or adiabatic surface cannot hold openings. Move them to a surface above ground.',
    fr: 'Une surface enterrée ou adiabatique ne peut porter d’ouvertures. Placez-les sur une surface hors sol.',
  },
  'openings-over-surface': {
    en: 'Its openings cover {openingsM2:1} m², more than its {areaM2:1} m². Give the gross area, or shrink the openings.',
    fr: 'Ses ouvertures couvrent {openingsM2:1} m², plus que ses {areaM2:1} m². Donnez l’aire brute ou réduisez les ouvertures.',
  },
  'system-serves-nothing': {
    en: 'No block uses this system. Name it in a block’s hvac, or remove it.',
    fr: 'Aucun bloc n’utilise ce système. Nommez-le dans le champ hvac d’un bloc ou retirez-le.',
  },
  'system-only-ventilates': {
    en: 'This system brings outdoor air alone. Name it under ventilation.',
    fr: 'Ce système ne fournit que de l’air extérieur. Nommez-le sous ventilation.',
  },
  'ventilation-not-dedicated': {
    en: 'This is not a dedicated outdoor-air system. Name it under system, or change its type.',
    fr: 'Ce n’est pas un système d’air extérieur spécialisé. Nommez-le sous system ou changez son type.',
  },
  'airflow-given-twice': {
    en: 'The block’s unit already states its airflow. Remove one of the two.',
    fr: 'L’appareil du bloc indique déjà son débit d’air. Retirez l’une des deux valeurs.',
  },
  'not-for-this-system': {
    en: 'This does not apply to that type of air system. Remove it, or change the type.',
    fr: 'Cela ne s’applique pas à ce type d’installation à air. Retirez-le, ou changez le type.',
  },
  'day-not-in-month': {
    en: 'The month has no such day in a year of 365 days. Choose an earlier one.',
    fr: 'Ce jour n’existe pas dans ce mois d’une année de 365 jours. Choisissez un jour antérieur.',
  },
  'changeover-on-one-day': {
    en: 'Heating and cooling start on the same day. Give each its own date.',
    fr: 'Le chauffage et le refroidissement commencent le même jour. Donnez à chacun sa date.',
  },
  'return-plenum-misplaced': {
    en: 'Only an outside roof of a conditioned block can have a return plenum below it. Remove this.',
    fr: 'Seul un toit extérieur d’un bloc climatisé peut surmonter un plénum de reprise. Retirez cette valeur.',
  },
  'minimum-over-supply': {
    en: 'The minimum airflow is above the supply airflow. Lower it.',
    fr: 'Le débit d’air minimal dépasse le débit d’alimentation. Réduisez-le.',
  },
  'temperatures-out-of-order': {
    en: 'A lower temperature lies above its upper one. Correct one of them.',
    fr: 'Une température basse dépasse la température haute correspondante. Corrigez l’une d’elles.',
  },
  'burner-not-electric': {
    en: 'Electricity is not burnt. Set source to electric, or name a fuel.',
    fr: 'L’électricité ne se brûle pas. Réglez source à electric ou nommez un combustible.',
  },
  'all-on-standby': {
    en: 'Every one of these is on standby. At least one must run.',
    fr: 'Tous ces appareils sont en réserve. Au moins un doit fonctionner.',
  },
  'parts-not-houses': {
    en: 'File {position} is a large building, which cannot be joined to others. Put all its blocks in one design.',
    fr: 'Le fichier {position} est un grand bâtiment, qui ne peut être joint à d’autres. Mettez tous ses blocs dans une seule conception.',
  },
  'as-built-test-needed': {
    en: 'A house is signed off on its airtightness test. Give the measured rate.',
    fr: 'Une maison est acceptée sur son essai d’étanchéité. Indiquez le taux mesuré.',
  },
  'as-built-test-unwanted': {
    en: 'A large building takes no airtightness test here. Leave it out. For a measured leakage or a change on site, open an amendment.',
    fr: 'Un grand bâtiment ne prend aucun essai d’étanchéité ici. Retirez-le. Pour des fuites mesurées ou un changement au chantier, ouvrez une modification.',
  },
  'building-code-needed': {
    en: 'Name an edition for large buildings: {choices}.',
    fr: 'Nommez une édition pour les grands bâtiments : {choices}.',
  },
  'template-for-houses': {
    en: 'Spreadsheet templates are for houses, and this is a large building. Edit it as YAML (lintel import) or in the web app.',
    fr: 'Les modèles de tableur servent aux maisons, et ceci est un grand bâtiment. Modifiez-le en YAML (lintel import) ou dans l’application Web.',
  },
  'tables-need-reference': {
    en: 'Adopted tables only shape a reference building. Add --reference, or leave --tables out.',
    fr: 'Les tableaux adoptés ne servent qu’au bâtiment de référence. Ajoutez --reference ou retirez --tables.',
  },
  'hdd-needs-reference': {
    en: 'Degree-days only shape a reference building. Add --reference, or leave --hdd out.',
    fr: 'Les degrés-jours ne servent qu’au bâtiment de référence. Ajoutez --reference ou retirez --hdd.',
  },
};
