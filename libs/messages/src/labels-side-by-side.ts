import type { Catalogue } from './catalogue';

export const SIDE_BY_SIDE_LABELS: Catalogue = {
  'across.outcome': { en: 'Verdict', fr: 'Verdict' },
  'across.path': { en: 'Path', fr: 'Méthode' },
  'across.step': { en: 'Step or tier required', fr: 'Étape ou palier exigé' },
  'across.highest-step': { en: 'Step or tier reached', fr: 'Étape ou palier atteint' },
  'across.energy': { en: 'Energy, GJ a year', fr: 'Énergie, GJ par an' },
  'across.target': { en: 'Target, GJ a year', fr: 'Cible, GJ par an' },
  'across.margin': { en: 'Margin, GJ a year', fr: 'Marge, GJ par an' },
  'across.margin-percent': { en: 'Margin, % of the target', fr: 'Marge, % de la cible' },
  'across.cost': { en: 'Energy cost, $ a year', fr: 'Coût de l’énergie, $ par an' },
  'across.fail': { en: 'Requirements not met', fr: 'Exigences non satisfaites' },
  'across.undetermined': { en: 'Requirements undetermined', fr: 'Exigences indéterminées' },
  'across.warnings': { en: 'Warnings', fr: 'Avertissements' },
  'across.obstacles': { en: 'What blocks {code}', fr: 'Ce qui bloque {code}' },
  'across.like': { en: '{name} (× {count})', fr: '{name} (× {count})' },
  'across.more': { en: 'And {count} more.', fr: 'Et {count} de plus.' },
  'across.note': {
    en: 'Each edition counts energy its own way, under its own operating conditions. Compare the margins.',
    fr: 'Chaque édition compte l’énergie à sa façon, selon ses conditions d’exploitation. Comparez les marges.',
  },
  'across.path-lacking': {
    en: '{code} does not offer the path "{asked}", so it is checked on its default one.',
    fr: '{code} n’offre pas la méthode « {asked} » : sa méthode par défaut s’applique.',
  },
  'across.step-lacking': {
    en: '{code} has no step or tier {asked}, so that does not apply to it.',
    fr: '{code} n’a pas d’étape ni de palier {asked} : ce choix ne s’y applique pas.',
  },
};
