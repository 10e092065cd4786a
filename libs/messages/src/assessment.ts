import type { Catalogue } from './catalogue';

export const ASSESSMENT: Catalogue = {
  'code-unknown': {
    en: 'There is no code “{found}”. Use one of: {choices}.',
    fr: 'Le code « {found} » n’existe pas. Utilisez : {choices}.',
  },
  'path-unknown': {
    en: 'This code has no path “{found}” in Lintel. Use one of: {choices}.',
    fr: 'Lintel n’offre pas la méthode « {found} » pour ce code. Utilisez : {choices}.',
  },
  'step-unknown': {
    en: 'This code has no step “{found}”. Use one of: {choices}.',
    fr: 'Ce code n’a pas de palier « {found} ». Utilisez : {choices}.',
  },
  'hdd-out-of-range': {
    en: '“{found}” cannot be the degree-days. Give Celsius degree-days below 18 °C, from {min} to {max}.',
    fr: '« {found} » ne peut être le nombre de degrés-jours. Indiquez les degrés-jours Celsius sous 18 °C, de {min} à {max}.',
  },
  'location-option-invalid': {
    en: 'Give the location as a place and its province, such as “Kamloops, BC”, in at most {limit} characters.',
    fr: 'Indiquez la localité et sa province, par exemple « Kamloops, BC », en {limit} caractères au plus.',
  },
  'weather-year-incomplete': {
    en: 'The weather year does not have 8,760 hours of {field}. Read it again from its EPW file.',
    fr: 'L’année météo n’a pas 8 760 heures de {field}. Relisez-la à partir de son fichier EPW.',
  },
  'airtightness-needed': {
    en: 'A simulation needs the air changes an hour at 50 Pa. Add a design or tested value.',
    fr: 'La simulation exige le taux de renouvellement d’air à 50 Pa. Ajoutez une valeur de calcul ou mesurée.',
  },
  'weather-estimated': {
    en: 'The weather is estimated from monthly statistics for {station}. A permit needs a measured year (an EPW file).',
    fr: 'La météo est estimée à partir des statistiques mensuelles de {station}. Un permis exige une année mesurée (fichier EPW).',
  },
  'weather-far': {
    en: 'The weather is from {station}, {km} km from {location}. Check that no nearer station suits the site better.',
    fr: 'La météo provient de {station}, à {km} km de {location}. Vérifiez qu’aucune station plus proche ne convient mieux.',
  },
  'site-from-weather': {
    en: 'The place is not in the table of locations, so the design temperatures come from the weather of {station}.',
    fr: 'La localité ne figure pas au tableau; les températures de calcul proviennent donc de la météo de {station}.',
  },
  'heating-undersized': {
    en: 'The {capacityKw:1} kW of heating cannot hold the set point in the coldest weather. The shortfall is counted all the same.',
    fr: 'Les {capacityKw:1} kW de chauffage ne maintiennent pas la consigne par grand froid. Le manque est compté quand même.',
  },
  'back-up-needed': {
    en: 'The heat pump cannot hold the set point alone and has no back-up. The shortfall is counted as electric resistance heat.',
    fr: 'La thermopompe ne maintient pas seule la consigne et n’a pas d’appoint. Le manque est compté comme du chauffage par résistance électrique.',
  },
  'outside-bc': {
    en: 'The house is in {province}, where the BC Building Code does not apply. It is assessed as if it did.',
    fr: 'La maison se trouve hors de la Colombie-Britannique ({province}). Elle est évaluée comme si le code de cette province s’appliquait.',
  },
  'log-home-as-step': {
    en: 'This log home is held to Step {step}, as asked. The target of 9.36.5.3.(7) stands in for Step 3 only.',
    fr: 'Cette maison en rondins est évaluée selon le palier {step}, comme demandé. La cible du paragraphe 9.36.5.3.(7) ne remplace que le palier 3.',
  },
  'pool-not-modelled': {
    en: 'The indoor pool or hot tub and its heat recovery (9.36.3.8., 9.36.5.15.(13)) are in neither house. Check them separately.',
    fr: 'La piscine intérieure ou le spa et sa récupération de chaleur (9.36.3.8., 9.36.5.15.(13)) ne figurent dans aucune des deux maisons. Vérifiez-les à part.',
  },
  'units-taken-as-equal': {
    en: 'The ventilation rate takes the {dwellingUnits} dwelling units as equal in floor area and bedrooms. List them in building.units if they differ.',
    fr: 'Le débit de ventilation suppose que les {dwellingUnits} logements ont la même aire et autant de chambres. S’ils diffèrent, énumérez-les dans building.units.',
  },
  'common-space-merged': {
    en: 'The {commonAreaM2:1} m² of common space have no zone of their own. Their 19 °C is averaged into the set point of both houses. To model them apart, enter them under parts.',
    fr: 'Les {commonAreaM2:1} m² d’espaces communs n’ont pas leur propre zone. Leur consigne de 19 °C entre dans la moyenne des deux maisons. Pour les modéliser à part, saisissez-les sous parts.',
  },
  'common-space-over-limit': {
    en: 'The {commonAreaM2:1} m² of common space exceed 20 % of the floor area. Check under 9.36.1.3. whether the Step Code is open to this building.',
    fr: 'Les {commonAreaM2:1} m² d’espaces communs dépassent 20 % de l’aire de plancher. Vérifiez selon l’article 9.36.1.3. si les paliers s’appliquent à ce bâtiment.',
  },
  'airtightness-untested': {
    en: 'The airtightness of {ach50} ACH50 is a design value. A blower-door test must confirm it (9.36.7.3.).',
    fr: 'L’étanchéité de {ach50} RAH à 50 Pa est une valeur de calcul. Un essai d’infiltrométrie doit la confirmer (9.36.7.3.).',
  },
  'airtightness-assumed': {
    en: 'The design gives no airtightness, so the model uses {ach50} ACH50 (9.36.5.10.(9)). A Step needs a design or tested value: add airtightness.ach50.',
    fr: 'La conception n’indique pas l’étanchéité; le modèle utilise donc {ach50} RAH à 50 Pa (9.36.5.10.(9)). Un palier exige une valeur de calcul ou mesurée : ajoutez airtightness.ach50.',
  },
  'leakage-area-doubtful': {
    en: 'A leakage area of {leakageAreaCm2:0} cm² is too small for {ach50} ACH50 at a flow exponent of {flowExponent}. Take all three from one test.',
    fr: 'Une surface de fuite de {leakageAreaCm2:0} cm² est trop petite pour {ach50} RAH à 50 Pa et un exposant de {flowExponent}. Tirez les trois valeurs du même essai.',
  },
  'test-method-missing': {
    en: 'The house is attached, and airtightness.test is not given. The reference house has 2.5 ACH50; an unguarded test would allow it 3.0.',
    fr: 'La maison est attenante et airtightness.test n’est pas indiqué. La maison de référence a 2,5 RAH à 50 Pa; un essai non protégé lui en accorderait 3,0.',
  },
  'ventilation-missing': {
    en: 'The design has no principal ventilator. Both houses get an exhaust fan of the required {requiredLps} L/s.',
    fr: 'La conception n’a pas de ventilateur principal. Les deux maisons reçoivent un ventilateur d’extraction au débit exigé de {requiredLps} L/s.',
  },
  'ventilation-short': {
    en: 'The principal ventilation moves {capacityLps:1} L/s, less than the required {requiredLps} L/s at which it is modelled. Check its size and its ratings at that flow.',
    fr: 'La ventilation principale fournit {capacityLps:1} L/s, moins que les {requiredLps} L/s exigés et modélisés. Vérifiez sa capacité et ses cotes à ce débit.',
  },
  'fan-power-missing': {
    en: 'The circulation fan has no stated power, so it draws the code’s 2.30 W per L/s, whatever its motor. That can decide the verdict. Enter heating.circulationFan.powerW and flowLps from the maker’s data.',
    fr: 'Faute de puissance indiquée, le ventilateur de circulation consomme les 2,30 W par L/s du code, quel que soit son moteur. Le verdict peut en dépendre. Indiquez heating.circulationFan.powerW et flowLps d’après le fabricant.',
  },
  'fan-flow-missing': {
    en: 'The circulation fan is credited at {powerW} W. Enter heating.circulationFan.flowLps: 9.36.5.11.(19) raises the power of a fan that moves too little air.',
    fr: 'Le ventilateur de circulation est crédité à {powerW} W. Indiquez heating.circulationFan.flowLps : le paragraphe 9.36.5.11.(19) relève la puissance d’un ventilateur au débit trop faible.',
  },
  'fan-flow-low': {
    en: 'The {flowLps:0} L/s of the circulation fan are less than 9.36.5.11.(15) asks for the heating capacity, so its power is raised to 2.30 W per L/s of that flow. Check the flow and the capacity.',
    fr: 'Les {flowLps:0} L/s du ventilateur de circulation sont sous le débit que le paragraphe 9.36.5.11.(15) tire de la puissance de chauffage; il consomme donc 2,30 W par L/s de ce débit. Vérifiez le débit et la puissance.',
  },
  'hrv-short': {
    en: '“{element}” is modelled at more air than it is rated for. Check its ratings at its share of the required rate, and the running hours of the fans.',
    fr: '« {element} » est modélisé à un débit supérieur à son débit nominal. Vérifiez ses cotes à sa part du débit exigé, et les heures de marche des ventilateurs.',
  },
  'hrv-cold-point-missing': {
    en: '“{element}” has no test point at -25 °C, which 9.36.3.9.(3) asks for in this climate. Its coldest point is used in all colder hours.',
    fr: '« {element} » n’a pas de point d’essai à -25 °C, exigé sous ce climat par le paragraphe 9.36.3.9.(3). Son point le plus froid sert à toutes les heures plus froides.',
  },
  'heat-pump-never-stops': {
    en: '“{element}” is modelled as running however cold it gets. Enter the temperature at which it shuts down as its cutoff (9.36.5.11.(2)).',
    fr: '« {element} » est modélisée en marche par tous les froids. Indiquez sa température d’arrêt dans cutoff (9.36.5.11.(2)).',
  },
  'part-load-entered': {
    en: '“{element}” has its own part-load curve, with factors up to {factor}. Check that it was measured on this equipment (9.36.5.11.(9)).',
    fr: '« {element} » a sa propre courbe de charge partielle, dont les facteurs atteignent {factor}. Vérifiez qu’elle a été mesurée sur cet appareil (9.36.5.11.(9)).',
  },
  'cooling-small': {
    en: 'The {capacityKw:1} kW of cooling meet less than half the design load of the space that they are said to cool. Check cooling.livingShare, which can raise the MEUI limit.',
    fr: 'Les {capacityKw:1} kW de refroidissement couvrent moins de la moitié de la charge de l’espace déclaré. Vérifiez cooling.livingShare, qui peut relever la limite de MEUI.',
  },
  'water-heater-unheated': {
    en: '“{element}” stands in unheated space. 9.36.4.2.(3) allows that only for parts that must be outdoors.',
    fr: '« {element} » se trouve dans un espace non chauffé. Le paragraphe 9.36.4.2.(3) ne le permet que pour les composants qui doivent être à l’extérieur.',
  },
  'value-needs-support': {
    en: '{field} is {value}, which is unusual and can favour the design. Check it against the drawings, the site or the test report.',
    fr: '{field} vaut {value}, ce qui est inhabituel et peut avantager la conception. Vérifiez-le d’après les plans, le site ou le rapport d’essai.',
  },
  'volume-doubtful': {
    en: 'A volume of {volumeM3:0} m³ does not suit {floorAreaM2:0} m² of heated floor. Check both: the limits and the air leakage follow from them.',
    fr: 'Un volume de {volumeM3:0} m³ ne concorde pas avec {floorAreaM2:0} m² de plancher chauffé. Vérifiez les deux : les limites et les fuites d’air en découlent.',
  },
  'basement-area-doubtful': {
    en: 'The {basementAreaM2:0} m² of heated floor below grade exceed the {floorsM2:0} m² of heated basements and slabs. Check building.basementAreaM2 and the foundations.',
    fr: 'Les {basementAreaM2:0} m² de plancher chauffé sous le niveau du sol dépassent les {floorsM2:0} m² de sous-sols chauffés et de dalles. Vérifiez building.basementAreaM2 et les fondations.',
  },
  'envelope-incomplete': {
    en: 'The {areaM2:0} m² under {field} are too few to enclose {floorAreaM2:0} m² of floor. Check that nothing is left out, and the floor area and storeys.',
    fr: 'Les {areaM2:0} m² inscrits sous {field} ne suffisent pas à entourer {floorAreaM2:0} m² de plancher. Vérifiez que rien ne manque, ainsi que l’aire de plancher et les étages.',
  },
  'mostly-sheltered': {
    en: '{percent:0} % of the walls or of their openings face an enclosed unheated space, and earn its credit. Check adjacentTo against the drawings.',
    fr: '{percent:0} % des murs ou de leurs ouvertures donnent sur un espace fermé non chauffé et en tirent un crédit. Vérifiez adjacentTo d’après les plans.',
  },
  'roof-glazing-large': {
    en: 'The {areaM2:1} m² of glass in the roof stay in the reference house, on top of its windows. Check that none of it belongs in a wall.',
    fr: 'Les {areaM2:1} m² de vitrage du toit restent dans la maison de référence, en plus de ses fenêtres. Vérifiez qu’aucun n’appartient à un mur.',
  },
  'floor-shallow': {
    en: 'The floor of “{element}” is taken as below the frost line, so the reference house leaves it bare. Its shallowest edge is {depthM:2} m deep: check the local frost depth.',
    fr: 'Le plancher de « {element} » est réputé sous la ligne de gel; la maison de référence ne l’isole donc pas. Son bord le moins profond est à {depthM:2} m : vérifiez la profondeur de gel locale.',
  },
  'foundation-wall-exposed': {
    en: '“{element}” stands mostly above grade, yet the reference house gives it the lower RSI of a foundation wall. Enter any framed part under walls.',
    fr: '« {element} » est surtout hors sol, mais la maison de référence lui donne le RSI moindre d’un mur de fondation. Inscrivez toute partie à ossature sous walls.',
  },
  'reference-heater-weak': {
    en: '“{element}” heats the reference house at an efficiency of only {efficiency}, which eases the target. Check its kind, its capacity and its share of the load.',
    fr: '« {element} » chauffe la maison de référence à un rendement de {efficiency} seulement, ce qui allège la cible. Vérifiez son type, sa puissance et sa part de la charge.',
  },
  'reference-tanks-many': {
    en: 'The reference house has {count} hot-water tanks, more than one for each dwelling unit, and the standby loss of each eases the target. Check that all are installed.',
    fr: 'La maison de référence a {count} réservoirs d’eau chaude, soit plus d’un par logement, et les pertes de chacun allègent la cible. Vérifiez qu’ils sont tous installés.',
  },
  'reference-tank-large': {
    en: 'The {volumeL:0} L of “{element}” are more than a household tank holds, and can ease the target. Check the volume.',
    fr: 'Les {volumeL:0} L de « {element} » dépassent un réservoir domestique et peuvent alléger la cible. Vérifiez le volume.',
  },
  'drain-recovery-not-credited': {
    en: 'Drain-water heat recovery is left out: it serves {showersServed} above-ground showers, and 9.36.5.12.(2) asks for {needed}.',
    fr: 'La récupération de chaleur des eaux de drainage est exclue : elle dessert {showersServed} douche(s) hors sol, et le paragraphe 9.36.5.12.(2) en exige {needed}.',
  },
  'drain-recovery-unconfirmed': {
    en: 'Drain-water heat recovery of {effectiveness} is credited. Check that it serves the showers that 9.36.5.12.(2) asks for, or give showersAboveGround and showersServed.',
    fr: 'Une récupération de chaleur des eaux de drainage de {effectiveness} est créditée. Vérifiez qu’elle dessert les douches exigées au paragraphe 9.36.5.12.(2), ou indiquez showersAboveGround et showersServed.',
  },
  'reference-skirt-assumed': {
    en: 'The code gives no width for the skirt insulation of “{element}”. The reference house has {extentM} m.',
    fr: 'Le code ne fixe pas la largeur de la jupe isolante de « {element} ». La maison de référence en a {extentM} m.',
  },
  'floor-partly-heated': {
    en: 'Only part of the floor of “{element}” is heated. The reference house insulates all of it, which is stricter than 9.36.2.8.(6).',
    fr: 'Seule une partie du plancher de « {element} » est chauffée. La maison de référence l’isole en entier, ce qui est plus strict que le paragraphe 9.36.2.8.(6).',
  },
  'reference-efficiency-kept': {
    en: 'Table {table} gives no figure for “{element}”, so the reference house has the proposed efficiency.',
    fr: 'Le tableau {table} ne donne aucune valeur pour « {element} »; la maison de référence a donc le rendement proposé.',
  },
  'reference-heater-replaced': {
    en: 'Table 9.36.3.10. does not list “{element}”, so the reference house has a gas furnace of 92 % AFUE in its place.',
    fr: 'Le tableau 9.36.3.10. ne mentionne pas « {element} »; la maison de référence a plutôt un générateur d’air chaud au gaz d’un AFUE de 92 %.',
  },
  'reference-water-heater-replaced': {
    en: 'Table 9.36.4.2. does not list “{element}”, so the reference house has a gas tank of 80 % thermal efficiency in its place.',
    fr: 'Le tableau 9.36.4.2. ne mentionne pas « {element} »; la maison de référence a plutôt un chauffe-eau à accumulation au gaz d’un rendement thermique de 80 %.',
  },
  'reference-tank-assumed': {
    en: 'The reference house has a storage heater in place of “{element}”. The code gives no volume, so it is sized from a day’s hot water: {volumeL} L.',
    fr: 'La maison de référence remplace « {element} » par un chauffe-eau à accumulation. Le code n’en fixe pas le volume, qui est donc tiré de la consommation d’une journée : {volumeL} L.',
  },
  'first-hour-rating-missing': {
    en: '“{element}” has no firstHourRatingL, so the reference house takes the strictest row of Table 9.36.4.2. for its input.',
    fr: '« {element} » n’a pas de firstHourRatingL; la maison de référence suit donc la ligne la plus stricte du tableau 9.36.4.2. pour sa puissance.',
  },
  'tank-volume-missing': {
    en: '“{element}” has no volumeL, so the reference house has the proposed efficiency. Add the volume of the tank.',
    fr: '« {element} » n’a pas de volumeL; la maison de référence a donc le rendement proposé. Ajoutez le volume du réservoir.',
  },
};
