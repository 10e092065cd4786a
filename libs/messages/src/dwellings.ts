import type { Catalogue } from './catalogue';

export const DWELLINGS: Catalogue = {
  'rsi-given-twice': {
    en: 'Give rsi, or else an assembly or layers, but not both.',
    fr: 'Indiquez rsi, ou bien assembly ou layers, mais pas les deux.',
  },
  'batt-compressed': {
    en: 'This batt needs {depthMm} mm to keep its rating. Choose a thinner one, or give its rsi as compressed.',
    fr: 'Ce matelas exige {depthMm} mm pour garder sa résistance. Choisissez-en un plus mince, ou indiquez son rsi une fois comprimé.',
  },
  'steel-layers-several': {
    en: 'Only one layer can be steel-framed. Work out this assembly by other means, and give its rsi.',
    fr: 'Une seule couche peut avoir une ossature d’acier. Calculez cet ensemble autrement et indiquez son rsi.',
  },
  'layers-out-of-range': {
    en: 'These layers come to RSI {rsi:2}, outside {least} to {most}. Check that thicknesses are in millimetres.',
    fr: 'Ces couches donnent un RSI de {rsi:2}, hors de la plage de {least} à {most}. Vérifiez que les épaisseurs sont en millimètres.',
  },
  'units-disagree': {
    en: 'The units add up to {listed}, but {field} is {stated}. Correct one or the other.',
    fr: 'Les logements totalisent {listed}, mais {field} vaut {stated}. Corrigez l’un ou l’autre.',
  },
  'common-part-incomplete': {
    en: 'A part without dwelling units is all common space. Give its whole heated area, {areaM2} m².',
    fr: 'Une partie sans logement est entièrement un espace commun. Indiquez toute son aire chauffée, soit {areaM2} m².',
  },
  'parts-apart': {
    en: 'Part {position} is in “{found}”, but the first is in “{first}”. Give every part of a building the same location.',
    fr: 'La partie {position} se trouve à « {found} », mais la première à « {first} ». Donnez le même emplacement à toutes les parties.',
  },
  'parts-claims-differ': {
    en: 'Part {position} makes a Passive House claim that the first does not. State it once, in the first.',
    fr: 'La partie {position} porte une déclaration de maison passive absente de la première. Inscrivez-la une seule fois, dans la première.',
  },
  'building-in-parts': {
    en: 'The building is the sum of {parts} parts, with {dwellingUnits} dwelling units in all. Check that none is missing or repeated, and that no wall between them is entered as envelope.',
    fr: 'Le bâtiment est la somme de {parts} parties, pour {dwellingUnits} logements en tout. Vérifiez qu’aucune ne manque ni n’est répétée, et qu’aucun mur mitoyen n’est saisi comme enveloppe.',
  },
  'log-home-by-target': {
    en: 'This house reaches no Step. It complies as a log home, by the target of 9.36.5.3.(7). Check that its walls are mainly of logs, and that no bylaw asks a Step of it.',
    fr: 'Cette maison n’atteint aucun palier. Elle est conforme comme maison en rondins, selon la cible du paragraphe 9.36.5.3.(7). Vérifiez que ses murs sont surtout en rondins et qu’aucun règlement ne lui impose un palier.',
  },
  'passive-house-declared': {
    en: 'The Passive House claim rests on a model by {modeller}, with a TEDI of {tedi} and a MEUI of {meui}. Check that model, its floor area and the certificate of its author.',
    fr: 'La déclaration de maison passive repose sur un modèle de {modeller}, avec un TEDI de {tedi} et un MEUI de {meui}. Vérifiez ce modèle, son aire de plancher et le certificat de son auteur.',
  },
  'passive-house-unconfirmed': {
    en: 'Lintel’s own model of this building does not reach Step 5, although the Passive House model is said to.',
    fr: 'Le modèle de Lintel pour ce bâtiment n’atteint pas le palier 5, alors que le modèle de maison passive l’atteindrait.',
  },
  'passive-house-not-met': {
    en: 'The Passive House claim is not credited. These fields are missing, or fall short of 9.36.6.3.(3) and Step 5: {fields}.',
    fr: 'La déclaration de maison passive n’est pas retenue. Ces champs manquent, ou ne satisfont pas au paragraphe 9.36.6.3.(3) et au palier 5 : {fields}.',
  },
};
