import { defineTexts } from '../shared/texts';

export const SIGN_IN = defineTexts(
  {
    signIn: 'Sign in',
    email: 'Email address',
    name: 'Your name',
    password: 'Password',
    newPassword: 'New password',
    passwordRule: 'At least 12 characters. A few unrelated words do well.',
    oidc: 'Sign in through your organization',
    byInvitation: 'Accounts are by invitation: ask the administrator of your firm or jurisdiction.',
    forgotten: 'Forgot your password?',
    send: 'Email me a link',
    sent: 'If that address has an account with a password, a link is on its way. It works once, within an hour.',
    noEmail: 'This server sends no email. Ask whoever runs it to set a new password for you.',
    back: 'Back to signing in',
    reset: 'Choose a new password',
    resetLead: 'This ends your other sessions and all your API tokens.',
    setPassword: 'Save and sign in',
    newLink: 'Ask for a new link',
    invitation: 'Your invitation',
    invited: (email: string, organization: string, role: string) =>
      `${email} is invited to ${organization}. Role: ${role}.`,
    hasAccount: 'The password of your existing account',
    accept: 'Accept the invitation',
  },
  {
    signIn: 'Se connecter',
    email: 'Adresse courriel',
    name: 'Votre nom',
    password: 'Mot de passe',
    newPassword: 'Nouveau mot de passe',
    passwordRule: 'Au moins 12 caractères. Quelques mots sans lien font l’affaire.',
    oidc: 'Se connecter par votre organisation',
    byInvitation: 'Les comptes sont créés sur invitation : voyez l’administrateur de votre firme ou de votre autorité.',
    forgotten: 'Mot de passe oublié?',
    send: 'M’envoyer un lien',
    sent: 'Si cette adresse a un compte avec mot de passe, un lien est en route. Il sert une fois, dans l’heure.',
    noEmail: 'Ce serveur n’envoie pas de courriel. Demandez un nouveau mot de passe à la personne qui l’exploite.',
    back: 'Retour à la connexion',
    reset: 'Choisir un nouveau mot de passe',
    resetLead: 'Vos autres sessions et tous vos jetons d’API prendront fin.',
    setPassword: 'Enregistrer et se connecter',
    newLink: 'Demander un nouveau lien',
    invitation: 'Votre invitation',
    invited: (email, organization, role) => `Invitation de ${organization} pour ${email}. Rôle : ${role}.`,
    hasAccount: 'Le mot de passe de votre compte actuel',
    accept: 'Accepter l’invitation',
  },
);

export const SIGN_IN_ERRORS = defineTexts(
  {
    'oidc-failed': 'Signing in through your organization did not work. Try again.',
    'oidc-email-unverified': 'Your organization has not verified your email address. Verify it there, then try again.',
    'oidc-not-invited': 'No account or invitation matches this identity. Ask an administrator.',
  },
  {
    'oidc-failed': 'La connexion par votre organisation a échoué. Réessayez.',
    'oidc-email-unverified': 'Votre organisation n’a pas vérifié votre courriel. Faites-le vérifier, puis réessayez.',
    'oidc-not-invited': 'Aucun compte ni aucune invitation ne correspond à cette identité. Voyez un administrateur.',
  },
);
