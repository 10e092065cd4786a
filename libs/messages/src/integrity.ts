import type { Catalogue } from './catalogue';

const FINDINGS: Catalogue = {
  'event-payload-altered': {
    en: '{stream}, version {version:0}: the content does not match its hash.',
    fr: '{stream}, version {version:0}\u00a0: le contenu ne correspond pas à son empreinte.',
  },
  'event-envelope-altered': {
    en: '{stream}, version {version:0}: the type, actor, time or place does not match the event’s hash.',
    fr: '{stream}, version {version:0}\u00a0: le type, l’auteur, l’heure ou le rang ne correspond pas à l’empreinte de l’événement.',
  },
  'event-unreadable': {
    en: '{stream}, version {version:0}: the event cannot be read. {cause}',
    fr: '{stream}, version {version:0}\u00a0: l’événement est illisible. {cause}',
  },
  'events-missing': {
    en: '{stream}: the stream goes from version {before:0} to {version:0}.',
    fr: '{stream}\u00a0: le flux passe de la version {before:0} à la version {version:0}.',
  },
  'event-link-broken': {
    en: '{stream}, version {version:0}: the event before it is not the one that it names.',
    fr: '{stream}, version {version:0}\u00a0: l’événement précédent n’est pas celui qu’il nomme.',
  },
  'event-deleted': {
    en: '{stream}, version {version:0}: the event is gone, though it is leaf {leaf:0} of the ledger.',
    fr: '{stream}, version {version:0}\u00a0: l’événement a disparu, bien qu’il soit la feuille {leaf:0} du registre.',
  },
  'event-not-in-ledger': {
    en: '{stream}, version {version:0}: the ledger has gone past this event, and has no leaf for it.',
    fr: '{stream}, version {version:0}\u00a0: le registre a dépassé cet événement sans en avoir de feuille.',
  },
  'event-not-its-leaf': {
    en: '{stream}, version {version:0}: this is not the event that leaf {leaf:0} of the ledger recorded.',
    fr: '{stream}, version {version:0}\u00a0: ce n’est pas l’événement inscrit à la feuille {leaf:0} du registre.',
  },
  'event-moved': {
    en: '{stream}, version {version:0}: the store has it before the event that precedes its leaf, {leaf:0}.',
    fr: '{stream}, version {version:0}\u00a0: la base le place avant l’événement qui précède sa feuille, {leaf:0}.',
  },
  'blob-altered': {
    en: '{stream}, version {version:0}: blob {blob} does not match its hash.',
    fr: '{stream}, version {version:0}\u00a0: l’objet {blob} ne correspond pas à son empreinte.',
  },
  'blob-altered-unplaced': {
    en: 'Blob {blob} does not match its hash.',
    fr: 'L’objet {blob} ne correspond pas à son empreinte.',
  },
  'blob-missing': {
    en: '{stream}, version {version:0}: blob {blob} is missing.',
    fr: '{stream}, version {version:0}\u00a0: l’objet {blob} est manquant.',
  },
  'blob-erased-unrecorded': {
    en: '{stream}, version {version:0}: blob {blob} was emptied, and no event of the stream erases it.',
    fr: '{stream}, version {version:0}\u00a0: l’objet {blob} a été vidé sans qu’aucun événement du flux ne l’efface.',
  },
  'leaves-missing': {
    en: 'Leaves {from:0} to {to:0} of the ledger are missing.',
    fr: 'Les feuilles {from:0} à {to:0} du registre sont manquantes.',
  },
  'leaf-altered': {
    en: 'Leaf {leaf:0} ({stream}, version {version:0}) is the first that does not match the hashes stored with it.',
    fr: 'La feuille {leaf:0} ({stream}, version {version:0}) est la première qui ne correspond pas aux empreintes conservées avec elle.',
  },
  'checkpoint-unsigned': {
    en: 'Stored checkpoint {number:0}, of {size:0} leaves, is damaged or is signed by no trusted key.',
    fr: 'Le point de contrôle {number:0}, de {size:0} feuilles, est endommagé ou n’est signé par aucune clé de confiance.',
  },
  'checkpoint-differs': {
    en: 'The stored checkpoint of {size:0} leaves signs another history. The change lies in leaves {from:0} to {to:0}, of {streams}.',
    fr: 'Le point de contrôle de {size:0} feuilles signe un autre historique. La modification se trouve dans les feuilles {from:0} à {to:0}, de {streams}.',
  },
  'checkpoint-beyond': {
    en: 'A stored checkpoint signs {size:0} leaves. Leaves {from:0} to {to:0} were cut off.',
    fr: 'Un point de contrôle signe {size:0} feuilles. Les feuilles {from:0} à {to:0} ont été retranchées.',
  },
  'held-checkpoint-unsigned': {
    en: 'Your checkpoint of {size:0} leaves, from {origin}, is signed by no trusted key: it is of another ledger, or the keys were replaced.',
    fr: 'Votre point de contrôle de {size:0} feuilles, de {origin}, n’est signé par aucune clé de confiance\u00a0: il vient d’un autre registre, ou les clés ont été remplacées.',
  },
  'held-checkpoint-differs': {
    en: 'Your checkpoint of {size:0} leaves signs another history. The change lies in leaves {from:0} to {to:0}, of {streams}.',
    fr: 'Votre point de contrôle de {size:0} feuilles signe un autre historique. La modification se trouve dans les feuilles {from:0} à {to:0}, de {streams}.',
  },
  'held-checkpoint-beyond': {
    en: 'Your checkpoint signs {size:0} leaves. Leaves {from:0} to {to:0} were cut off, or this is an older copy.',
    fr: 'Votre point de contrôle signe {size:0} feuilles. Les feuilles {from:0} à {to:0} ont été retranchées, ou cette copie est plus ancienne.',
  },
  'receipt-event-differs': {
    en: '{stream}, version {version:0}: the ledger does not hold the decision on your receipt.',
    fr: '{stream}, version {version:0}\u00a0: le registre ne contient pas la décision de votre reçu.',
  },
  'signer-other': {
    en: 'The ledger’s key ({fingerprint}) does not follow from the key that you gave.',
    fr: 'La clé du registre ({fingerprint}) ne découle pas de celle que vous avez fournie.',
  },
  'verification-code-lost': {
    en: '{stream}, version {version:0}: the index of the public check does not lead to this decision.',
    fr: '{stream}, version {version:0}\u00a0: l’index de la vérification publique ne mène pas à cette décision.',
  },
  'read-model-row-differs': {
    en: 'Read model {table}, row {key}: it disagrees with the events.',
    fr: 'Vue {table}, ligne {key}\u00a0: elle contredit les événements.',
  },
  'read-model-row-missing': {
    en: 'Read model {table}, row {key}: the events call for it, and it is missing.',
    fr: 'Vue {table}, ligne {key}\u00a0: les événements l’exigent, et elle est manquante.',
  },
  'read-model-row-extra': {
    en: 'Read model {table}, row {key}: no event accounts for it.',
    fr: 'Vue {table}, ligne {key}\u00a0: aucun événement ne la justifie.',
  },
  'read-models-ahead': {
    en: 'The read models have taken events that the store no longer has.',
    fr: 'Les vues ont reçu des événements que la base n’a plus.',
  },
  'read-models-unbuildable': {
    en: '{stream}, version {version:0}: the read models cannot be rebuilt past this event, so they were not compared. {cause}',
    fr: '{stream}, version {version:0}\u00a0: les vues ne peuvent être reconstruites au-delà de cet événement et n’ont pas été comparées. {cause}',
  },
};

