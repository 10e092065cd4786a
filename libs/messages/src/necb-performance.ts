import type { Catalogue } from './catalogue';

export const NECB_PERFORMANCE: Catalogue = {
  'necb-perhaps-part-9': {
    en: 'With at most {storeys} storeys of {buildingAreaM2} m², this may be a building of NBC Part 9, which this code leaves out. Check its occupancy.',
    fr: 'Avec au plus {storeys} étages de {buildingAreaM2} m², ce bâtiment peut relever de la partie 9 du CNB, que ce code exclut. Vérifiez son usage.',
  },
  'necb-addition-small': {
    en: 'The addition has {areaM2:1} m² of conditioned floor. The code applies above 10 m².',
    fr: 'L’agrandissement compte {areaM2:1} m² de plancher climatisé. Le code s’applique au-delà de 10 m².',
  },
  'necb-existing-parts': {
    en: 'Parts marked as existing are not judged ({count}): {elements}. Check that none is new, and that none is entered as upgraded.',
    fr: 'Les parties marquées comme existantes ne sont pas jugées ({count}) : {elements}. Vérifiez qu’aucune n’est neuve ni saisie comme rénovée.',
  },
  'necb-existing-without-addition': {
    en: 'The design is not an addition, so parts marked as existing are judged as new ({count}): {elements}. For an addition, give building.addition.',
    fr: 'Le projet n’est pas un agrandissement; les parties marquées comme existantes sont donc jugées comme neuves ({count}) : {elements}. Pour un agrandissement, indiquez building.addition.',
  },
  'necb-equipment-assumed': {
    en: 'Fan power or efficiency is not stated, and is taken at the prescriptive level ({count}): {elements}. What is installed must be at least as good.',
    fr: 'La puissance des ventilateurs ou le rendement n’est pas indiqué; le niveau prescriptif est retenu ({count}) : {elements}. L’équipement installé doit être au moins aussi bon.',
  },
  'necb-pumps-assumed': {
    en: 'No pump is entered, so a usual one is modelled ({count}): {elements}.',
    fr: 'Aucune pompe n’est saisie; une pompe courante est donc modélisée ({count}) : {elements}.',
  },
  'necb-rough-ins': {
    en: 'Roughed-in blocks are modelled as heated and cooled at the prescriptive level ({count}): {elements}. Assess again when their equipment is known.',
    fr: 'Les blocs en attente d’équipement sont modélisés comme chauffés et refroidis au niveau prescriptif ({count}) : {elements}. Refaites l’évaluation lorsque l’équipement sera connu.',
  },
  'necb-capacity-unusual': {
    en: 'The design’s capacity is {heatingPercent}% of its heating load and {coolingPercent}% of its cooling load. Check the sizes against the equipment schedule.',
    fr: 'La puissance du projet vaut {heatingPercent} % de sa charge de chauffage et {coolingPercent} % de sa charge de refroidissement. Comparez-la à la liste des équipements.',
  },
  'necb-proposed-enlarged': {
    en: 'The design’s equipment missed its loads, and was enlarged in the model for these blocks ({count}): {elements}. The resizing table gives each step.',
    fr: 'L’équipement du projet ne suffisait pas aux charges; il a été agrandi dans le modèle pour ces blocs ({count}) : {elements}. Le tableau du redimensionnement donne chaque étape.',
  },
  'necb-semi-heated': {
    en: 'The building is taken as semi-heated, so its reference is heated to 18 °C. Check that the heating installed is no larger than entered.',
    fr: 'Le bâtiment est considéré comme semi-chauffé; sa référence est donc chauffée à 18 °C. Vérifiez que le chauffage installé ne dépasse pas celui qui est saisi.',
  },
  'necb-dwelling-recovery-credited': {
    en: 'The design gains by heat recovery in the ventilation of dwellings or guest rooms ({count}): {elements}. The reference recovers only what 5.2.10. requires. If “identical” in Note (2) of the table of reference systems takes in the recovery too, the target is lower. Rule on which reading holds.',
    fr: 'Le projet tire un gain de la récupération de chaleur dans la ventilation des logements ou des chambres ({count}) : {elements}. La référence ne récupère que ce qu’exige la sous-section 5.2.10. Si le mot « identique » de la note (2) du tableau des installations de référence vise aussi la récupération, la cible est plus basse. Tranchez entre les deux lectures.',
  },
  'necb-own-schedules': {
    en: 'The design has schedules of its own ({count}): {elements}. Both buildings follow them. Check that they represent its use.',
    fr: 'Le projet a ses propres horaires ({count}) : {elements}. Les deux bâtiments les suivent. Vérifiez qu’ils représentent son usage.',
  },
  'necb-own-loads': {
    en: 'The loads or schedule of some spaces differ from the code’s defaults ({count}): {elements}. Check that they represent the use.',
    fr: 'Les charges ou l’horaire de certains espaces diffèrent des valeurs par défaut du code ({count}) : {elements}. Vérifiez qu’ils représentent l’usage.',
  },
  'necb-outdoor-air-unusual': {
    en: 'The outdoor air rate of some blocks is unusually low or high ({count}): {elements}. It must be the least that the ventilation standard allows.',
    fr: 'Le débit d’air extérieur de certains blocs est inhabituellement faible ou élevé ({count}) : {elements}. Il doit être le minimum de la norme de ventilation.',
  },
  'necb-radiant': {
    en: 'Radiant heating or cooling moves the reference set points by up to 2 °C, which raises the target ({count}): {elements}. Check it on the drawings.',
    fr: 'Le chauffage ou le refroidissement par rayonnement déplace les consignes de la référence d’au plus 2 °C, ce qui relève la cible ({count}) : {elements}. Vérifiez-le sur les plans.',
  },
  'necb-ventilation-basis-missing': {
    en: 'The report must name the standard behind the outdoor air rates. Give building.ventilationBasis.',
    fr: 'Le rapport doit nommer la norme dont viennent les débits d’air extérieur. Indiquez building.ventilationBasis.',
  },
  'necb-detailed-shading': {
    en: 'The design states that all shading is entered, so solar gain is not reduced by 20%. Check the overhangs, fins and neighbours.',
    fr: 'Le projet déclare que tout l’ombrage est saisi; le gain solaire n’est donc pas réduit de 20 %. Vérifiez les surplombs, les ailettes et les voisins.',
  },
  'necb-storeys-differ': {
    en: 'The design states {storeys} storeys, and its highest conditioned block is on storey {highest}. The number of storeys selects the reference systems.',
    fr: 'Le projet déclare {storeys} étages, et son plus haut bloc climatisé est à l’étage {highest}. Le nombre d’étages détermine les installations de référence.',
  },
  'necb-own-curves': {
    en: 'The design gives its own curves, rated fan power or loop temperatures ({count}): {elements}. Check them against the makers’ data.',
    fr: 'Le projet donne ses propres courbes, puissances nominales de ventilateur ou températures de boucle ({count}) : {elements}. Comparez-les aux données des fabricants.',
  },
  'necb-supply-temperature-unusual': {
    en: 'Supply air temperatures are unusual ({count}): {elements}. Check them against the control sequences.',
    fr: 'Les températures de l’air d’alimentation sont inhabituelles ({count}) : {elements}. Comparez-les aux séquences de commande.',
  },
  'necb-power-unusual': {
    en: 'Fan or pump power is unusual for its flow ({count}): {elements}. The reference may copy it, so check it.',
    fr: 'La puissance d’un ventilateur ou d’une pompe est inhabituelle pour son débit ({count}) : {elements}. La référence peut la reprendre; vérifiez-la.',
  },
  'necb-rating-unusual': {
    en: 'A COP or a heat recovery effectiveness is unusually high ({count}): {elements}. Check its certificate.',
    fr: 'Un COP ou une efficacité de récupération de chaleur est inhabituellement élevé ({count}) : {elements}. Vérifiez son certificat.',
  },
  'necb-threshold-figures': {
    en: 'A motor is much larger than its fan needs, or far less air is exhausted than comes in ({count}): {elements}. Either can raise the target, so check it.',
    fr: 'Un moteur dépasse de beaucoup le besoin de son ventilateur, ou l’air extrait est bien moindre que l’air admis ({count}) : {elements}. L’un et l’autre peuvent relever la cible; vérifiez-les.',
  },
  'necb-demand-control': {
    en: 'Outdoor air follows the occupants ({count}): {elements}. Check the sensors and the least rate.',
    fr: 'L’air extérieur suit l’occupation ({count}) : {elements}. Vérifiez les capteurs et le débit minimal.',
  },
  'necb-reference-burns-more': {
    en: 'Fuel is {referencePercent}% of the reference’s energy for heating, and {proposedPercent}% of the design’s. Check the capacity and order of use of each source.',
    fr: 'Le combustible représente {referencePercent} % de l’énergie de chauffage de la référence, et {proposedPercent} % de celle du projet. Vérifiez la puissance et l’ordre d’utilisation de chaque source.',
  },
  'building-loads-unmet': {
    en: 'Some blocks miss their set points for more than {hours} hours ({count}): {elements}.',
    fr: 'Certains blocs manquent leur consigne pendant plus de {hours} heures ({count}) : {elements}.',
  },
  'reference-needs-building': {
    en: 'Only a large building has a reference that can be simulated by itself. Leave the option out.',
    fr: 'Seul un grand bâtiment a une référence qui peut être simulée seule. Retirez l’option.',
  },
  'model-assembly-needed': {
    en: 'The simulation needs the assembly of an envelope surface (assembly). Add it.',
    fr: 'La simulation exige l’ensemble de construction d’une surface de l’enveloppe (assembly). Ajoutez cette donnée.',
  },
  'model-uValue-needed': {
    en: 'The simulation needs the U-value of an assembly or product (uValue). Add it.',
    fr: 'La simulation exige le coefficient U d’un ensemble ou d’un produit (uValue). Ajoutez cette donnée.',
  },
  'model-openingType-needed': {
    en: 'The simulation needs the product of a window or door (type). Add it.',
    fr: 'La simulation exige le produit d’une fenêtre ou d’une porte (type). Ajoutez cette donnée.',
  },
  'model-shgc-needed': {
    en: 'The simulation needs the solar heat gain coefficient of a product (shgc). Add it.',
    fr: 'La simulation exige le coefficient de gain solaire d’un produit (shgc). Ajoutez cette donnée.',
  },
  'model-outdoor-air-rate-needed': {
    en: 'The simulation needs the outdoor air rate of a space (outdoorAir). Add it.',
    fr: 'La simulation exige le débit d’air extérieur d’un espace (outdoorAir). Ajoutez cette donnée.',
  },
  'model-outdoor-air-system-needed': {
    en: 'The simulation needs a system to bring a block its outdoor air (hvac.system or hvac.ventilation). Add it.',
    fr: 'La simulation exige une installation qui amène l’air extérieur à un bloc (hvac.system ou hvac.ventilation). Ajoutez cette donnée.',
  },
  'model-block-equipment-needed': {
    en: 'The simulation needs heating or cooling for a conditioned block (hvac). Add it.',
    fr: 'La simulation exige le chauffage ou le refroidissement d’un bloc climatisé (hvac). Ajoutez cette donnée.',
  },
  'model-schedule-of-code-needed': {
    en: 'The simulation needs a schedule of this code, from A to I (or to K under NECB 2020). Add it.',
    fr: 'La simulation exige un horaire de ce code, de A à I (ou à K selon le CNÉB 2020). Ajoutez cette donnée.',
  },
  'model-plant-capacity-needed': {
    en: 'The simulation needs a capacity above zero for a plant, tower or water heater that has a load. State capacityKw or inputKw, or leave it out to have it sized.',
    fr: 'La simulation exige une puissance non nulle pour une centrale, une tour ou un chauffe-eau qui a une charge. Indiquez capacityKw ou inputKw, ou omettez-la pour qu’elle soit calculée.',
  },
  'model-service-water-for-load-needed': {
    en: 'The simulation needs a service water system for the hot water that the spaces use (serviceWater). Add it.',
    fr: 'La simulation exige une installation pour l’eau chaude que les espaces consomment (serviceWater). Ajoutez cette donnée.',
  },
  'model-block-of-addition-needed': {
    en: 'The simulation needs a conditioned block that is not marked as existing. Add it.',
    fr: 'La simulation exige un bloc climatisé qui n’est pas marqué comme existant. Ajoutez cette donnée.',
  },
  'model-chiller-curves-needed': {
    en: 'The simulation needs the maker’s curves of a chiller for which the code has none (capacityCurve, inputCurve, partLoad). Add it.',
    fr: 'La simulation exige les courbes du fabricant d’un refroidisseur pour lequel le code n’en donne pas (capacityCurve, inputCurve, partLoad). Ajoutez cette donnée.',
  },
  'model-efficiency-needed': {
    en: 'The simulation needs an efficiency for which the code has no figure (cop, or standardCop for the reference). Add it.',
    fr: 'La simulation exige un rendement que le code ne chiffre pas (cop, ou standardCop pour la référence). Ajoutez cette donnée.',
  },
};
