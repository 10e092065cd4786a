import { defineTexts } from './texts';

export const COMMON = defineTexts(
  {
    loading: 'Loading…',
    retry: 'Try again',
    cancel: 'Cancel',
    close: 'Close',
    save: 'Save',
    more: 'Show more',
    once: 'Copy it now: it will not be shown again.',
    copy: 'Copy',
    copied: 'Copied',
    actions: 'Actions',
    firstPage: 'First page',
    nextPage: 'Next page',
    page: (number: number) => `Page ${number}`,
    found: (found: number, of: number) => `${found} of ${of}`,
    unreachable: 'The server does not answer. Check your connection, then try again.',
    failed: 'This could not be loaded',
    refused: 'This was not done',
    erased: 'Someone whose details were erased',
  },
  {
    loading: 'Chargement…',
    retry: 'Réessayer',
    cancel: 'Annuler',
    close: 'Fermer',
    save: 'Enregistrer',
    more: 'Afficher la suite',
    once: 'Copiez-le maintenant : il ne sera plus affiché.',
    copy: 'Copier',
    copied: 'Copié',
    actions: 'Actions',
    firstPage: 'Première page',
    nextPage: 'Page suivante',
    page: (number) => `Page ${number}`,
    found: (found, of) => `${found} sur ${of}`,
    unreachable: 'Le serveur ne répond pas. Vérifiez votre connexion, puis réessayez.',
    failed: 'Le chargement a échoué',
    refused: 'L’action n’a pas été effectuée',
    erased: 'Personne dont les coordonnées ont été effacées',
  },
);

export const ROLES = defineTexts(
  { DESIGNER: 'Designer', OFFICIAL: 'Building official', AUDITOR: 'Auditor', ADMINISTRATOR: 'Administrator' },
  { DESIGNER: 'Concepteur', OFFICIAL: 'Agent du bâtiment', AUDITOR: 'Vérificateur', ADMINISTRATOR: 'Administrateur' },
);

export const STATUSES = defineTexts(
  {
    DRAFT: 'Draft',
    SUBMITTED: 'Submitted',
    IN_REVIEW: 'In review',
    REVISIONS_REQUESTED: 'Revisions requested',
    RESUBMITTED: 'Resubmitted',
    APPROVED: 'Approved',
    REFUSED: 'Refused',
    WITHDRAWN: 'Withdrawn',
    SIGNED_OFF: 'Signed off as built',
    REVOKED: 'Revoked',
  },
  {
    DRAFT: 'Brouillon',
    SUBMITTED: 'Soumis',
    IN_REVIEW: 'À l’examen',
    REVISIONS_REQUESTED: 'Révisions demandées',
    RESUBMITTED: 'Soumis de nouveau',
    APPROVED: 'Approuvé',
    REFUSED: 'Refusé',
    WITHDRAWN: 'Retiré',
    SIGNED_OFF: 'Accepté tel que construit',
    REVOKED: 'Révoqué',
  },
);

export const OUTCOMES = defineTexts(
  { COMPLIES: 'Complies', DOES_NOT_COMPLY: 'Does not comply', UNDETERMINED: 'Undetermined' },
  { COMPLIES: 'Conforme', DOES_NOT_COMPLY: 'Non conforme', UNDETERMINED: 'Indéterminé' },
);
