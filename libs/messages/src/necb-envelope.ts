import type { Catalogue } from './catalogue';

export const NECB_ENVELOPE: Catalogue = {
  'necb-envelope-exempt': {
    en: 'The design claims {wattsPerM2:1} W/m² of heating and cooling, under the 10 W/m² from which Part 3 applies, so the envelope was not checked. Confirm that no more is installed or planned.',
    fr: 'La conception déclare {wattsPerM2:1} W/m² de chauffage et de refroidissement, sous le seuil de 10 W/m² de la partie 3 : l’enveloppe n’a pas été vérifiée. Confirmez que rien de plus n’est installé ni prévu.',
  },
  'necb-envelope-incomplete': {
    en: 'The heated blocks have no roof, or no floor, against the outdoors, the ground or an unheated block. What is not listed was not checked. Add the missing surfaces.',
    fr: 'Les blocs chauffés n’ont aucun toit, ou aucun plancher, donnant sur l’extérieur, le sol ou un bloc non chauffé. Ce qui n’est pas indiqué n’a pas été vérifié. Ajoutez les surfaces manquantes.',
  },
  'necb-envelope-semi-heated': {
    en: 'The building is semi-heated, so the reference of the detailed trade-off is heated to 18 °C (3.3.4.1.(3)). Confirm the set points and the heating capacity.',
    fr: 'Le bâtiment est partiellement chauffé : la référence de la méthode détaillée est chauffée à 18 °C (3.3.4.1.(3)). Confirmez les points de consigne et la puissance de chauffage.',
  },
  'necb-low-foundation-wall': {
    en: 'These low foundation walls meet Table 3.2.3.1. but not Table 3.2.2.2., which 3.2.2.2.(2) names: {assemblies}. The appendix treats such walls as an exception, so the official may wish to rule on them.',
    fr: 'Ces murs de fondation bas respectent le tableau 3.2.3.1., mais non le tableau 3.2.2.2. que cite 3.2.2.2.(2) : {assemblies}. L’annexe les traite comme une exception; l’autorité peut vouloir trancher.',
  },
  'necb-heated-ground-assembly': {
    en: 'These assemblies against the ground hold heating or cooling and fall short of 3.2.3.: {assemblies}. A simulation does not count the extra loss from their pipes or cables.',
    fr: 'Ces ensembles en contact avec le sol intègrent du chauffage ou du refroidissement et ne respectent pas 3.2.3. : {assemblies}. La simulation ne compte pas la perte accrue due à leurs tuyaux ou câbles.',
  },
  'necb-reference-shgc-assumed': {
    en: 'The design has no glazing to copy, so the windows of the reference have an SHGC of {shgc}. The code gives no figure.',
    fr: 'La conception n’a aucun vitrage à reprendre : les fenêtres de la référence ont un CGCS de {shgc}. Le code ne donne aucune valeur.',
  },
};
