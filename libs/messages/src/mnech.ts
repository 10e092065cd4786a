import type { Catalogue } from './catalogue';

export const MNECH: Catalogue = {
  'table-row-repeated': {
    en: 'The row for {key} is given twice. Keep one.',
    fr: 'La ligne de {key} figure deux fois. N’en gardez qu’une.',
  },
  'tables-fictitious': {
    en: 'The adopted tables are fictitious ({source}). This result cannot support a permit.',
    fr: 'Les tableaux adoptés sont fictifs ({source}). Ce résultat ne peut appuyer une demande de permis.',
  },
  'mnech-tables-unusable': {
    en: 'The tables given are not valid tables of mnech-1997, and were not used.',
    fr: 'Les tableaux fournis ne sont pas des tableaux valides de mnech-1997 et n’ont pas servi.',
  },
  'mnech-several-units': {
    en: 'The design holds {dwellingUnits} dwelling units, and the method takes one at a time (1.1.1.). Describe each unit that differs in its own file.',
    fr: 'Le projet compte {dwellingUnits} logements, et la méthode n’en traite qu’un à la fois (1.1.1.). Décrivez chaque logement différent dans son propre fichier.',
  },
  'mnech-common-area': {
    en: 'The design holds {commonAreaM2:1} m² of common area, which the method leaves out (3.3.(4)). Describe the dwelling unit alone.',
    fr: 'Le projet compte {commonAreaM2:1} m² d’aires communes, que la méthode exclut (3.3. 4)). Décrivez le logement seul.',
  },
  'mnech-small-addition': {
    en: 'An addition of {areaM2:1} m² is not over 10 m², so 1.1.3. does not ask for this check.',
    fr: 'Un agrandissement de {areaM2:1} m² ne dépasse pas 10 m² : 1.1.3. n’exige pas cette vérification.',
  },
  'mnech-logs-unmarked': {
    en: 'No wall of this log home has a mnech.type, so all are held to the resistance of other walls. Mark the log walls.',
    fr: 'Aucun mur de cette maison n’a de mnech.type : tous sont soumis à la résistance des autres murs. Désignez les murs en rondins.',
  },
  'mnech-sharing-unstated': {
    en: 'The apartment is taken to have its own heating and HRV unless it says otherwise. State mnech.centralHeating and mnech.sharedHrv.',
    fr: 'Sauf indication contraire, l’appartement est réputé avoir son propre chauffage et son propre VRC. Indiquez mnech.centralHeating et mnech.sharedHrv.',
  },
  'mnech-active-solar': {
    en: '{areaM2:1} m² of solar collectors are credited by the f-chart method. The model needs the authority’s own approval (7.2.1.(4)).',
    fr: 'Le chauffage solaire actif ({areaM2:1} m² de capteurs) est calculé par la méthode f-chart. Ce modèle doit être approuvé par l’autorité compétente (7.2.1. 4)).',
  },
  'mnech-region-elsewhere': {
    en: 'Region {region} is not in {province}. Correct mnech.region or the location.',
    fr: 'La région administrative {region} n’est pas dans la province {province}. Corrigez mnech.region ou l’emplacement.',
  },
  'mnech-region-doubtful': {
    en: 'Region {region} was used as stated, but Appendix B points to {choices}.',
    fr: 'La région administrative {region} a servi telle quelle, mais l’annexe B indique {choices}.',
  },
  'mnech-region-assumed': {
    en: 'Of regions {choices}, {region} was used because its station is nearest. Check Appendix B and state mnech.region.',
    fr: 'Parmi les régions {choices}, {region} a servi parce que sa station est la plus proche. Consultez l’annexe B et indiquez mnech.region.',
  },
  'mnech-station-differs': {
    en: 'The weather is that of {station}, but region {region} takes that of {expected} (4.3.(1)).',
    fr: 'La météo est celle de {station}, mais la région {region} demande celle de {expected} (4.3. 1)).',
  },
  'mnech-coverage-short': {
    en: 'The insulation of {element} covers {metres:2} m of the prescribed {prescriptive:2} m. It is modelled so, but 1.1.6.1. lists no such deviation.',
    fr: 'L’isolant de {element} couvre {metres:2} m sur les {prescriptive:2} m prescrits. Il est modélisé ainsi, mais 1.1.6.1. ne prévoit pas cet écart.',
  },
  'mnech-leakage-untested': {
    en: 'A normalized leakage area of {nla:2} cm²/m² earns credit only after a blower-door test (3.5.9.(2)), so 2.0 was used.',
    fr: 'Une aire de fuite normalisée de {nla:2} cm²/m² ne compte qu’après un essai d’infiltrométrie (3.5.9. 2)) : la valeur 2,0 a servi.',
  },
  'mnech-rooms-assumed': {
    en: 'The ventilation rate assumes a kitchen, a living room, a dining room, a bathroom, {bedrooms} bedroom(s) and {basement} basement. State mnech.rooms.',
    fr: 'Le débit de ventilation suppose une cuisine, un séjour, une salle à manger, une salle de bains, {bedrooms} chambre(s) et {basement} sous-sol. Indiquez mnech.rooms.',
  },
  'mnech-hrv-small': {
    en: 'The HRV moves {hrvLps:1} L/s, but is credited on the whole required {lps:1} L/s. Check its size.',
    fr: 'Le VRC déplace {hrvLps:1} L/s, mais il compte pour la totalité des {lps:1} L/s exigés. Vérifiez sa capacité.',
  },
  'mnech-source-differs': {
    en: 'The principal heating source is stated as {stated}, but the equipment makes it {source} (1.4.), which was used.',
    fr: 'La source principale de chauffage déclarée est {stated}, mais l’équipement donne {source} (1.4.), qui a servi.',
  },
  'mnech-heater-left-out': {
    en: 'The supplementary heater {element} is not modelled (4.8.3.(1)).',
    fr: 'Le chauffage d’appoint {element} n’est pas modélisé (4.8.3. 1)).',
  },
  'mnech-split-calculated': {
    en: 'The fuel-assisted heat pump has no seasonal split (4.8.2.(4)), so it was worked out hour by hour. State its mnech.loadShare.',
    fr: 'La thermopompe avec appoint à combustible n’a pas de répartition saisonnière (4.8.2. 4)), qui a donc été calculée heure par heure. Indiquez son mnech.loadShare.',
  },
  'mnech-efficiency-not-afue': {
    en: 'The efficiency of {element} is not an AFUE, but is compared with one, which may flatter it. Give its AFUE (3.7.1.(2)).',
    fr: 'Le rendement de {element} n’est pas un AFUE, mais il est comparé à un AFUE, ce qui peut l’avantager. Indiquez son AFUE (3.7.1. 2)).',
  },
};
