import type { Catalogue } from './catalogue';

export const SPREADSHEETS: Catalogue = {
  'number-ambiguous': {
    en: '“{found}” can be read in two ways. Write {whole} or {decimal}.',
    fr: '« {found} » se lit de deux façons. Écrivez {whole} ou {decimal}.',
  },
  'number-unreadable': {
    en: '“{found}” is not a number. Give one number, with its unit if you wish.',
    fr: '« {found} » n’est pas un nombre. Indiquez un seul nombre, avec son unité au besoin.',
  },
  'number-split': {
    en: 'A comma between braces ends a value, so it has split a number. Use a decimal point, or put the number in quotes.',
    fr: 'Entre accolades, une virgule termine la valeur : elle a coupé un nombre. Utilisez un point décimal ou mettez le nombre entre guillemets droits.',
  },
  'unit-unknown': {
    en: 'The unit “{unit}” of “{found}” is not known. Use one such as: {units}.',
    fr: 'L’unité « {unit} » de « {found} » est inconnue. Utilisez par exemple : {units}.',
  },
  'unit-wrong-kind': {
    en: 'The unit “{unit}” of “{found}” measures something else. Use one such as: {units}.',
    fr: 'L’unité « {unit} » de « {found} » mesure autre chose. Utilisez par exemple : {units}.',
  },
  'unit-ambiguous': {
    en: '“{unit}” in “{found}” can mean two different units. Use one of: {units}.',
    fr: '« {unit} » dans « {found} » peut désigner deux unités. Utilisez l’une de celles-ci : {units}.',
  },
  'unit-unwanted': {
    en: 'This field takes a number alone. Remove “{unit}” from “{found}”.',
    fr: 'Ce champ n’accepte qu’un nombre. Retirez « {unit} » de « {found} ».',
  },
  'cell-not-yes-or-no': {
    en: '“{found}” is neither yes nor no. Give one of them.',
    fr: '« {found} » n’est ni oui ni non. Indiquez l’un des deux.',
  },
  'cell-error': {
    en: 'The cell shows the error {found}. Mend its formula, or type the value.',
    fr: 'La cellule affiche l’erreur {found}. Corrigez sa formule ou tapez la valeur.',
  },
  'cell-not-calculated': {
    en: 'The formula was saved without its value. Open the workbook in a spreadsheet program, recalculate it and save it.',
    fr: 'La formule a été enregistrée sans sa valeur. Ouvrez le classeur dans un tableur, recalculez-le et enregistrez-le.',
  },
  'cell-is-date': {
    en: 'The spreadsheet has turned this value into a date or a time. Format the cell as text, and type it again.',
    fr: 'Le tableur a changé cette valeur en date ou en heure. Mettez la cellule au format texte et retapez-la.',
  },
  'cell-too-long': {
    en: 'A cell holds more than the limit of {limit} characters. Shorten it, or close its quotes.',
    fr: 'Une cellule dépasse la limite de {limit} caractères. Raccourcissez-la ou fermez ses guillemets.',
  },
  'csv-quote-open': {
    en: 'A quote opened here or below is never closed. The file is truncated, or the quote is stray.',
    fr: 'Un guillemet ouvert ici ou plus bas n’est jamais fermé. Le fichier est tronqué, ou le guillemet est de trop.',
  },
  'row-too-long': {
    en: 'This line has more fields than its headings. Put quotes around any value that holds a comma.',
    fr: 'Cette ligne compte plus de champs que ses en-têtes. Mettez entre guillemets droits toute valeur qui contient une virgule.',
  },
  'heading-unknown': {
    en: 'There is no field “{name}” in this section. Spell it as the template does, or start it with # to have it ignored.',
    fr: 'Cette section n’a pas de champ « {name} ». Écrivez-le comme dans le gabarit, ou faites-le précéder de # pour qu’il soit ignoré.',
  },
  'heading-blank': {
    en: 'This column has values but no heading. Name its field, or head it # to have it ignored.',
    fr: 'Cette colonne a des valeurs, mais pas d’en-tête. Nommez son champ, ou intitulez-la # pour qu’elle soit ignorée.',
  },
  'heading-missing': {
    en: 'This row of “{section}” has no headings above it. Put the template’s headings first, or start each cell of a remark with “# ”.',
    fr: 'Cette ligne de « {section} » n’a pas d’en-têtes au-dessus d’elle. Placez d’abord ceux du gabarit, ou commencez chaque cellule d’une remarque par « # ».',
  },
  'section-unknown': {
    en: 'There is no section “{name}”. Use one of: {choices}. A sheet whose name starts with # is ignored.',
    fr: 'Il n’y a pas de section « {name} ». Utilisez l’une de celles-ci : {choices}. Une feuille dont le nom commence par # est ignorée.',
  },
  'section-missing': {
    en: 'The spreadsheet has no section [{section}] with the headings “field” and “value”. Start from “lintel template house”.',
    fr: 'Le fichier n’a pas de section [{section}] avec les en-têtes « field » et « value ». Partez de « lintel template house ».',
  },
  'parent-unknown': {
    en: 'No row of “{section}” has the id “{found}”. Name the one that this row belongs to.',
    fr: 'Aucune ligne de « {section} » n’a l’identifiant « {found} ». Nommez celle dont cette ligne fait partie.',
  },
  'sheet-too-many-rows': {
    en: 'The file has more than the limit of {limit} rows. Remove what is not needed.',
    fr: 'Le fichier dépasse la limite de {limit} lignes. Retirez le superflu.',
  },
  'sheet-too-many-cells': {
    en: 'The file has more than the limit of {limit} filled cells. Remove what is not needed.',
    fr: 'Le fichier dépasse la limite de {limit} cellules remplies. Retirez le superflu.',
  },
  'sheet-too-large': {
    en: 'A sheet holds more than the limit of {limit} XML elements. Delete its unused rows and columns, formatted ones too.',
    fr: 'Une feuille dépasse la limite de {limit} éléments XML. Supprimez ses lignes et colonnes inutilisées, même mises en forme.',
  },
  'workbook-too-many-sheets': {
    en: 'The workbook has more than the limit of {limit} sheets. Remove what is not needed.',
    fr: 'Le classeur dépasse la limite de {limit} feuilles. Retirez le superflu.',
  },
  'workbook-too-many-parts': {
    en: 'The ZIP holds more than the limit of {limit} files. Check that it is the right file.',
    fr: 'Le fichier ZIP dépasse la limite de {limit} fichiers. Vérifiez qu’il s’agit du bon fichier.',
  },
  'workbook-damaged': {
    en: 'The workbook or ZIP file is damaged or truncated. Save or copy it again.',
    fr: 'Le classeur ou le fichier ZIP est endommagé ou tronqué. Enregistrez-le ou copiez-le de nouveau.',
  },
  'workbook-doctype': {
    en: 'The workbook holds a DOCTYPE, which is never read. Save it again from a spreadsheet program.',
    fr: 'Le classeur contient un DOCTYPE, qui n’est jamais lu. Enregistrez-le de nouveau dans un tableur.',
  },
  'workbook-missing': {
    en: 'This ZIP file is not an .xlsx workbook. Save a spreadsheet as .xlsx or CSV, or unpack an archive.',
    fr: 'Ce fichier ZIP n’est pas un classeur .xlsx. Enregistrez le classeur en .xlsx ou en CSV, ou décompressez l’archive.',
  },
  'workbook-old': {
    en: 'This is an older Office file (.xls), or has a password. Save it as .xlsx, without a password.',
    fr: 'Ce fichier Office est ancien (.xls) ou protégé par un mot de passe. Enregistrez-le en .xlsx, sans mot de passe.',
  },
  'tables-format-unknown': {
    en: 'This is not a file of adopted tables. Start from “lintel tables template”.',
    fr: 'Ce n’est pas un fichier de tableaux adoptés. Partez de « lintel tables template ».',
  },
  'tables-not-needed': {
    en: '“{code}” has no tables to adopt. These have: {choices}.',
    fr: '« {code} » n’a pas de tableaux à adopter. Ceux-ci en ont : {choices}.',
  },
  'tables-of-other-edition': {
    en: 'These tables are for {found}. Give that as --code.',
    fr: 'Ces tableaux sont ceux de {found}. Indiquez ce code avec --code.',
  },
  'tables-read': {
    en: 'Valid tables for {code}. Source: {source}',
    fr: 'Tableaux valides pour {code}. Source : {source}',
  },
  'tables-marked-fictitious': {
    en: 'FICTITIOUS: no permit may rest on these figures.',
    fr: 'FICTIFS : aucun permis ne peut reposer sur ces valeurs.',
  },
  'tables-filled': {
    en: '{table}: {rows} of {possibleRows} rows, with {blankCells} blank cells in them',
    fr: '{table} : {rows} lignes sur {possibleRows}, où {blankCells} cellules sont vides',
  },
  'sheet-name-unknown': {
    en: 'The name says neither workbook nor CSV. End it in .xlsx or .csv.',
    fr: 'Le nom n’indique ni un classeur ni un CSV. Terminez-le par .xlsx ou .csv.',
  },
  'sheet-exists': {
    en: 'This file exists, and may have been filled in. Choose another name, or add --force.',
    fr: 'Ce fichier existe et a peut-être été rempli. Choisissez un autre nom ou ajoutez --force.',
  },
  'results-over-input': {
    en: 'This file holds a design or tables, which the results would replace. Choose another name.',
    fr: 'Ce fichier contient une conception ou des tableaux, que les résultats remplaceraient. Choisissez un autre nom.',
  },
  'sheet-written': { en: 'Wrote {file}.', fr: '{file} a été écrit.' },
  'results-summary': { en: 'Summary', fr: 'Sommaire' },
  'results-findings': { en: 'Findings', fr: 'Constats' },
  'results-energy': { en: 'Energy', fr: 'Énergie' },
  'results-warnings': { en: 'Warnings', fr: 'Avertissements' },
  'results-design': { en: 'Design', fr: 'Conception' },
  'results-verdict': { en: 'Verdict', fr: 'Verdict' },
  'results-code': { en: 'Code', fr: 'Code' },
  'results-path': { en: 'Path', fr: 'Méthode' },
  'results-tier': { en: 'Tier', fr: 'Palier' },
  'results-step': { en: 'Step', fr: 'Étape' },
  'results-location': { en: 'Location', fr: 'Emplacement' },
  'results-zone': { en: 'Zone', fr: 'Zone' },
  'results-hdd': { en: 'Degree-days', fr: 'Degrés-jours' },
  'results-weather': { en: 'Weather', fr: 'Météo' },
  'results-measured': { en: 'measured', fr: 'mesurée' },
  'results-estimated': { en: 'estimated', fr: 'estimée' },
  'results-area': { en: 'Floor area (m²)', fr: 'Aire de plancher (m²)' },
  'results-proposed': { en: 'Proposed (GJ a year)', fr: 'Proposée (GJ par an)' },
  'results-reference': { en: 'Reference (GJ a year)', fr: 'Référence (GJ par an)' },
  'results-requirement': { en: 'Requirement', fr: 'Exigence' },
  'results-rule': { en: 'Rule', fr: 'Règle' },
  'results-element': { en: 'Element', fr: 'Élément' },
  'results-clause': { en: 'Clause', fr: 'Disposition' },
  'results-outcome': { en: 'Outcome', fr: 'Résultat' },
  'results-actual': { en: 'Value', fr: 'Valeur' },
  'results-bound': { en: 'Bound', fr: 'Borne' },
  'results-limit': { en: 'Limit', fr: 'Limite' },
  'results-margin': { en: 'Margin', fr: 'Marge' },
  'results-unit': { en: 'Unit', fr: 'Unité' },
  'results-missing': { en: 'Missing', fr: 'Donnée manquante' },
  'results-use': { en: 'End use', fr: 'Usage' },
  'results-warning': { en: 'Warning', fr: 'Avertissement' },
  'results-message': { en: 'Message', fr: 'Message' },
};
