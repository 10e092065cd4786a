import type { AccountRefusalCode, Role } from '@lintel/review';
import type { Catalogue } from './catalogue';

const REFUSALS: Catalogue<AccountRefusalCode> = {
  'self-grant': {
    en: 'You cannot give yourself a role. Ask another administrator.',
    fr: 'Vous ne pouvez pas vous attribuer un rôle. Adressez-vous à un autre administrateur.',
  },
  'roles-conflict': {
    en: 'Nobody can be both an administrator and an official of one jurisdiction. Revoke the other role first.',
    fr: 'Nul ne peut être à la fois administrateur et agent du bâtiment d’une même autorité. Retirez d’abord l’autre rôle.',
  },
  'last-administrator': {
    en: 'This is the last administrator of {name}. Appoint another first.',
    fr: 'Il s’agit du dernier administrateur de {name}. Nommez-en d’abord un autre.',
  },
  'not-a-member': {
    en: 'This person holds no role here. Invite them instead.',
    fr: 'Cette personne n’a aucun rôle ici. Invitez-la plutôt.',
  },
  'mail-not-sent': {
    en: 'The server could not send email. Try again later, or tell its operator.',
    fr: 'Le serveur n’a pas pu envoyer de courriel. Réessayez plus tard, ou prévenez son exploitant.',
  },
  'sign-in-failed': {
    en: 'The email address or the password is wrong.',
    fr: 'L’adresse courriel ou le mot de passe est erroné.',
  },
  'password-wrong': {
    en: 'That is not this account’s present password.',
    fr: 'Ce n’est pas le mot de passe actuel de ce compte.',
  },
  'too-many-attempts': {
    en: 'Too many attempts. Try again in {seconds} seconds.',
    fr: 'Trop de tentatives. Réessayez dans {seconds} secondes.',
  },
  'link-invalid': {
    en: 'This link has been used, has expired or was withdrawn. Ask for a new one.',
    fr: 'Ce lien a déjà servi, a expiré ou a été retiré. Demandez-en un nouveau.',
  },
  'too-many-tokens': {
    en: 'You already have {limit} API tokens. Revoke one first.',
    fr: 'Vous avez déjà {limit} jetons d’API. Révoquez-en un d’abord.',
  },
  'request-cross-origin': {
    en: 'This request came from another site. Open Lintel at its own address.',
    fr: 'Cette demande provient d’un autre site. Ouvrez Lintel à sa propre adresse.',
  },
  'request-malformed': {
    en: 'Send a JSON object, as application/json. Its fields are: {fields}.',
    fr: 'Envoyez un objet JSON, de type application/json. Ses champs sont : {fields}.',
  },
  'request-too-large': { en: 'The request is over {limit} bytes.', fr: 'La demande dépasse {limit} octets.' },
  'oidc-failed': {
    en: 'Signing in through your organization did not work. Try again.',
    fr: 'La connexion par votre organisation a échoué. Réessayez.',
  },
  'oidc-email-unverified': {
    en: 'Your identity provider has not verified your email address. Verify it there, then try again.',
    fr: 'Votre fournisseur d’identité n’a pas vérifié votre adresse courriel. Faites-la vérifier, puis réessayez.',
  },
  'oidc-not-invited': {
    en: 'No account or invitation matches this identity. Ask an administrator.',
    fr: 'Aucun compte ni aucune invitation ne correspond à cette identité. Adressez-vous à un administrateur.',
  },
};

const PROBLEMS: Catalogue = {
  'email-malformed': {
    en: 'Give one email address, without accents, such as name@example.ca.',
    fr: 'Indiquez une seule adresse courriel, sans accents, comme nom@example.ca.',
  },
  'email-taken': { en: 'This address already has an account.', fr: 'Cette adresse a déjà un compte.' },
  'email-unknown': {
    en: 'No account has this address. "lintel admin list" shows them all.',
    fr: 'Aucun compte n’a cette adresse. « lintel admin list » les affiche tous.',
  },
  'password-unfit': {
    en: 'Use {min} to {max} characters, at least five of them different. A few unrelated words do well.',
    fr: 'Utilisez de {min} à {max} caractères, dont au moins cinq différents. Quelques mots sans rapport conviennent bien.',
  },
  'passwords-differ': { en: 'The two passwords differ.', fr: 'Les deux mots de passe diffèrent.' },
  'scope-not-held': {
    en: 'Name one or more of the permissions that you hold: {held}.',
    fr: 'Indiquez une ou plusieurs des permissions que vous détenez : {held}.',
  },
  'token-days-invalid': { en: 'Give from 1 to {limit} days.', fr: 'Indiquez de 1 à {limit} jours.' },
  'day-not-ahead': {
    en: 'Give a day as YYYY-MM-DD, no earlier than today ({today}).',
    fr: 'Indiquez un jour au format AAAA-MM-JJ, au plus tôt aujourd’hui ({today}).',
  },
  'time-zone-unknown': {
    en: 'Give the name of a time zone, such as America/Vancouver or America/Toronto.',
    fr: 'Indiquez le nom d’un fuseau horaire, comme America/Vancouver ou America/Toronto.',
  },
  'server-already-set-up': {
    en: 'This server already has an administrator. Use "lintel admin add-person" and "lintel admin grant".',
    fr: 'Ce serveur a déjà un administrateur. Utilisez « lintel admin add-person » et « lintel admin grant ».',
  },
  'organization-id-unfit': {
    en: 'An id has up to 63 lowercase letters, digits and hyphens, and is not "server".',
    fr: 'Un identifiant compte au plus 63 lettres minuscules, chiffres et traits d’union, et n’est pas « server ».',
  },
  'database-unavailable': { en: '{cause}', fr: '{cause}' },
};

const MAIL: Catalogue = {
  'invitation-mail-subject': { en: 'You are invited to Lintel', fr: 'Invitation à Lintel' },
  'invitation-mail-text': {
    en: 'Hello {name},\n\n{organization} invites you to Lintel as {role}. This link works once, for {days} days:\n\n{link}\n\nIf you did not expect this, ignore it.\n',
    fr: 'Bonjour {name},\n\n{organization} vous invite à utiliser Lintel à titre {role}. Ce lien sert une seule fois, pendant {days} jours :\n\n{link}\n\nSi vous n’attendiez pas ce message, ignorez-le.\n',
  },
  'reset-mail-subject': { en: 'Reset your Lintel password', fr: 'Réinitialisez votre mot de passe Lintel' },
  'reset-mail-text': {
    en: 'Choose a new password here. The link works once, for {minutes} minutes:\n\n{link}\n\nIf you did not ask for this, ignore it: your password stays as it is.\n',
    fr: 'Choisissez un nouveau mot de passe ici. Le lien sert une seule fois, pendant {minutes} minutes :\n\n{link}\n\nSi vous n’avez rien demandé, ignorez ce message : votre mot de passe reste le même.\n',
  },
};

/** As they read within an invitation. */
const ROLES: Catalogue<`account-role-${Role}`> = {
  'account-role-designer': { en: 'a designer', fr: 'de concepteur' },
  'account-role-official': { en: 'a building official', fr: 'd’agent du bâtiment' },
  'account-role-auditor': { en: 'an auditor', fr: 'd’auditeur' },
  'account-role-administrator': { en: 'an administrator', fr: 'd’administrateur' },
};

export const ACCOUNTS: Catalogue = { ...REFUSALS, ...PROBLEMS, ...MAIL, ...ROLES };
