import type { Catalogue } from './catalogue';

export const NECB_HVAC: Catalogue = {
  'necb-hvac-sized': {
    en: 'The design leaves out airflows or capacities, so Part 5 was checked with sizes from the load calculation ({count}: {elements}). Confirm them against the equipment schedules.',
    fr: 'La conception omet des débits ou des puissances : la partie 5 a été vérifiée avec les valeurs du calcul des charges ({count} : {elements}). Comparez-les aux tableaux d’équipement.',
  },
  'necb-hvac-exhaust-stated': {
    en: 'Heat recovery is excused only by the exhaust flow or temperature that the designer stated, and not by the outdoor air that comes in ({count}: {elements}). Check how the rest of the air leaves (5.2.10.1.).',
    fr: 'Seuls le débit ou la température d’extraction déclarés dispensent de la récupération de chaleur, et non l’air extérieur admis ({count} : {elements}). Vérifiez par où sort le reste de l’air (5.2.10.1.).',
  },
  'necb-hvac-exempted': {
    en: 'Part 5 was not applied to {element}, for which the designer claims an exemption (5.1.1.2.(2)): "{reason}". Decide whether to grant it.',
    fr: 'La partie 5 n’a pas été appliquée à {element}, pour lequel le concepteur demande une exemption (5.1.1.2.(2)) : « {reason} ». Décidez s’il y a lieu de l’accorder.',
  },
  'necb-hvac-by-standard': {
    en: 'Table 5.2.12.1. leaves some equipment to a product standard that was not checked ({count}: {elements}). A water-cooled chiller was held to NRCan’s full-load figure, and the rest to any standardCop that the designer gave. Confirm the labels.',
    fr: 'Le tableau 5.2.12.1. renvoie certains appareils à une norme de produit qui n’a pas été vérifiée ({count} : {elements}). Un refroidisseur à eau a été comparé à la valeur à pleine charge de RNCan, et les autres au standardCop fourni, s’il y en a un. Vérifiez les étiquettes.',
  },
  'necb-hvac-leakage-unit': {
    en: 'The duct leakage limit was taken for each m² of duct, which is what its formula gives, although 5.2.2.4.(2) speaks of 100 m² ({count}: {elements}).',
    fr: 'La limite de fuite a été prise par m² de conduit, ce que donne sa formule, bien que 5.2.2.4.(2) parle de 100 m² ({count} : {elements}).',
  },
  'necb-hvac-below-table': {
    en: 'Some equipment is less efficient than Table 5.2.12.1. ({count}: {elements}). Part 8 allows that only where the efficiency acts do (5.4.1.2.). Confirm the labels.',
    fr: 'Certains appareils sont moins efficaces que ne le prévoit le tableau 5.2.12.1. ({count} : {elements}). La partie 8 ne le permet que si les lois sur l’efficacité le permettent (5.4.1.2.). Vérifiez les étiquettes.',
  },
  'necb-hvac-trade-off-barred': {
    en: 'The HVAC trade-off is closed to wood, purchased energy, absorption chillers and gas unit heaters under 117.23 kW (5.3.1.1.), so Part 5 was judged by its prescriptive checks ({count}: {elements}).',
    fr: 'La solution de remplacement pour le CVCA exclut le bois, l’énergie achetée, les refroidisseurs à absorption et les aérothermes à gaz de moins de 117,23 kW (5.3.1.1.) : la partie 5 a été jugée selon ses exigences prescriptives ({count} : {elements}).',
  },
  'necb-hvac-traded': {
    en: 'Some prescriptive HVAC requirements are not met, and are left to the trade-off index ({count}: {elements}).',
    fr: 'Certaines exigences prescriptives de CVCA ne sont pas satisfaites et relèvent de l’indice de remplacement ({count} : {elements}).',
  },
  'necb-hvac-type-stated': {
    en: 'The trade-off uses the system type that the designer stated, which is not the one that the equipment suggests ({count}: {elements}). Confirm it on the drawings.',
    fr: 'La solution de remplacement utilise le type d’installation déclaré, qui n’est pas celui que suggère l’équipement ({count} : {elements}). Vérifiez-le sur les plans.',
  },
  'necb-hvac-index-swamped': {
    en: 'One component moves the HVAC trade-off index by more than 1 ({count}: {elements}). The code’s coefficients were applied as printed, but such a term reflects no real saving or loss. Read the worksheet before relying on the index.',
    fr: 'Un seul composant déplace l’indice de remplacement du CVCA de plus de 1 ({count} : {elements}). Les coefficients du code ont été appliqués tels quels, mais un tel terme ne traduit aucun gain ni perte réels. Lisez la feuille de calcul avant de vous fier à l’indice.',
  },
  'necb-hvac-airflow-misprint': {
    en: 'Table 5.3.2.4. prints 0.557 as the base for airflow control, and Table 5.3.2.7. prints 0.0557 for the same control. Both were applied as printed. With the control values ten times as large, the index would change sign ({count}: {elements}).',
    fr: 'Le tableau 5.3.2.4. donne 0,557 comme base du réglage du débit d’air, et le tableau 5.3.2.7., 0,0557 pour le même réglage. Les deux ont été appliqués tels quels. Avec des valeurs de réglage dix fois plus grandes, l’indice changerait de signe ({count} : {elements}).',
  },
};
