import type { Catalogue } from './catalogue';

export const LEDGER: Catalogue = {
  'ledger-fault': { en: '{cause}', fr: 'Le registre ne peut pas être signé. {cause}' },
  'witness-url-invalid': {
    en: 'Give the server’s address, such as https://permits.example.ca.',
    fr: 'Indiquez l’adresse du serveur, par exemple https://permis.example.ca.',
  },
  'witness-key-invalid': {
    en: 'Give --key the ledger’s public key or its fingerprint of 64 characters, as /ledger/keys shows them.',
    fr: 'Donnez à --key la clé publique du registre ou son empreinte de 64 caractères, comme les affiche /ledger/keys.',
  },
  'witness-no-ledger': {
    en: 'No ledger answers at {url} ({reason}), so nothing was checked. Check the address, and try again.',
    fr: 'Aucun registre ne répond à {url} ({reason}); rien n’a donc été vérifié. Vérifiez l’adresse et réessayez.',
  },
  'witness-file-invalid': {
    en: 'This is not a witness’s file, or it is damaged. It was left as it is. Restore it, or name another with --file.',
    fr: 'Ce n’est pas un fichier de témoin, ou il est endommagé. Il n’a pas été modifié. Restaurez-le ou indiquez-en un autre avec --file.',
  },
  'receipt-invalid': {
    en: 'This is not a Lintel receipt, or it has been changed since it was issued. Give the file as it was downloaded.',
    fr: 'Ce n’est pas un reçu de Lintel, ou il a été modifié depuis sa délivrance. Fournissez le fichier tel qu’il a été téléchargé.',
  },
  'witness-key-untrusted': {
    en: 'ALARM: the checkpoint is not signed by the key that you trust, nor by one that it handed over to.',
    fr: 'ALERTE\u00a0: le point de contrôle n’est signé ni par la clé de confiance ni par une clé qui lui a succédé.',
  },
  'witness-other-ledger': {
    en: 'ALARM: the server shows another ledger than the one of the checkpoint that you hold.',
    fr: 'ALERTE\u00a0: le serveur présente un autre registre que celui du point de contrôle que vous détenez.',
  },
  'witness-shrunk': {
    en: 'ALARM: the ledger had {before} events, and now has {size}.',
    fr: 'ALERTE\u00a0: le registre comptait {before} événements et en compte maintenant {size}.',
  },
  'witness-rewritten': {
    en: 'ALARM: the server cannot prove that its {size} events begin with the {before} that it signed before.',
    fr: 'ALERTE\u00a0: le serveur ne peut pas prouver que ses {size} événements commencent par les {before} qu’il avait signés.',
  },
  'witness-first': {
    en: 'First checkpoint kept: {size} events. There was nothing earlier to compare it with.',
    fr: 'Premier point de contrôle conservé\u00a0: {size} événements. Il n’y avait rien d’antérieur à quoi le comparer.',
  },
  'witness-extends': {
    en: 'The ledger has {size} events, and extends every checkpoint that you hold.',
    fr: 'Le registre compte {size} événements et prolonge tous les points de contrôle que vous détenez.',
  },
  'witness-signer': { en: 'Signed by the key {fingerprint}.', fr: 'Signé par la clé {fingerprint}.' },
  'witness-signer-unconfirmed': {
    en: 'Signed by the key {fingerprint}. The signer is unconfirmed: compare this with the fingerprint that the authority publishes, or give --key.',
    fr: 'Signé par la clé {fingerprint}. Le signataire n’est pas confirmé\u00a0: comparez cette empreinte à celle que publie l’autorité, ou indiquez --key.',
  },
  'witness-conflicts': {
    en: 'Checkpoints that raised the alarm on earlier visits: {count}. They are kept in the file, under "conflicts".',
    fr: 'Points de contrôle ayant déclenché l’alerte lors de visites antérieures\u00a0: {count}. Ils sont conservés dans le fichier, sous «\u00a0conflicts\u00a0».',
  },
};
