import type { Catalogue } from './catalogue';

export const FILE_PROBLEMS: Catalogue = {
  'file-empty': {
    en: 'The file is empty. Save or export it again.',
    fr: 'Le fichier est vide. Enregistrez-le ou exportez-le de nouveau.',
  },
  'file-binary': {
    en: 'The file holds binary data, not text. It is damaged, or of another kind. Choose the file as its program saved it.',
    fr: 'Le fichier contient des données binaires, et non du texte. Il est endommagé ou d’un autre type. Choisissez le fichier tel que son logiciel l’a enregistré.',
  },
  'file-other-format': {
    en: 'This is a {format} file, which cannot be read. Choose the design or weather file itself, unpacked or gzipped.',
    fr: 'Ce fichier {format} ne peut être lu. Choisissez le fichier de conception ou météorologique lui-même, décompressé ou au format gzip.',
  },
  'file-too-large': {
    en: 'The file holds more than the limit of {limitMB} MB. Check that it is the right file.',
    fr: 'Le contenu du fichier dépasse la limite de {limitMB} Mo. Vérifiez qu’il s’agit du bon fichier.',
  },
  'gzip-truncated': {
    en: 'The gzip file is truncated: it ends too soon. Copy or download it again.',
    fr: 'Le fichier gzip est tronqué : il se termine trop tôt. Copiez-le ou téléchargez-le de nouveau.',
  },
  'gzip-damaged': {
    en: 'The gzip file is damaged. Copy or download it again.',
    fr: 'Le fichier gzip est endommagé. Copiez-le ou téléchargez-le de nouveau.',
  },
  'encoding-unknown': {
    en: 'The encoding {encoding} cannot be read. Save the file as UTF-8.',
    fr: 'L’encodage {encoding} ne peut être lu. Enregistrez le fichier en UTF-8.',
  },
  'encoding-mixed': {
    en: 'A character here is not UTF-8, as the rest of the file is. The file is damaged or truncated. Type the character again, or save a new copy.',
    fr: 'Un caractère de cette ligne n’est pas en UTF-8, contrairement au reste du fichier, qui est endommagé ou tronqué. Retapez-le ou enregistrez une nouvelle copie.',
  },
  'design-format-unknown': {
    en: 'This is neither a HOT2000 or gbXML file nor a Lintel design. A design is YAML or JSON with the field “lintel: 1”, or a spreadsheet from “lintel template house”.',
    fr: 'Ce n’est ni un fichier HOT2000 ou gbXML ni une conception Lintel. Une conception est en YAML ou en JSON et porte le champ « lintel: 1 », ou provient de « lintel template house ».',
  },
  'design-is-weather': {
    en: 'This is a weather file, not a design. Choose a HOT2000 or gbXML file, or a Lintel design.',
    fr: 'Il s’agit d’un fichier météorologique, et non d’une conception. Choisissez un fichier HOT2000 ou gbXML, ou une conception Lintel.',
  },
  'design-syntax': {
    en: 'This is not valid {format} ({detail}). Check the indentation, colons, quotes and brackets here.',
    fr: 'Ce {format} n’est pas valide ({detail}). Vérifiez le retrait, les deux-points, les guillemets et les crochets à cet endroit.',
  },
  'design-truncated': {
    en: 'The {format} ends too soon ({detail}). The file is truncated, or a quote or bracket is left open.',
    fr: 'Le {format} se termine trop tôt ({detail}). Le fichier est tronqué, ou un guillemet ou un crochet est resté ouvert.',
  },
  'design-too-complex': {
    en: 'The design is nested too deeply, or holds too many values once its aliases are expanded. Simplify it.',
    fr: 'La conception est trop imbriquée, ou compte trop de valeurs une fois ses alias développés. Simplifiez-la.',
  },
  'field-repeated': {
    en: 'The field “{name}” appears twice. Keep one.',
    fr: 'Le champ « {name} » figure deux fois. N’en gardez qu’un.',
  },
  'yaml-tab': {
    en: 'YAML cannot be indented with tabs. Use spaces.',
    fr: 'Le YAML ne permet pas les tabulations en retrait. Utilisez des espaces.',
  },
  'yaml-several-documents': {
    en: 'A second document starts here. Keep one design to a file.',
    fr: 'Un deuxième document commence ici. Ne gardez qu’une conception par fichier.',
  },
  'yaml-alias-unknown': {
    en: 'No anchor &{name} is complete before this alias. Define it higher up.',
    fr: 'Aucune ancre &{name} n’est complète avant cet alias. Définissez-la plus haut.',
  },
  'weather-format-unknown': {
    en: 'This is not an EPW weather file: it does not start with LOCATION. Choose the file whose name ends in .epw.',
    fr: 'Ce n’est pas un fichier météorologique EPW : il ne commence pas par LOCATION. Choisissez le fichier dont le nom finit par .epw.',
  },
  'weather-location-incomplete': {
    en: 'The LOCATION line is incomplete. It needs 10 fields, ending with latitude, longitude, time zone and elevation.',
    fr: 'La ligne LOCATION est incomplète. Il lui faut 10 champs, dont les derniers sont la latitude, la longitude, le fuseau horaire et l’altitude.',
  },
  'weather-position-wrong': {
    en: 'Field {field} of the LOCATION line is “{found}”. Give a number from {min} to {max}.',
    fr: 'Le champ {field} de la ligne LOCATION vaut « {found} ». Indiquez un nombre de {min} à {max}.',
  },
  'weather-zone-wrong': {
    en: 'The time zone {timeZoneH} does not fit the longitude {longitudeDeg}. Both are negative in Canada.',
    fr: 'Le fuseau horaire {timeZoneH} ne concorde pas avec la longitude {longitudeDeg}. Les deux sont négatifs au Canada.',
  },
  'weather-header-incomplete': {
    en: 'The weather file has no DATA PERIODS line, so it is truncated or its header is incomplete. Download it again.',
    fr: 'Le fichier météorologique n’a pas de ligne DATA PERIODS : il est tronqué ou son en-tête est incomplet. Téléchargez-le de nouveau.',
  },
  'weather-not-hourly': {
    en: 'The weather file has {perHour} records an hour. Use an hourly file.',
    fr: 'Le fichier météorologique compte {perHour} relevés par heure. Utilisez un fichier horaire.',
  },
  'weather-short': {
    en: 'The weather file is truncated: it ends here, after {hours} of the 8760 hours of a year. Download it again.',
    fr: 'Le fichier météorologique est tronqué : il se termine ici, après {hours} des 8760 heures de l’année. Téléchargez-le de nouveau.',
  },
  'weather-too-long': {
    en: 'The weather file goes on after 31 December. Keep one year.',
    fr: 'Le fichier météorologique se poursuit après le 31 décembre. Ne gardez qu’une année.',
  },
  'weather-row-short': {
    en: 'An hour needs at least {required} fields, and this line has {fields}. Mend it, or download the file again.',
    fr: 'Il faut au moins {required} champs par heure, et cette ligne en a {fields}. Corrigez-la ou téléchargez le fichier de nouveau.',
  },
  'weather-out-of-order': {
    en: 'Expected month {month}, day {day}, hour {hour}. An hour is missing, repeated or out of order. Mend it, or download the file again.',
    fr: 'Le mois {month}, le jour {day} et l’heure {hour} étaient attendus. Une heure manque, se répète ou est déplacée. Corrigez le fichier ou téléchargez-le de nouveau.',
  },
  'weather-value-wrong': {
    en: 'Field {field} is “{found}”. Give a number from {min} to {max}, or the field’s mark for a missing value.',
    fr: 'Le champ {field} vaut « {found} ». Indiquez un nombre de {min} à {max}, ou la marque de valeur manquante de ce champ.',
  },
  'weather-gap-long': {
    en: 'Field {field} is missing for {hours} hours from here, and at most {limit} in a row are filled in. Use a complete file.',
    fr: 'Le champ {field} manque pendant {hours} heures à partir d’ici, et au plus {limit} heures de suite sont comblées. Utilisez un fichier complet.',
  },
  'weather-gaps-many': {
    en: 'Field {field} is missing for {hours} hours of the year, and at most {limit} are filled in. Use a complete file.',
    fr: 'Le champ {field} manque pendant {hours} heures de l’année, et au plus {limit} sont comblées. Utilisez un fichier complet.',
  },
};
