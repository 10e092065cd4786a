import type { Catalogue } from './catalogue';

export const NECB_SERVICE_WATER: Catalogue = {
  'necb-water-not-warmed': {
    en: 'The warmed water is colder than `fromC`. Check the two temperatures.',
    fr: 'L’eau préchauffée est plus froide que `fromC`. Vérifiez les deux températures.',
  },
  'necb-water-heater-unlisted': {
    en: 'Table 6.2.2.1. has no row for these water heaters, so their ratings were not checked: {heaters}. Check them against their own standard. In a reference building, such a burner is 80 % efficient.',
    fr: 'Le tableau 6.2.2.1. ne vise pas ces chauffe-eau, dont le rendement n’a donc pas été vérifié : {heaters}. Vérifiez-les selon leur norme. Dans un bâtiment de référence, un tel brûleur a un rendement de 80 %.',
  },
  'necb-water-none': {
    en: 'The design has no service water system, so Part 6 was not checked. Confirm that the building heats no water.',
    fr: 'La conception n’a aucune installation d’eau sanitaire : la partie 6 n’a pas été vérifiée. Confirmez que le bâtiment ne chauffe pas d’eau.',
  },
  'necb-shortfall-not-modelled': {
    en: 'The design falls short of {clauses}. The simulation gives that no weight, so the result does not make up for it.',
    fr: 'La conception ne respecte pas {clauses}. La simulation n’en tient pas compte : le résultat ne compense donc pas cet écart.',
  },
};