const SUMMARY: Catalogue = {
  'integrity-counts': {
    en: 'Events: {events:0}. Blobs: {blobs:0}. Leaves: {leaves:0}. Stored checkpoints: {checkpoints:0}.',
    fr: 'Événements\u00a0: {events:0}. Objets\u00a0: {blobs:0}. Feuilles\u00a0: {leaves:0}. Points de contrôle\u00a0: {checkpoints:0}.',
  },
  'integrity-read-models': {
    en: 'Rows of the read models compared with the events: {rows:0}.',
    fr: 'Lignes des vues comparées aux événements\u00a0: {rows:0}.',
  },
  'integrity-read-models-skipped': {
    en: 'The read models were not checked.',
    fr: 'Les vues n’ont pas été vérifiées.',
  },
  'integrity-unsigned': {
    en: 'Events that no checkpoint signs yet: {count:0}.',
    fr: 'Événements qu’aucun point de contrôle ne signe encore\u00a0: {count:0}.',
  },
  'integrity-signer-confirmed': {
    en: 'Signer: {fingerprint}, confirmed by the key that you gave.',
    fr: 'Signataire\u00a0: {fingerprint}, confirmé par la clé fournie.',
  },
  'integrity-signer-unconfirmed': {
    en: 'Signer: {fingerprint}, unconfirmed. Give the ledger’s key with --key.',
    fr: 'Signataire\u00a0: {fingerprint}, non confirmé. Fournissez la clé du registre avec --key.',
  },
  'integrity-held': {
    en: 'Your checkpoints vouch for the first {count:0} leaves.',
    fr: 'Vos points de contrôle attestent les {count:0} premières feuilles.',
  },
  'integrity-none-held': {
    en: 'Without --checkpoint, a history that was rewritten or cut off together with its ledger would pass.',
    fr: 'Sans --checkpoint, un historique réécrit ou tronqué avec son registre passerait inaperçu.',
  },
  'integrity-verified': {
    en: 'Verified: no alteration was found.',
    fr: 'Vérifié\u00a0: aucune altération n’a été trouvée.',
  },
  'integrity-failed': {
    en: 'NOT VERIFIED. Findings: {count:0}, of which {shown:0} are shown.',
    fr: 'NON VÉRIFIÉ. Constats\u00a0: {count:0}, dont {shown:0} affichés.',
  },
  'held-key-unfit': {
    en: 'Give a public key of the ledger, its fingerprint of 64 hexadecimal digits, or a file that holds one of the two.',
    fr: 'Fournissez une clé publique du registre, son empreinte de 64 chiffres hexadécimaux, ou un fichier qui contient l’une des deux.',
  },
  'held-checkpoint-none': {
    en: 'This is no checkpoint, witness file or receipt, or it is damaged. Give the file as it was saved.',
    fr: 'Ce n’est ni un point de contrôle, ni un fichier de témoin, ni un reçu, ou il est endommagé. Fournissez le fichier tel qu’il a été enregistré.',
  },
};

