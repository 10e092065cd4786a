import { defineTexts } from '../shared/texts';

export const AUDIT = defineTexts(
  {
    title: 'Audit',
    lead: 'Find any decision, see what was known when it was made, and check that it still holds.',
    sections: 'Sections of the audit',
    decisions: 'Decisions',
    impact: 'What would change today',
    ledger: 'Ledger',
    search: 'Project, place, firm or verification code',
    kind: 'Decision',
    outcome: 'Verdict',
    any: 'Any',
    from: 'From',
    to: 'To',
    project: 'Project',
    decided: 'Decided',
    standing: 'Today',
    withRelief: 'With relief',
    none: 'No decision has been made yet.',
    noMatch: 'No decision matches this search.',
    clear: 'Clear the search',
  },
  {
    title: 'Audit',
    lead: 'Trouvez une décision, voyez ce que l’on savait alors et vérifiez qu’elle tient toujours.',
    sections: 'Sections de l’audit',
    decisions: 'Décisions',
    impact: 'Ce qui changerait aujourd’hui',
    ledger: 'Registre',
    search: 'Projet, lieu, firme ou code de vérification',
    kind: 'Décision',
    outcome: 'Verdict',
    any: 'Sans filtre',
    from: 'Du',
    to: 'Au',
    project: 'Projet',
    decided: 'Rendue le',
    standing: 'Aujourd’hui',
    withRelief: 'Avec dérogation',
    none: 'Aucune décision n’a encore été rendue.',
    noMatch: 'Aucune décision ne correspond à cette recherche.',
    clear: 'Effacer la recherche',
  },
);

export const KINDS = defineTexts(
  { APPROVAL: 'Approval', AS_BUILT_SIGN_OFF: 'As-built sign-off', REFUSAL: 'Refusal' },
  { APPROVAL: 'Approbation', AS_BUILT_SIGN_OFF: 'Acceptation tel que construit', REFUSAL: 'Refus' },
);

export const STANDINGS = defineTexts(
  { STANDS: 'Stands', SUPERSEDED: 'Superseded', REVOKED: 'Revoked' },
  { STANDS: 'En vigueur', SUPERSEDED: 'Remplacée', REVOKED: 'Révoquée' },
);

export const LEDGER = defineTexts(
  {
    lead: 'Every event on this server enters one signed ledger, so that a change to the past can be detected.',
    upToDate: 'Every event is signed',
    behind: 'The latest events are waiting to be signed',
    fault: 'The ledger has stopped. Tell the server’s operator.',
    events: 'Events in the ledger',
    signed: 'Events signed',
    signedAt: 'Last signed',
    checkpoint: 'The signed checkpoint',
    download: 'Download the checkpoint',
    keys: 'Signing keys',
    keysLead: 'Compare the fingerprint with one that the authority has published elsewhere.',
    keyInUse: (from: string) => `In use, from event ${from}`,
    keyRetired: (from: string) => `Retired, used from event ${from}`,
    independent: 'This page shows what the server says of itself. To check it independently, keep a witness file:',
  },
  {
    lead: 'Chaque événement de ce serveur entre dans un registre signé, ce qui permet de déceler toute altération.',
    upToDate: 'Tous les événements sont signés',
    behind: 'Les derniers événements attendent leur signature',
    fault: 'Le registre est arrêté. Avisez l’exploitant du serveur.',
    events: 'Événements au registre',
    signed: 'Événements signés',
    signedAt: 'Dernière signature',
    checkpoint: 'Le point de contrôle signé',
    download: 'Télécharger le point de contrôle',
    keys: 'Clés de signature',
    keysLead: 'Comparez l’empreinte à celle que l’autorité a publiée ailleurs.',
    keyInUse: (from: string) => `En service depuis l’événement ${from}`,
    keyRetired: (from: string) => `Retirée, utilisée à partir de l’événement ${from}`,
    independent:
      'Cette page montre ce que le serveur dit de lui-même. Pour un contrôle indépendant, tenez un fichier témoin :',
  },
);
