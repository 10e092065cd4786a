import type { Catalogue } from './catalogue';

export const ADVICE: Catalogue = {
  'gap-ceilings': { en: 'Ceilings', fr: 'Plafonds' },
  'gap-walls': { en: 'Walls', fr: 'Murs' },
  'gap-windows': { en: 'Windows', fr: 'Fenêtres' },
  'gap-doors': { en: 'Doors', fr: 'Portes' },
  'gap-exposedFloors': { en: 'Exposed floors', fr: 'Planchers exposés' },
  'gap-foundations': { en: 'Foundations', fr: 'Fondations' },
  'gap-air': { en: 'Leakage and ventilation', fr: 'Fuites et ventilation' },
  'gap-gains': { en: 'Sun and internal heat put to use', fr: 'Apports solaires et internes utiles' },
  'gap-heatingEquipment': { en: 'Heating equipment', fr: 'Équipement de chauffage' },
  'gap-cooling': { en: 'Cooling', fr: 'Refroidissement' },
  'gap-fans': { en: 'Fans', fr: 'Ventilateurs' },
  'gap-pumps': { en: 'Pumps', fr: 'Pompes' },
  'gap-hotWater': { en: 'Hot water', fr: 'Eau chaude' },
  'gap-lighting': { en: 'Lighting', fr: 'Éclairage' },
  'gap-equipment': { en: 'Appliances', fr: 'Appareils' },
  'advice-walls': { en: 'Insulate walls to an effective RSI {rsi}', fr: 'Isoler les murs à un RSI effectif de {rsi}' },
  'advice-attics': {
    en: 'Insulate attics to an effective RSI {rsi}',
    fr: 'Isoler les combles à un RSI effectif de {rsi}',
  },
  'advice-roofs': {
    en: 'Insulate cathedral ceilings and flat roofs to an effective RSI {rsi}',
    fr: 'Isoler les plafonds cathédrale et les toits plats à un RSI effectif de {rsi}',
  },
  'advice-floors': {
    en: 'Insulate exposed floors to an effective RSI {rsi}',
    fr: 'Isoler les planchers exposés à un RSI effectif de {rsi}',
  },
  'advice-floors-over-unheated': {
    en: 'Insulate floors over unheated foundations to an effective RSI {rsi}',
    fr: 'Isoler les planchers sur fondations non chauffées à un RSI effectif de {rsi}',
  },
  'advice-foundation-walls': {
    en: 'Insulate foundation walls over their full height to an effective RSI {rsi}',
    fr: 'Isoler les murs de fondation sur toute leur hauteur à un RSI effectif de {rsi}',
  },
  'advice-slabs': {
    en: 'Insulate the whole slab to an effective RSI {rsi}',
    fr: 'Isoler toute la dalle à un RSI effectif de {rsi}',
  },
  'advice-slab-edges': {
    en: 'Insulate the edge of the slab to RSI {rsi}',
    fr: 'Isoler la rive de la dalle à RSI {rsi}',
  },
  'advice-windows': {
    en: 'Use windows of U {uValue} W/(m²·K), keeping their SHGC up to {shgc}',
    fr: 'Poser des fenêtres de U {uValue} W/(m²·K), en gardant leur CGCS jusqu’à {shgc}',
  },
  'advice-doors': { en: 'Use doors of U {uValue} W/(m²·K)', fr: 'Poser des portes de U {uValue} W/(m²·K)' },
  'advice-airtightness': { en: 'Seal the house to {ach50} ACH50', fr: 'Porter l’étanchéité à {ach50} RAH à 50 Pa' },
  'advice-heat-recovery': {
    en: 'Ventilate with heat recovery of at least {mild} % at 0 °C and {cold} % at -25 °C',
    fr: 'Ventiler en récupérant au moins {mild} % de la chaleur à 0 °C et {cold} % à -25 °C',
  },
  'advice-burner': {
    en: 'Use a furnace or boiler of {percent} % AFUE',
    fr: 'Poser un générateur d’air chaud ou une chaudière de {percent} % AFUE',
  },
  'advice-new-heat-pump': {
    en: 'Add a cold-climate air-source heat pump of HSPF {hspf} (region V), with the present heating as back-up',
    fr: 'Ajouter une thermopompe à air pour climat froid de CPSC {hspf} (région V), le chauffage actuel servant d’appoint',
  },
  'advice-heat-pump-hspf': {
    en: 'Use a heat pump of HSPF {value} (region V)',
    fr: 'Poser une thermopompe de CPSC {value} (région V)',
  },
  'advice-heat-pump-cop': {
    en: 'Use a heat pump of COP {value} at 8.3 °C',
    fr: 'Poser une thermopompe de COP {value} à 8,3 °C',
  },
  'advice-cooling': { en: 'Use cooling of SEER {seer}', fr: 'Poser un climatiseur de SEER {seer}' },
  'advice-gas-water-heater': {
    en: 'Use a condensing tankless water heater of UEF {uef}',
    fr: 'Poser un chauffe-eau instantané à condensation de UEF {uef}',
  },
  'advice-heat-pump-water-heater': {
    en: 'Use a heat-pump water heater of UEF {uef}',
    fr: 'Poser un chauffe-eau thermopompe de UEF {uef}',
  },
  'advice-drain-recovery': {
    en: 'Recover {percent} % of the heat in the showers’ drain water',
    fr: 'Récupérer {percent} % de la chaleur des eaux de drainage des douches',
  },
  'advice-test-needed': {
    en: '{ach50} ACH50 is a promise until a blower door measures it. If the house misses it, this result no longer holds.',
    fr: '{ach50} RAH à 50 Pa reste une promesse jusqu’à l’essai d’infiltrométrie. Si la maison ne l’atteint pas, ce résultat ne tient plus.',
  },
  'advice-test-again': {
    en: '{ach50} ACH50 replaces a measured figure. The house must be sealed further and tested again.',
    fr: '{ach50} RAH à 50 Pa remplace une valeur mesurée. Il faut mieux étanchéiser la maison et refaire l’essai.',
  },
  'advice-heat-pump-sizing': {
    en: 'The heat pump is taken as sized to the design load, running down to -25 °C, and adding no cooling. Enter the chosen unit.',
    fr: 'La thermopompe est supposée dimensionnée pour la charge de calcul, en marche jusqu’à -25 °C et sans ajout de refroidissement. Saisissez l’appareil choisi.',
  },
  'advice-drain-route': {
    en: 'The showers must drain through one upright pipe on the storey below them.',
    fr: 'Les douches doivent s’écouler par une même colonne verticale à l’étage inférieur.',
  },
  'advice-status-found': {
    en: 'Each package was checked by a full assessment.',
    fr: 'Chaque ensemble a été vérifié par une évaluation complète.',
  },
  'advice-status-nothing-needed': {
    en: 'The design complies, and there is no higher step or tier to reach.',
    fr: 'La conception est conforme, et il n’y a pas d’étape ni de palier supérieurs à atteindre.',
  },
  'advice-status-out-of-reach': {
    en: 'No package of the changes that Lintel knows was found to reach it. The shape, the glazed area or the systems may need another look.',
    fr: 'Aucun ensemble des modifications que connaît Lintel n’a permis d’y arriver. Il faut peut-être revoir la forme, l’aire vitrée ou les installations.',
  },
  'advice-status-undetermined': {
    en: 'Data is missing, so no change can be shown to comply. Supply it, then ask again.',
    fr: 'Des données manquent : aucune modification ne peut être démontrée conforme. Fournissez-les, puis redemandez.',
  },
  'advice-standing': { en: 'The design as it is: {outcome}', fr: 'La conception actuelle : {outcome}' },
  'advice-goal': { en: 'To comply', fr: 'Pour être conforme' },
  'advice-goal-tier': { en: 'To reach Tier {step}', fr: 'Pour atteindre le palier {step}' },
  'advice-goal-step': { en: 'To reach Step {step}', fr: 'Pour atteindre l’étape {step}' },
  'advice-package': { en: 'Package {number}: {outcome}', fr: 'Ensemble {number} : {outcome}' },
  'advice-unmet': {
    en: 'Still unmet with every change that helps:',
    fr: 'Reste insatisfait avec toutes les modifications utiles :',
  },
  'advice-not-minimal': {
    en: 'The search ended before it could show that every change here is needed.',
    fr: 'La recherche a pris fin avant de montrer que chaque modification est nécessaire.',
  },
  'advice-gap-heatLoss': { en: 'Heat loss against the reference', fr: 'Pertes de chaleur par rapport à la référence' },
  'advice-gap-energy': { en: 'Energy against the reference', fr: 'Énergie par rapport à la référence' },
  'advice-gap-unit': { en: 'GJ a year', fr: 'GJ par an' },
  'advice-gap-share': { en: 'Share', fr: 'Part' },
  'advice-gap-whole': { en: 'Whole gap (+ is worse)', fr: 'Écart total (+ est pire)' },
  'advice-how-to-apply': {
    en: 'To write a revised design, add: --apply N -o FILE.yaml',
    fr: 'Pour écrire une conception révisée, ajoutez : --apply N -o FICHIER.yaml',
  },
  'advice-written': { en: 'Wrote {file}, with package {number}.', fr: '{file} a été écrit, avec l’ensemble {number}.' },
  'advice-one-code': {
    en: 'Advice is for one edition at a time. Give --code just one.',
    fr: 'Les conseils portent sur une édition à la fois. N’en donnez qu’une à --code.',
  },
  'advice-apply-needs-output': {
    en: 'Give --apply and --output together, such as: --apply 1 -o revised.yaml',
    fr: 'Donnez --apply et --output ensemble, par exemple : --apply 1 -o revision.yaml',
  },
  'advice-package-unknown': {
    en: 'The advice has no such package (it has {count}). Ask for the advice again, and choose one that it lists.',
    fr: 'Le conseil ne comporte pas cet ensemble (il en compte {count}). Redemandez-le, puis choisissez un ensemble de la liste.',
  },
  'advice-unavailable': {
    en: 'This revision has no run that can give advice. Wait for its run, or revise the design to get a new one.',
    fr: 'Cette révision n’a aucun calcul qui puisse donner un conseil. Attendez son calcul, ou révisez la conception pour en obtenir un nouveau.',
  },
  'advice-building-walls': {
    en: 'Insulate walls above ground to an overall U {uValue} W/(m²·K)',
    fr: 'Isoler les murs hors sol à un U global de {uValue} W/(m²·K)',
  },
  'advice-building-roofs': {
    en: 'Insulate roofs to an overall U {uValue} W/(m²·K)',
    fr: 'Isoler les toits à un U global de {uValue} W/(m²·K)',
  },
  'advice-building-floors': {
    en: 'Insulate exposed floors to an overall U {uValue} W/(m²·K)',
    fr: 'Isoler les planchers exposés à un U global de {uValue} W/(m²·K)',
  },
  'advice-building-windows': {
    en: 'Use windows and skylights of U {uValue} W/(m²·K)',
    fr: 'Poser des fenêtres et lanterneaux de U {uValue} W/(m²·K)',
  },
  'advice-building-doors': { en: 'Use doors of U {uValue} W/(m²·K)', fr: 'Poser des portes de U {uValue} W/(m²·K)' },
  'advice-building-lighting': {
    en: 'Cut the installed lighting power by {percent} %',
    fr: 'Réduire de {percent} % la puissance d’éclairage installée',
  },
  'advice-building-burners': {
    en: 'Use condensing furnaces and boilers of {percent} %',
    fr: 'Poser des générateurs d’air chaud et des chaudières à condensation de {percent} %',
  },
  'advice-building-cooling': {
    en: 'Use direct-expansion cooling of COP {cop}',
    fr: 'Poser un refroidissement à détente directe de COP {cop}',
  },
  'advice-building-heat-recovery': {
    en: 'Recover {percent} % of the sensible heat in the exhaust air',
    fr: 'Récupérer {percent} % de la chaleur sensible de l’air extrait',
  },
  'advice-building-water-heaters': {
    en: 'Use condensing water heaters of {percent} %',
    fr: 'Poser des chauffe-eau à condensation de {percent} %',
  },
  'advice-building-light-levels': {
    en: 'A lighting design must show that the spaces are still lit well enough.',
    fr: 'Une étude d’éclairage doit montrer que les espaces restent assez éclairés.',
  },
  'advice-building-recovery-fans': {
    en: 'The fan power that heat recovery adds is not counted. Enter it for the chosen unit.',
    fr: 'La puissance de ventilation qu’ajoute la récupération de chaleur n’est pas comptée. Saisissez celle de l’appareil choisi.',
  },
};
