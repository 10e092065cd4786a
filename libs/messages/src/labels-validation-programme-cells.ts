import type { Catalogue } from './catalogue';

export const VALIDATION_PROGRAMME_CELLS: Catalogue = {
  'cell.nrcan-simulated': { en: 'Simulated, all sources alike', fr: 'Simulé, toutes sources confondues' },
  'cell.nrcan-process': {
    en: 'Process loads, elevators and exterior lights',
    fr: 'Procédés, ascenseurs et éclairage extérieur',
  },
  'cell.nrcan-absorption': {
    en: 'Absorption chillers at an electric chiller’s COP',
    fr: 'Refroidisseurs à absorption au COP d’un refroidisseur électrique',
  },
  'cell.nrcan-appliances': { en: 'Appliances', fr: 'Électroménagers' },
  'cell.nrcan-on-site': { en: 'Energy made on site', fr: 'Énergie produite sur place' },
  'cell.nrcan-compared': { en: 'Compared', fr: 'Comparé' },
  'cell.nrcan-carbon-dioxide': { en: 'Carbon dioxide', fr: 'Dioxyde de carbone' },
  'cell.nrcan-occupancy': { en: 'Occupancy', fr: 'Présence' },
  'cell.nrcan-on-off': { en: 'On and off', fr: 'Marche-arrêt' },
  'cell.nrcan-stepped': { en: 'Stepped', fr: 'Par paliers' },
  'cell.nrcan-continuous': { en: 'Continuous', fr: 'Continue' },
  'cell.nrcan-shower': { en: 'Showers', fr: 'Douches' },
  'cell.nrcan-lavatory': { en: 'Lavatories', fr: 'Lavabos' },
  'cell.nrcan-other-faucet': { en: 'Other faucets', fr: 'Autres robinets' },
  'cell.nrcan-refrigerator': { en: 'Refrigerator', fr: 'Réfrigérateur' },
  'cell.nrcan-dishwasher': { en: 'Dishwasher', fr: 'Lave-vaisselle' },
  'cell.nrcan-clothes-washer': { en: 'Clothes washer', fr: 'Laveuse' },
  'cell.nrcan-clothes-dryer': { en: 'Clothes dryer', fr: 'Sécheuse' },
  'cell.nrcan-kitchen-range': { en: 'Range', fr: 'Cuisinière' },
  'cell.nrcan-photovoltaic': { en: 'Photovoltaic panels', fr: 'Panneaux photovoltaïques' },
  'cell.nrcan-wind-turbine': { en: 'Wind turbine', fr: 'Éolienne' },
  'cell.nrcan-solar-water': { en: 'Solar water heating', fr: 'Chauffe-eau solaire' },
  'cell.nrcan-solar-air': { en: 'Solar air heating', fr: 'Chauffage solaire de l’air' },
  'cell.nrcan-cogeneration': { en: 'Cogeneration', fr: 'Cogénération' },
  'cell.nrcan-hood-recovery': { en: 'Heat recovery of 50 %', fr: 'Une récupération de chaleur de 50 %' },
  'cell.nrcan-hood-flow-control': { en: 'The same flow control', fr: 'La même régulation du débit' },
  'cell.nrcan-hood-nothing': { en: 'Neither recovery nor control', fr: 'Ni récupération ni régulation' },
  'cell.nrcan-merged-unit-capacity': {
    en: 'Capacity of each equal unit, kW',
    fr: 'Puissance de chaque unité égale, kW',
  },
  'cell.nrcan-merged-sequencing': {
    en: 'Load at which the next starts, kW',
    fr: 'Charge de démarrage de la suivante, kW',
  },
  'cell.nrcan-merged-efficiency': { en: 'Efficiency weighted by size, %', fr: 'Rendement pondéré par la puissance, %' },
  'cell.nrcan-merged-lead-lag-efficiency': {
    en: 'Efficiency weighted by hours at each load, %',
    fr: 'Rendement pondéré par les heures à chaque charge, %',
  },
  'cell.nrcan-merged-cop': { en: 'COP weighted by size', fr: 'COP pondéré par la puissance' },
  'cell.nrcan-merged-head': { en: 'Effective pump head, kPa', fr: 'Hauteur de charge effective, kPa' },
  'cell.nrcan-merged-pump-efficiency': { en: 'Pump efficiency, %', fr: 'Rendement des pompes, %' },
  'cell.nrcan-merged-motor-efficiency': { en: 'Motor efficiency, %', fr: 'Rendement des moteurs, %' },
  'cell.nrcan-merged-storage': { en: 'Storage, L', fr: 'Stockage, L' },
  'cell.nrcan-merged-input': { en: 'Input, kW', fr: 'Puissance absorbée, kW' },
  'cell.nrcan-merged-sequenced-input': {
    en: 'Input if they run in sequence, kW',
    fr: 'Puissance absorbée en séquence, kW',
  },
  'cell.nrcan-garage-control': {
    en: 'Control of a garage’s ventilation is common practice',
    fr: 'La régulation de la ventilation d’un garage est une pratique courante',
  },
  'cell.nrcan-fans-not-scheduled': {
    en: 'The fans do not run to a schedule',
    fr: 'Les ventilateurs ne suivent pas un horaire',
  },
  'cell.nrcan-return-sensor-shared': {
    en: 'A sensor in the return air counts only for a single room',
    fr: 'Un capteur dans l’air de reprise ne compte que pour une seule pièce',
  },
  'cell.nrcan-rooms-without-sensor': {
    en: 'Not every occupied room has a ventilation sensor',
    fr: 'Certaines pièces occupées n’ont pas de capteur de ventilation',
  },
  'cell.nrcan-use-not-accepted': {
    en: 'Demand control counts only in schools, offices, warehouses and assembly buildings',
    fr: 'La ventilation selon la demande ne compte que dans les écoles, bureaux, entrepôts et lieux de réunion',
  },
  'cell.nrcan-not-classrooms': {
    en: 'Occupancy sensors count for ventilation only in a school’s classrooms',
    fr: 'Les détecteurs de présence ne comptent pour la ventilation que dans les classes d’une école',
  },
  'cell.nrcan-latent-recovery': { en: 'Recovery of moisture', fr: 'Récupération de l’humidité' },
  'cell.nrcan-reference-without-heat-pump': {
    en: 'In place of heat pumps, plain heat from the source that the design uses most',
    fr: 'Au lieu des thermopompes, un chauffage ordinaire à la source que le projet consomme le plus',
  },
  'cell.nrcan-reference-on-principal-source': {
    en: 'Heated by the principal source',
    fr: 'Chauffée par la source principale',
  },
  'cell.nrcan-reference-variable-volume': {
    en: 'Variable volume in place of fan coils or room heat pumps',
    fr: 'Débit variable au lieu des ventilo-convecteurs ou des thermopompes de zone',
  },
  'cell.nrcan-process-recovery': { en: 'Heat recovered from a process', fr: 'Chaleur récupérée d’un procédé' },
  'cell.nrcan-manual-dimming': { en: 'Dimming by hand', fr: 'Gradation manuelle' },
  'cell.nrcan-lighting-not-designed': {
    en: 'Controls of lighting that is not designed, or not credited',
    fr: 'Commandes d’un éclairage non conçu ou non crédité',
  },
  'cell.nrcan-partial-off': {
    en: 'The share that the sensors switch off is not given (sensorShare)',
    fr: 'La part que les détecteurs éteignent n’est pas indiquée (sensorShare)',
  },
  'cell.nrcan-daylight-not-described': {
    en: 'The windows or skylights of the space are not described (daylight)',
    fr: 'Les fenêtres ou lanterneaux de l’espace ne sont pas décrits (daylight)',
  },
  'cell.nrcan-daylight-overstated': {
    en: 'More glass is described than the block has',
    fr: 'Le vitrage décrit dépasse celui du bloc',
  },
  'cell.nrcan-glazing-too-small': {
    en: 'Windows are under 20 % of the wall, and skylights under 5 % of the floor',
    fr: 'Les fenêtres font moins de 20 % du mur, et les lanterneaux moins de 5 % du plancher',
  },
  'cell.nrcan-suites-too-few': {
    en: 'Dwellings are not over half of the floor',
    fr: 'Les logements ne dépassent pas la moitié du plancher',
  },
  'cell.nrcan-by-building-type': {
    en: 'Low flow counts only where use is classed by space function',
    fr: 'Le faible débit ne compte que si l’usage est classé par fonction d’espace',
  },
  'cell.nrcan-washrooms-not-counted': {
    en: 'The washrooms are not counted (washrooms)',
    fr: 'Les salles de toilette ne sont pas dénombrées (washrooms)',
  },
  'cell.nrcan-fixtures-not-counted': {
    en: 'No fixture drains to it, or one lacks its peak flow (drainsTo, peakHotWaterLph)',
    fr: 'Aucun appareil ne s’y écoule, ou il manque un débit de pointe (drainsTo, peakHotWaterLph)',
  },
  'cell.nrcan-appliance-ordinary': {
    en: 'Neither ENERGY STAR and under the reference, nor 25 % under it',
    fr: 'Ni ENERGY STAR sous la référence, ni 25 % sous celle-ci',
  },
  'cell.nrcan-exhaust-spent': {
    en: 'All the exhaust has been through heat recovery',
    fr: 'Tout l’air extrait a déjà cédé sa chaleur',
  },
  'cell.nrcan-not-a-garage': {
    en: 'The block is not wholly a parking garage',
    fr: 'Le bloc n’est pas entièrement un garage de stationnement',
  },
  'cell.nrcan-off-site': { en: 'Energy from off the site', fr: 'Énergie produite hors site' },
  'cell.nrcan-no-flue': {
    en: 'No fuel is burnt, so there is no flue gas',
    fr: 'Aucun combustible, donc aucun gaz de combustion',
  },
  'cell.nrcan-not-unventilated': {
    en: 'A block with dwellings, drawn outdoor air or an air handler counts as ventilated',
    fr: 'Un bloc avec des logements, de l’air extérieur aux plans ou un appareil de traitement d’air est réputé ventilé',
  },
  'cell.nrcan-staged-room-heater': { en: 'Stages of a burner in the room', fr: 'Paliers d’un brûleur dans le local' },
  'cell.nrcan-hoods-on-system': {
    en: 'Demand control cannot stop the air of running fume hoods',
    fr: 'La ventilation selon la demande ne peut couper l’air de hottes en marche',
  },
  'cell.nrcan-multiple-space-topic': {
    en: 'Outdoor air of a system with several blocks',
    fr: 'Air extérieur d’une installation à plusieurs blocs',
  },
  'cell.nrcan-multiple-space-reading': {
    en: 'The sum of its blocks, in both buildings. No correction is added for the critical block.',
    fr: 'La somme de ses blocs, dans les deux bâtiments. Aucune correction n’est ajoutée pour le bloc critique.',
  },
  'cell.nrcan-existing-equipment-topic': {
    en: 'Existing equipment of an addition',
    fr: 'Équipement existant d’un agrandissement',
  },
  'cell.nrcan-existing-equipment-reading': {
    en: 'Its share, at its own efficiency, is compared with the usual reference.',
    fr: 'Sa part, à son propre rendement, est comparée à la référence habituelle.',
  },
  'cell.nrcan-flue-to-water-topic': {
    en: 'Flue gas that warms service water',
    fr: 'Gaz de combustion qui chauffent l’eau sanitaire',
  },
  'cell.nrcan-flue-to-water-reading': {
    en: 'A heater of 100 % meets the load up to the recovered rate, and the real heaters meet the rest.',
    fr: 'Un chauffe-eau à 100 % répond à la charge jusqu’à la puissance récupérée, et les chauffe-eau réels au reste.',
  },
  'cell.nrcan-staged-cooling': {
    en: 'Stages of cooling in an air handler',
    fr: 'Paliers de refroidissement d’un appareil de traitement d’air',
  },
  'cell.nrcan-multi-speed': { en: 'Pumps of two speeds', fr: 'Pompes à deux vitesses' },
  'cell.nrcan-water-recovery-undescribed': {
    en: 'Recovered heat that is not described as drainWaterRecovery',
    fr: 'Chaleur récupérée non décrite par drainWaterRecovery',
  },
  'cell.nrcan-hoods-not-teaching': {
    en: 'Fume hoods outside a place of teaching are a process load',
    fr: 'Hors d’un établissement d’enseignement, les hottes sont une charge de procédé',
  },
  'cell.nrcan-not-a-hospital': {
    en: 'Health-care airflows and filters count only in a hospital',
    fr: 'Les débits et filtres de soins de santé ne comptent que dans un hôpital',
  },
  'cell.nrcan-excess-air-topic': { en: 'Excess outdoor air', fr: 'Air extérieur excédentaire' },
  'cell.nrcan-excess-air-reading': {
    en: 'Tested on the building’s total. Past 20 %, the reference goes back to the standard’s rate.',
    fr: 'Vérifié sur le total du bâtiment. Au-delà de 20 %, la référence revient au débit de la norme.',
  },
  'cell.nrcan-principal-source-topic': { en: 'Principal heating source', fr: 'Source principale de chauffage' },
  'cell.nrcan-principal-source-reading': {
    en: 'As under the MNECB: a source counts from exactly 10 % of the capacity.',
    fr: 'Comme selon le CMNÉB : une source compte dès 10 % de la puissance.',
  },
  'cell.nrcan-skylight-cap-topic': { en: 'Skylights of the reference', fr: 'Lanterneaux de la référence' },
  'cell.nrcan-skylight-cap-reading': {
    en: 'As under the MNECB: reduced only where the fenestration ratio is over 0.4.',
    fr: 'Comme selon le CMNÉB : réduits seulement si le rapport de fenêtrage dépasse 0,4.',
  },
  'cell.nrcan-residential-size-topic': {
    en: 'Area of a low residential building',
    fr: 'Aire d’un bâtiment d’habitation de faible hauteur',
  },
  'cell.nrcan-residential-size-reading': {
    en: 'It must be over 600 m². Exactly 600 m² is not enough.',
    fr: 'Elle doit dépasser 600 m². Exactement 600 m² ne suffit pas.',
  },
  'cell.nrcan-mixed-use-topic': { en: 'Residential credits in mixed use', fr: 'Crédits résidentiels en usage mixte' },
  'cell.nrcan-mixed-use-reading': {
    en: 'Counted where dwellings are over half of the floor, with a warning for the reviewer to rule on.',
    fr: 'Comptés si les logements dépassent la moitié du plancher, avec un avertissement soumis à l’examinateur.',
  },
  'cell.nrcan-hospital-pressure-topic': {
    en: 'Supply pressure of a hospital’s reference',
    fr: 'Pression d’alimentation de la référence d’un hôpital',
  },
  'cell.nrcan-hospital-pressure-reading': {
    en: '1375 Pa, the lower of the guide’s two figures.',
    fr: '1375 Pa, la plus faible des deux valeurs du guide.',
  },
  'cell.nrcan-garage-topic': { en: 'Garages', fr: 'Garages' },
  'cell.nrcan-garage-reading': {
    en: 'Heated to 4 °C in both buildings. The lighting and exhaust-air credits are for residential buildings only, and an unconditioned garage is not made a heated one.',
    fr: 'Chauffés à 4 °C dans les deux bâtiments. Les crédits d’éclairage et d’air extrait sont réservés aux habitations, et un garage non climatisé n’est pas converti en garage chauffé.',
  },
  'cell.nrcan-sales-tax-topic': { en: 'Sales tax', fr: 'Taxe de vente' },
  'cell.nrcan-sales-tax-reading': {
    en: 'Left out of tariffs. Cost never decides the result.',
    fr: 'Exclue des tarifs. Le coût ne décide jamais du résultat.',
  },
  'cell.nrcan-office-size-topic': { en: 'Office categories', fr: 'Catégories de bureaux' },
  'cell.nrcan-office-size-reading': {
    en: 'As in the MNECB’s table of space functions.',
    fr: 'Comme au tableau des fonctions d’espace du CMNÉB.',
  },
  'cell.nrcan-heat-pump-reference-topic': { en: 'Reference for heat pumps', fr: 'Référence des thermopompes' },
  'cell.nrcan-heat-pump-reference-reading': {
    en: 'Electric heat at a COP of 1, unless the design’s own boiler or furnace uses more energy in the year: then that fuel.',
    fr: 'Chauffage électrique au COP de 1, sauf si la chaudière ou le générateur d’air chaud du projet consomme plus dans l’année : alors ce combustible.',
  },
  'cell.nrcan-real-equipment-topic': {
    en: 'Back-up heat and terminal fans',
    fr: 'Chauffage d’appoint et ventilateurs terminaux',
  },
  'cell.nrcan-real-equipment-reading': {
    en: 'Modelled as designed, and counted once.',
    fr: 'Modélisés tels que conçus, et comptés une seule fois.',
  },
  'cell.nrcan-solar-gain-topic': { en: 'Solar heat gain of the reference', fr: 'Gain solaire de la référence' },
  'cell.nrcan-solar-gain-reading': {
    en: 'That of the design, or 0.65 for every window where the modeller chooses so.',
    fr: 'Celui du projet, ou 0,65 pour toutes les fenêtres au choix du modélisateur.',
  },
  'cell.nrcan-hours-off-topic': {
    en: 'Hours that demand control saves',
    fr: 'Heures qu’économise la ventilation selon la demande',
  },
  'cell.nrcan-hours-off-reading': {
    en: 'The ventilated hours of each day with the fewest people.',
    fr: 'Les heures ventilées les moins occupées de chaque jour.',
  },
  'cell.nrcan-exempt-hoods-topic': {
    en: 'Fume hoods that need no heat recovery',
    fr: 'Hottes qui n’exigent pas de récupération de chaleur',
  },
  'cell.nrcan-exempt-hoods-reading': {
    en: 'The reference has the same hoods, with neither recovery nor flow control.',
    fr: 'La référence a les mêmes hottes, sans récupération ni régulation du débit.',
  },
};
