import type { Catalogue } from './catalogue';

export const PLAUSIBILITY: Catalogue = {
  'value-implausible': {
    en: '{elements}: {field} is {value}, outside the usual {least} to {most}. Check it against the drawings or the product’s rating.',
    fr: '{elements} : {field} vaut {value}, hors de la plage habituelle de {least} à {most}. Vérifiez les dessins ou la cote du produit.',
  },
  'value-looks-imperial': {
    en: '{elements}: {field} is {value}, which looks like a figure in {unit}. If so, the metric value is {metric:2}.',
    fr: '{elements} : {field} vaut {value}, ce qui ressemble à une valeur en {unit}. Si c’est le cas, la valeur métrique est {metric:2}.',
  },
  'envelope-cannot-enclose': {
    en: 'An envelope of {areaM2:0} m² cannot enclose {volumeM3:0} m³, which takes at least {leastM2:0} m². A surface is missing, or the volume is overstated.',
    fr: 'Une enveloppe de {areaM2:0} m² ne peut contenir {volumeM3:0} m³ : il faut au moins {leastM2:0} m². Il manque une surface, ou le volume est surestimé.',
  },
  'envelope-too-large': {
    en: 'An envelope of {areaM2:0} m² is far more than {volumeM3:0} m³ needs. Check for areas in ft², or surfaces entered twice.',
    fr: 'Une enveloppe de {areaM2:0} m² dépasse de loin ce qu’exigent {volumeM3:0} m³. Cherchez des aires en pi² ou des surfaces saisies deux fois.',
  },
  'openings-fill-host': {
    en: 'Openings take {openingsM2:1} m² of the {areaM2:1} m² of {element}. Check that its area includes them, and that they belong there.',
    fr: 'Les ouvertures occupent {openingsM2:1} m² des {areaM2:1} m² de {element}. Vérifiez que son aire les comprend et qu’elles y sont à leur place.',
  },
  'openings-below-grade': {
    en: '{element} holds {openingsM2:1} m² of openings, but only {areaM2:1} m² of it is above grade. Check its depth, or look for window wells.',
    fr: '{element} porte {openingsM2:1} m² d’ouvertures, mais seuls {areaM2:1} m² sont hors sol. Vérifiez sa profondeur ou la présence de margelles.',
  },
  'airtightness-unmeasured': {
    en: 'The airtightness of {ach50} ACH50 is a design value, which no blower-door test supports yet.',
    fr: 'L’étanchéité de {ach50} RAH à 50 Pa est une valeur de calcul, qu’aucun essai d’infiltrométrie n’appuie encore.',
  },
  'heating-oversized': {
    en: '{element} gives {capacityKw:1} kW, far more than the design heat loss. Check its sizing. If the figure is in thousands of Btu/h, it is {ifImperialKw:1} kW.',
    fr: '{element} fournit {capacityKw:1} kW, bien plus que les pertes de calcul. Vérifiez son dimensionnement. Si la valeur est en milliers de Btu/h, elle vaut {ifImperialKw:1} kW.',
  },
};
