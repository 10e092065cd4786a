import { defineTexts } from '../shared/texts';

export const ADVICE = defineTexts(
  {
    title: 'Suggested packages',
    lead: 'Small sets of changes that reach the next goal, each proved by a full check.',
    step: (step: number) => `Step ${step}`,
    tier: (tier: number) => `Tier ${tier}`,
    toReach: (goal: string) =>
      `Each package aims at ${goal}, and was put through a full check. Applying one adds a revision.`,
    ask: 'See how to do better',
    package: (number: number) => `Package ${number}`,
    apply: (number: number) => `Apply package ${number}`,
    effects: 'Effect',
    effect: (from: string, to: string) => `from ${from} to ${to}`,
    NOTHING_NEEDED: 'The design complies, and there is no higher step or tier to reach.',
    OUT_OF_REACH: 'No package was found that reaches the goal. Still in the way:',
    UNAVAILABLE: 'Nothing can be suggested for this revision.',
    UNDETERMINED: 'Data is missing, so nothing can be suggested yet.',
  },
  {
    title: 'Ensembles de mesures suggérés',
    lead: 'Quelques changements pour atteindre le prochain objectif, confirmés par une vérification complète.',
    step: (step: number) => `l’étape ${step}`,
    tier: (tier: number) => `le palier ${tier}`,
    toReach: (goal: string) =>
      `Chaque ensemble vise ${goal} et a subi une vérification complète. En appliquer un ajoute une révision.`,
    ask: 'Voir comment faire mieux',
    package: (number: number) => `Ensemble ${number}`,
    apply: (number: number) => `Appliquer l’ensemble ${number}`,
    effects: 'Effet',
    effect: (from: string, to: string) => `de ${from} à ${to}`,
    NOTHING_NEEDED: 'La conception est conforme, et il n’y a pas d’étape ni de palier supérieurs.',
    OUT_OF_REACH: 'Aucun ensemble trouvé n’atteint l’objectif. Obstacles restants :',
    UNAVAILABLE: 'Rien ne peut être suggéré pour cette révision.',
    UNDETERMINED: 'Des données manquent : rien ne peut encore être suggéré.',
  },
);