const TRANSFER: Catalogue = {
  'export-written': {
    en: 'Wrote {file}.',
    fr: '{file} a été écrit.',
  },
  'export-holds-secrets': {
    en: 'It holds names, addresses, password hashes and webhook secrets: guard it as you do the database.',
    fr: 'Il contient des noms, des adresses, des empreintes de mots de passe et des secrets de webhooks\u00a0: protégez-le comme la base de données.',
  },
  'export-lacks-key': {
    en: 'The ledger’s private key is not in it. Back that up apart.',
    fr: 'La clé privée du registre n’y figure pas. Sauvegardez-la séparément.',
  },
  'export-of-damaged-store': {
    en: 'The store does not verify, so this file will not import. Keep it as evidence, and keep your older exports.',
    fr: 'La base n’est pas intègre\u00a0: ce fichier ne pourra pas être importé. Gardez-le comme preuve, et conservez vos exports antérieurs.',
  },
  'export-exists': {
    en: 'This file exists, and an export never replaces one. Choose another name.',
    fr: 'Ce fichier existe, et un export n’en remplace jamais. Choisissez un autre nom.',
  },
  'export-imported': {
    en: 'Imported the export of {exportedAt}. Put the ledger’s private key in place before you start the server.',
    fr: 'L’export du {exportedAt} est importé. Mettez la clé privée du registre en place avant de démarrer le serveur.',
  },
  'export-without-accounts': {
    en: 'It held no accounts, so nobody can sign in yet. Add them with "lintel admin".',
    fr: 'Il ne contenait aucun compte\u00a0: personne ne peut encore se connecter. Ajoutez-en avec « lintel admin ».',
  },
  'export-not-one': {
    en: 'This is no export. Make one with "lintel store export".',
    fr: 'Ce n’est pas un export. Créez-en un avec « lintel store export ».',
  },
  'export-version-unknown': {
    en: 'This export is of version {version:0}, which this Lintel cannot read. Upgrade it.',
    fr: 'Cet export est de version {version:0}, que ce Lintel ne peut pas lire. Mettez-le à niveau.',
  },
  'export-truncated': {
    en: 'The export is cut short. Nothing was imported. Copy it again, or make another.',
    fr: 'L’export est tronqué. Rien n’a été importé. Copiez-le de nouveau, ou refaites-en un.',
  },
  'export-damaged': {
    en: 'The export is damaged at or shortly before this place ({cause}). Nothing was imported. Use another copy.',
    fr: 'L’export est endommagé ici ou peu avant ({cause}). Rien n’a été importé. Utilisez une autre copie.',
  },
  'export-checksum': {
    en: 'The export does not match its own checksum. Nothing was imported. Use another copy.',
    fr: 'L’export ne correspond pas à sa somme de contrôle. Rien n’a été importé. Utilisez une autre copie.',
  },
  'export-unsound': {
    en: 'The history in this export does not verify. Nothing was imported. Use another export.',
    fr: 'L’historique de cet export n’est pas intègre. Rien n’a été importé. Utilisez un autre export.',
  },
  'store-not-empty': {
    en: 'The database already has events, accounts or a ledger. Import into a new one, on which no server has run.',
    fr: 'La base contient déjà des événements, des comptes ou un registre. Importez dans une base neuve, sur laquelle aucun serveur n’a tourné.',
  },
};

export const INTEGRITY: Catalogue = { ...FINDINGS, ...SUMMARY, ...TRANSFER };
