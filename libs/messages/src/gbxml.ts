import type { Catalogue } from './catalogue';

/** Making a building design: from a few facts, or from a gbXML file. */
export const GBXML: Catalogue = {
  'start-too-many-blocks': {
    en: 'This would make {found} blocks, and a design holds {limit}. Let the middle storeys share their blocks.',
    fr: 'Il en résulterait {found} blocs, et une conception en contient {limit}. Regroupez les étages intermédiaires.',
  },
  'upload-over-limit': {
    en: 'The file is over the {limitMB} MB that can be sent. If it is a gbXML file, pack it with gzip first.',
    fr: 'Le fichier dépasse les {limitMB} Mo qui peuvent être envoyés. S’il s’agit d’un fichier gbXML, compressez-le d’abord avec gzip.',
  },
  'xml-text-too-long': {
    en: 'One text here runs past {limitMB} MB. Export the file again, without embedded images.',
    fr: 'Un texte dépasse ici {limitMB} Mo. Exportez de nouveau le fichier, sans images intégrées.',
  },
  'gbxml-not-a-number': {
    en: '{name} holds “{found}”, which is not a number such as 12.5. Correct it, or export the file again.',
    fr: '{name} contient «\u00a0{found}\u00a0», qui n’est pas un nombre comme 12.5. Corrigez-le ou exportez de nouveau le fichier.',
  },
  'gbxml-unit-unknown': {
    en: 'The unit of {name} is missing or unknown (“{found}”). Give it, or the gbXML element, one of: {choices}.',
    fr: 'L’unité de {name} est absente ou inconnue («\u00a0{found}\u00a0»). Donnez-lui, ou à l’élément gbXML, l’une de celles-ci\u00a0: {choices}.',
  },
  'gbxml-surface-type-unknown': {
    en: '“{found}” is not a surfaceType of gbXML. Correct it, or export the file again.',
    fr: '«\u00a0{found}\u00a0» n’est pas un surfaceType de gbXML. Corrigez-le ou exportez de nouveau le fichier.',
  },
  'gbxml-surface-no-geometry': {
    en: 'The surface or opening {id} has neither corners nor a size and direction. Export the file again, with its geometry.',
    fr: 'La surface ou l’ouverture {id} n’a ni sommets, ni dimensions et orientation. Exportez de nouveau le fichier avec sa géométrie.',
  },
  'gbxml-no-spaces': {
    en: 'The gbXML file has no Space. Place rooms or spaces in the model, and export it again.',
    fr: 'Le fichier gbXML ne contient aucun élément Space. Placez des pièces ou des espaces dans le modèle et exportez-le de nouveau.',
  },
  'gbxml-too-many': {
    en: 'The file has over {limit} spaces, surfaces, openings and products. Export it again at a simpler level of detail.',
    fr: 'Le fichier compte plus de {limit} espaces, surfaces, ouvertures et produits. Exportez-le de nouveau avec moins de détails.',
  },
  'gbxml-too-many-spaces': {
    en: 'The {found} spaces do not fit in the {limit} blocks of a design. Group them in zones, or export one building at a time.',
    fr: 'Les {found} espaces n’entrent pas dans les {limit} blocs d’une conception. Regroupez-les en zones ou exportez un bâtiment à la fois.',
  },
  'gbxml-lacks-hvac': {
    en: 'HVAC is not imported. Add the systems that serve these blocks ({count}): {ids}',
    fr: 'Le CVCA n’est pas importé. Ajoutez les installations qui desservent ces blocs ({count})\u00a0: {ids}',
  },
  'gbxml-lacks-service-water': {
    en: 'Service water is not imported. Add its heaters, if the building has any.',
    fr: 'Le chauffage de l’eau sanitaire n’est pas importé. Ajoutez les chauffe-eau, si le bâtiment en a.',
  },
  'gbxml-lacks-u-values': {
    en: 'Give a U-value or layers to these assemblies of the envelope ({count}): {ids}',
    fr: 'Donnez un coefficient U ou des couches à ces ensembles de l’enveloppe ({count})\u00a0: {ids}',
  },
  'gbxml-lacks-opening-ratings': {
    en: 'Give a U-value and a solar heat gain coefficient to these types of opening ({count}): {ids}',
    fr: 'Donnez un coefficient U et un coefficient de gain solaire à ces types d’ouverture ({count})\u00a0: {ids}',
  },
  'gbxml-lacks-uses': {
    en: 'The file does not settle the use of these spaces, so they take the building’s. Give each a type ({count}): {ids}',
    fr: 'Le fichier ne précise pas l’usage de ces espaces, qui prennent donc celui du bâtiment. Donnez un type à chacun ({count})\u00a0: {ids}',
  },
  'gbxml-lacks-lighting': {
    en: 'Give the installed lighting of these spaces ({count}): {ids}',
    fr: 'Indiquez l’éclairage installé de ces espaces ({count})\u00a0: {ids}',
  },
  'gbxml-lacks-outdoor-air': {
    en: 'Give the outdoor air rate of these spaces ({count}): {ids}',
    fr: 'Indiquez le débit d’air extérieur de ces espaces ({count})\u00a0: {ids}',
  },
  'gbxml-location-unknown': {
    en: 'The file’s site, “{place}”, is not a Canadian place that we know. Set site.location, as in “Ottawa, ON”.',
    fr: 'Le site du fichier, «\u00a0{place}\u00a0», n’est pas une localité canadienne connue. Indiquez site.location, par exemple «\u00a0Ottawa, ON\u00a0».',
  },
  'gbxml-location-nearest': {
    en: 'The site was taken as {place}, {distanceKm} km from the file’s coordinates. Correct site.location if that is wrong.',
    fr: 'Le site retenu est {place}, à {distanceKm} km des coordonnées du fichier. Corrigez site.location au besoin.',
  },
  'gbxml-building-type': {
    en: 'The file’s building type, {found}, has no match, and {type} stands in. Set building.type if that is wrong.',
    fr: 'Le type de bâtiment du fichier, {found}, n’a pas d’équivalent et {type} le remplace. Corrigez building.type au besoin.',
  },
  'gbxml-several-buildings': {
    en: 'The file holds {count} buildings. They were imported as one, of the first one’s type.',
    fr: 'Le fichier contient {count} bâtiments. Ils ont été importés comme un seul, du type du premier.',
  },
  'gbxml-shades': {
    en: 'Shading surfaces are not imported ({count}). Add the overhangs, fins and neighbours that shade windows.',
    fr: 'Les surfaces d’ombrage ne sont pas importées ({count}). Ajoutez les surplombs, les ailettes et les voisins qui ombragent les fenêtres.',
  },
  'gbxml-not-drawn': {
    en: 'The model is too detailed to draw. Like surfaces of each block were added together, without outlines.',
    fr: 'Le modèle est trop détaillé pour être dessiné. Les surfaces semblables de chaque bloc ont été additionnées, sans contours.',
  },
  'gbxml-zones-merged': {
    en: 'A design cannot hold the file’s {zones} zones as they are. Like spaces of each storey were grouped, in {blocks} blocks.',
    fr: 'Une conception ne peut pas contenir telles quelles les {zones} zones du fichier. Les espaces semblables de chaque étage ont été regroupés en {blocks} blocs.',
  },
  'gbxml-none-conditioned': {
    en: 'The file marks no space as heated or cooled, so all were taken as conditioned. Mark the blocks that are not.',
    fr: 'Le fichier ne désigne aucun espace comme chauffé ou refroidi; tous ont donc été considérés comme climatisés. Désignez les blocs qui ne le sont pas.',
  },
  'gbxml-space-unenclosed': {
    en: 'No surface touches some spaces ({count}, the first “{first}”). They are kept, with no envelope.',
    fr: 'Aucune surface ne touche certains espaces ({count}, dont «\u00a0{first}\u00a0»). Ils sont conservés, sans enveloppe.',
  },
  'gbxml-space-unmeasured': {
    en: 'Some spaces state no area or volume ({count}, the first “{first}”). Check those worked out for them.',
    fr: 'Certains espaces n’indiquent pas d’aire ou de volume ({count}, dont «\u00a0{first}\u00a0»). Vérifiez les valeurs calculées.',
  },
  'gbxml-out-of-range': {
    en: 'Values that a design cannot hold were left out ({count}, the first “{first}”). Supply the right ones.',
    fr: 'Des valeurs qu’une conception n’admet pas ont été omises ({count}, dont «\u00a0{first}\u00a0»). Indiquez les bonnes.',
  },
  'gbxml-stray-area': {
    en: 'Surfaces that touch no space were left out: {areaM2:1} m² ({count}, the first {first}). Add any that are envelope.',
    fr: 'Les surfaces qui ne touchent aucun espace ont été omises\u00a0: {areaM2:1} m² ({count}, dont {first}). Ajoutez celles qui font partie de l’enveloppe.',
  },
  'gbxml-one-sided-area': {
    en: 'Inside surfaces with a space on one side only were taken to pass no heat: {areaM2:1} m² ({count}, the first {first}). Correct any that are envelope.',
    fr: 'Les surfaces intérieures bordées d’un seul espace sont réputées ne pas transmettre de chaleur\u00a0: {areaM2:1} m² ({count}, dont {first}). Corrigez celles qui font partie de l’enveloppe.',
  },
  'gbxml-overfilled-area': {
    en: 'Openings larger than their surface were cut down to fit, by {areaM2:1} m² in all ({count}, the first in {first}).',
    fr: 'Les ouvertures plus grandes que leur surface ont été réduites, de {areaM2:1} m² en tout ({count}, dont celles de {first}).',
  },
};
