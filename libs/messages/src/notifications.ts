import type { Catalogue } from './catalogue';

/** A subject for each event that sends one. No subject takes a figure, so users' text never becomes a header. */
const EMAILS: Catalogue = {
  'email-SubmittedForReview': { en: 'A design awaits review', fr: 'Une conception attend son examen' },
  'email-SubmissionWithdrawn': { en: 'A submission was withdrawn', fr: 'Un dossier a été retiré' },
  'email-ReviewAssigned': { en: 'A review was assigned to you', fr: 'Un examen vous a été confié' },
  'email-ApprovalSigned': {
    en: 'An approval awaits a second signature',
    fr: 'Une approbation attend une seconde signature',
  },
  'email-CommentPosted': { en: 'A submission has a new comment', fr: 'Un dossier a reçu un nouveau commentaire' },
  'email-RevisionsRequested': { en: 'Revisions are requested', fr: 'Des révisions sont demandées' },
  'email-SubmissionApproved': { en: 'Your submission was approved', fr: 'Votre dossier a été approuvé' },
  'email-SubmissionRefused': { en: 'Your submission was refused', fr: 'Votre dossier a été refusé' },
  'email-AsBuiltSignedOff': {
    en: 'The as-built results were signed off',
    fr: 'Les résultats après construction ont été acceptés',
  },
  'email-ApprovalRevoked': { en: 'An approval was revoked', fr: 'Une approbation a été révoquée' },
  'email-body': {
    en: '{subject}.\n\nSubmission: {title}\nId: {submissionId}\n\nThe details, with any conditions or reasons, are in Lintel:\n{url}\n\nThis message is automatic. Replies are not added to the file.\n',
    fr: '{subject}.\n\nDossier\u00a0: {title}\nIdentifiant\u00a0: {submissionId}\n\nLes détails, y compris les conditions ou les motifs, se trouvent dans Lintel\u00a0:\n{url}\n\nCe message est automatique. Les réponses ne sont pas versées au dossier.\n',
  },
};

const WEBHOOKS: Catalogue = {
  'webhook-url-invalid': {
    en: 'Give an https or http URL of at most 2,000 characters, without a user name or password.',
    fr: 'Donnez une URL https ou http d’au plus 2 000 caractères, sans nom d’utilisateur ni mot de passe.',
  },
  'webhook-address-private': {
    en: 'This address is not public. The server’s operator can allow it in LINTEL_WEBHOOK_ALLOW.',
    fr: 'Cette adresse n’est pas publique. L’exploitant du serveur peut l’autoriser dans LINTEL_WEBHOOK_ALLOW.',
  },
  'webhooks-too-many': {
    en: 'A jurisdiction has at most {max} webhooks. Delete one first.',
    fr: 'Une autorité a au plus {max} webhooks. Supprimez-en d’abord un.',
  },
};

const CLIENT: Catalogue = {
  'client-server-invalid': {
    en: 'Give the server as --server or LINTEL_SERVER, such as https://permits.example.ca.',
    fr: 'Indiquez le serveur par --server ou LINTEL_SERVER, par exemple https://permits.example.ca.',
  },
  'client-token-missing': {
    en: 'Give an API token in LINTEL_TOKEN or as --token.',
    fr: 'Fournissez un jeton d’API dans LINTEL_TOKEN ou par --token.',
  },
  'client-token-refused': {
    en: 'The server does not accept this token. It may be mistyped, expired or revoked.',
    fr: 'Le serveur n’accepte pas ce jeton. Il est peut-être mal saisi, expiré ou révoqué.',
  },
  'client-unreachable': {
    en: 'Cannot reach {url} ({reason}). Check --server or LINTEL_SERVER, and that the server is running.',
    fr: 'Impossible de joindre {url} ({reason}). Vérifiez --server ou LINTEL_SERVER, et que le serveur est en marche.',
  },
  'client-not-lintel': {
    en: '{url} answered with status {status}, and not as Lintel does. Check --server or LINTEL_SERVER.',
    fr: '{url} a répondu par le code {status}, et non comme Lintel. Vérifiez --server ou LINTEL_SERVER.',
  },
  'client-request-refused': { en: 'The server refused: {reason}', fr: 'Le serveur a refusé : {reason}' },
  'client-intent-unclear': {
    en: 'Add --certify to certify that the design describes the building and submit it, or --draft to save it only.',
    fr: 'Ajoutez --certify pour attester que la conception décrit le bâtiment et la soumettre, ou --draft pour l’enregistrer seulement.',
  },
  'client-jurisdiction-unclear': {
    en: 'Give --jurisdiction one of these ids: {ids}.',
    fr: 'Donnez à --jurisdiction l’un de ces identifiants : {ids}.',
  },
  'client-opened': { en: 'Opened submission {id}.', fr: 'Le dossier {id} a été ouvert.' },
  'client-standing': { en: '{id}: {status}, revision {revision}', fr: '{id} : {status}, révision {revision}' },
  'client-status-draft': { en: 'draft, not submitted', fr: 'brouillon, non soumis' },
  'client-status-submitted': { en: 'submitted', fr: 'soumis' },
  'client-status-in-review': { en: 'in review', fr: 'à l’examen' },
  'client-status-revisions-requested': { en: 'revisions requested', fr: 'révisions demandées' },
  'client-status-resubmitted': { en: 'resubmitted', fr: 'soumis de nouveau' },
  'client-status-approved': { en: 'approved', fr: 'approuvé' },
  'client-status-refused': { en: 'refused', fr: 'refusé' },
  'client-status-withdrawn': { en: 'withdrawn', fr: 'retiré' },
  'client-status-signed-off': { en: 'signed off as built', fr: 'accepté tel que construit' },
  'client-status-revoked': { en: 'revoked', fr: 'révoqué' },
  'client-no-verdict': { en: 'No verdict yet.', fr: 'Pas encore de verdict.' },
  'client-not-submitted': {
    en: 'The design is saved, but NOT submitted, because it has no verdict.',
    fr: 'La conception est enregistrée, mais NON soumise, faute de verdict.',
  },
};

export const NOTIFICATIONS: Catalogue = { ...EMAILS, ...WEBHOOKS, ...CLIENT };
