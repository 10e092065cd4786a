import type { WorkflowRefusalCode } from '@lintel/review';
import type { Catalogue } from './catalogue';

const WORKFLOW: Catalogue<WorkflowRefusalCode> = {
  'not-found': {
    en: 'There is no such record, or you may not see it. Check the id.',
    fr: 'Cet enregistrement n’existe pas, ou vous n’y avez pas accès. Vérifiez l’identifiant.',
  },
  'design-kind-fixed': {
    en: 'A file that has been submitted cannot change between a house and a large building. Open a new submission.',
    fr: 'Un dossier déjà soumis ne peut passer d’une maison à un grand bâtiment, ni l’inverse. Ouvrez un nouveau dossier.',
  },
  'house-not-taken': {
    en: 'This design is a house, and the jurisdiction takes only large buildings, under {code}. Ask it to set an edition for houses.',
    fr: 'Cette conception est une maison, et l’autorité ne reçoit que de grands bâtiments, selon {code}. Demandez-lui de fixer une édition pour les maisons.',
  },
  'building-not-taken': {
    en: 'This design is a large building, and the jurisdiction takes only houses, under {code}. Ask it to set an edition for large buildings.',
    fr: 'Cette conception est un grand bâtiment, et l’autorité ne reçoit que des maisons, selon {code}. Demandez-lui de fixer une édition pour les grands bâtiments.',
  },
  forbidden: {
    en: 'You do not hold the role that this needs in that firm or jurisdiction.',
    fr: 'Vous n’avez pas le rôle requis auprès de cette firme ou de cette autorité.',
  },
  'input-invalid': {
    en: 'Nothing was changed. Correct the problems listed ({count}) and send it again.',
    fr: 'Rien n’a été modifié. Corrigez les problèmes indiqués ({count}) et recommencez.',
  },
  'command-id-reused': {
    en: 'This command id was used for another request. Give each request its own.',
    fr: 'Cet identifiant de commande a servi à une autre demande. Donnez à chacune le sien.',
  },
  'already-exists': {
    en: 'A record with this id already exists.',
    fr: 'Un enregistrement porte déjà cet identifiant.',
  },
  'submission-decided': {
    en: 'The submission has been decided or withdrawn. To change an approved design, amend it.',
    fr: 'Le dossier a été tranché ou retiré. Pour changer une conception approuvée, ouvrez une modification.',
  },
  'design-missing': {
    en: 'The submission has no design yet. Upload one first.',
    fr: 'Le dossier ne contient pas encore de conception. Téléversez-en une.',
  },
  'design-unchanged': {
    en: 'The design is the same as revision {current}, so no revision was added.',
    fr: 'La conception est identique à la révision {current}; aucune révision n’a été ajoutée.',
  },
  'revision-superseded': {
    en: 'You named revision {named}, but the current one is {current}. Look at that one first.',
    fr: 'Vous avez indiqué la révision {named}, mais la révision en cours est la {current}. Consultez-la d’abord.',
  },
  'certification-missing': {
    en: 'Certify that this revision describes the building, then submit it.',
    fr: 'Attestez que cette révision décrit le bâtiment, puis soumettez-la.',
  },
  'already-submitted': { en: 'This revision is already submitted.', fr: 'Cette révision est déjà soumise.' },
  'not-submitted': {
    en: 'The designer has not submitted the current revision for review.',
    fr: 'La révision en cours n’a pas été soumise à l’examen.',
  },
  'run-not-finished': {
    en: 'The current revision is still being calculated. Wait for its run to end.',
    fr: 'Le calcul de la révision en cours n’est pas terminé. Attendez son résultat.',
  },
  'run-superseded': {
    en: 'You named run {named}, but the current one is {current}. Look at that one first.',
    fr: 'Vous avez indiqué le calcul {named}, mais le calcul en cours est le {current}. Consultez-le d’abord.',
  },
  'run-outdated': {
    en: 'The weather or the requirements have changed since this run. Wait for the new one.',
    fr: 'Les données météo ou les exigences ont changé depuis ce calcul. Attendez le nouveau.',
  },
  'run-without-result': {
    en: 'The run gave no result. The design must be corrected, or the run retried.',
    fr: 'Le calcul n’a donné aucun résultat. Il faut corriger la conception ou relancer le calcul.',
  },
  'path-fixed': {
    en: 'The first submission for review fixed the compliance path. Another path needs a new submission.',
    fr: 'La première soumission a fixé la méthode de conformité. Une autre méthode demande un nouveau dossier.',
  },
  'path-not-allowed': {
    en: 'The jurisdiction does not allow that compliance path. Choose among: {choices}.',
    fr: 'L’autorité ne permet pas cette méthode de conformité. Choisissez parmi\u00a0: {choices}.',
  },
  'run-did-not-fail': {
    en: 'Only a run that failed through no fault of the design can be retried.',
    fr: 'Seul un calcul qui a échoué sans que la conception soit en cause peut être relancé.',
  },
  'measured-weather-needed': {
    en: 'The run used an estimated weather year, which this jurisdiction does not accept. An administrator must install an EPW file.',
    fr: 'Le calcul repose sur une année météo estimée, que cette autorité n’accepte pas. Un administrateur doit installer un fichier EPW.',
  },
  'requirements-unmet': {
    en: 'The design is not shown to comply. Not met: {requirements}.',
    fr: 'La conformité de la conception n’est pas démontrée. Exigences non satisfaites : {requirements}.',
  },
  'warning-unknown': {
    en: 'The current run has no warning with this fingerprint. Read its warnings again.',
    fr: 'Aucun avertissement du calcul en cours ne porte cette empreinte. Relisez ses avertissements.',
  },
  'warning-already-accepted': { en: 'This warning is already accepted.', fr: 'Cet avertissement est déjà accepté.' },
  'warnings-open': {
    en: 'Warnings still open: {count}. Accept each with a reason first.',
    fr: 'Avertissements en suspens : {count}. Acceptez d’abord chacun d’eux, motif à l’appui.',
  },
  'official-is-author': {
    en: 'You worked on this design, so another official must review it.',
    fr: 'Vous avez participé à cette conception; une autre personne doit l’examiner.',
  },
  'role-out-of-place': {
    en: 'The role {role} cannot be held there. Designers belong to a firm, and officials and auditors to a jurisdiction.',
    fr: 'Le rôle {role} ne peut y être exercé. Les concepteurs relèvent d’une firme, et les responsables et auditeurs, d’une autorité.',
  },
  'as-built-fixed': {
    en: 'The as-built stage changes only the airtightness. Record another test, or amend the submission.',
    fr: 'L’étape « tel que construit » ne change que l’étanchéité à l’air. Consignez un autre essai ou modifiez le dossier.',
  },
  'amendment-open': {
    en: 'An amendment is under way. It must be decided or withdrawn first.',
    fr: 'Une modification est en cours. Elle doit d’abord être tranchée ou retirée.',
  },
  'amendment-empty': {
    en: 'The design is the one already approved. Revise it, or withdraw the amendment.',
    fr: 'La conception est celle déjà approuvée. Révisez-la ou retirez la modification.',
  },
  'no-approval-in-force': {
    en: 'The submission has no approval in force.',
    fr: 'Aucune approbation n’est en vigueur pour ce dossier.',
  },
  'tables-unfit': {
    en: 'The run lacks its tables, or used fictitious ones. The jurisdiction must adopt real tables.',
    fr: 'Le calcul a été fait sans ses tableaux ou avec des tableaux fictifs. L’autorité doit en adopter de véritables.',
  },
  'requests-open': {
    en: 'Requests still open: {count}. Resolve each first.',
    fr: 'Demandes en suspens : {count}. Réglez d’abord chacune d’elles.',
  },
  'request-missing': {
    en: 'Say what is to be revised: give at least one request.',
    fr: 'Précisez ce qui doit être révisé : formulez au moins une demande.',
  },
  'second-official-needed': {
    en: 'You have signed. A second official must sign too.',
    fr: 'Vous avez signé. Une deuxième personne responsable doit aussi signer.',
  },
  'finding-not-blocking': {
    en: 'No finding that blocks the current run has this fingerprint. Read its findings again.',
    fr: 'Aucun constat bloquant du calcul en cours ne porte cette empreinte. Relisez ses constats.',
  },
  'relief-already-granted': {
    en: 'This finding already has an alternative solution or an exemption.',
    fr: 'Ce constat fait déjà l’objet d’une solution de rechange ou d’une exemption.',
  },
  'documents-open': {
    en: 'Required documents that are missing, or dated after the submission: {count}. Each must be attached, or waived with a reason.',
    fr: 'Documents exigés manquants ou datés d’après la soumission : {count}. Chacun doit être joint ou faire l’objet d’une dispense motivée.',
  },
  'document-not-required': {
    en: 'The current run does not ask for that document. It asks for: {ids}.',
    fr: 'Le calcul en cours n’exige pas ce document. Il exige : {ids}.',
  },
  'no-document-required': {
    en: 'The current run asks for no document. Attach the file without naming one.',
    fr: 'Le calcul en cours n’exige aucun document. Joignez le fichier sans en désigner.',
  },
  'document-settled': {
    en: 'That document is already attached or waived.',
    fr: 'Ce document est déjà joint ou fait déjà l’objet d’une dispense.',
  },
  'documents-missing': {
    en: 'Name at least one attachment that supports it.',
    fr: 'Indiquez au moins une pièce jointe à l’appui.',
  },
  'attachment-unknown': {
    en: 'An attachment named is not in this submission, or has been erased. Check the ids.',
    fr: 'Une pièce jointe indiquée est absente de ce dossier ou a été effacée. Vérifiez les identifiants.',
  },
  'attachment-relied-on': {
    en: 'An approval, an alternative solution, an exemption or the as-built rests on this file, so it stays.',
    fr: 'Une approbation, une solution de rechange, une exemption ou l’essai final repose sur ce fichier; il est donc conservé.',
  },
  'file-erased': {
    en: 'This file was erased from the submission, and cannot be added again.',
    fr: 'Ce fichier a été effacé du dossier et ne peut y être ajouté de nouveau.',
  },
  'upload-unknown': {
    en: 'The submission has no such file. Check the revision or the attachment’s id.',
    fr: 'Le dossier ne contient pas ce fichier. Vérifiez la révision ou l’identifiant de la pièce jointe.',
  },
  'assignee-unfit': {
    en: 'Choose an official of this jurisdiction who did not work on the design.',
    fr: 'Choisissez une personne responsable de cette autorité qui n’a pas participé à la conception.',
  },
  'thread-unknown': {
    en: 'The submission has no thread with this id.',
    fr: 'Aucun fil de discussion du dossier ne porte cet identifiant.',
  },
  'draft-unknown': {
    en: 'You have no draft with this id in this submission.',
    fr: 'Aucun de vos brouillons dans ce dossier ne porte cet identifiant.',
  },
  'reply-with-pin': {
    en: 'A reply belongs to its thread. Leave out element, rule and request, or start a new thread.',
    fr: 'Une réponse relève de son fil. Omettez element, rule et request, ou ouvrez un nouveau fil.',
  },
  'submission-full': {
    en: 'A submission holds at most {limit} of these.',
    fr: 'Un dossier en contient au plus {limit}.',
  },
  'not-decided': {
    en: 'The submission has no such decision.',
    fr: 'Le dossier ne contient pas cette décision.',
  },
};

const REQUEST_PROBLEMS: Catalogue = {
  'command-id-malformed': {
    en: 'Use 1 to 200 characters and no control character. A UUID is best.',
    fr: 'Utilisez de 1 à 200 caractères, sans caractère de commande. Un UUID convient le mieux.',
  },
  'design-source-unclear': {
    en: 'Give exactly one of fileBase64, filesBase64, design and patch.',
    fr: 'Indiquez un seul des champs fileBase64, filesBase64, design et patch.',
  },
  'upload-not-base64': {
    en: 'This is not base64. Encode the bytes of the file, with no prefix.',
    fr: 'Ce texte n’est pas en base64. Encodez les octets du fichier, sans préfixe.',
  },
  'remarks-too-many': {
    en: 'Give at most {limit}.',
    fr: 'Indiquez-en au plus {limit}.',
  },
  'document-date-needed': {
    en: 'Give the date that the document bears, as year-month-day and no later than {today}.',
    fr: 'Indiquez la date que porte le document, sous la forme année-mois-jour et au plus tard le {today}.',
  },
  'document-date-alone': {
    en: 'A date belongs to a required document. Name the document, or leave the date out.',
    fr: 'Une date se rapporte à un document exigé. Nommez le document ou omettez la date.',
  },
  'attachment-size': {
    en: 'An attachment must not be empty or over {limit} MB. Split a larger one.',
    fr: 'Une pièce jointe ne doit être ni vide ni de plus de {limit} Mo. Scindez-la au besoin.',
  },
  'pin-element-unknown': {
    en: 'The submitted design has no element or section with this id.',
    fr: 'Aucun élément ni aucune section de la conception soumise ne porte cet identifiant.',
  },
  'pin-rule-unknown': {
    en: 'The run of the submitted design has no finding of this rule.',
    fr: 'Le calcul de la conception soumise ne contient aucun constat pour cette règle.',
  },
  'patch-not-a-list': {
    en: 'A JSON Patch is a list of operations. Give at most {limit}.',
    fr: 'Un JSON Patch est une liste d’opérations. Indiquez-en au plus {limit}.',
  },
  'patch-step-malformed': {
    en: 'Give an op (add, remove, replace, move or test), a path such as /windows/0/uValue, and its value or from.',
    fr: 'Indiquez op (add, remove, replace, move ou test), un chemin path tel que /windows/0/uValue, puis value ou from.',
  },
  'patch-target-missing': {
    en: 'The operation on {pointer} names a place that the design does not have. Check the path, or use add.',
    fr: 'L’opération sur {pointer} vise un endroit absent de la conception. Vérifiez le chemin, ou utilisez add.',
  },
  'patch-test-failed': {
    en: 'The design has another value at {pointer}. Read it again.',
    fr: 'La conception contient une autre valeur à {pointer}. Relisez-la.',
  },
};

const RUN_FAILURES: Catalogue = {
  'run-calculator-error': {
    en: 'The calculator stopped on a fault of its own. This says nothing about the design. Tell the administrator.',
    fr: 'Le calculateur s’est arrêté sur une erreur interne. La conception n’est pas en cause. Prévenez l’administrateur.',
  },
  'run-timed-out': {
    en: 'The calculation took too long and was stopped. Retry the run.',
    fr: 'Le calcul a pris trop de temps et a été arrêté. Relancez-le.',
  },
  'run-out-of-memory': {
    en: 'The calculation ran out of memory. Tell the administrator.',
    fr: 'Le calcul a manqué de mémoire. Prévenez l’administrateur.',
  },
  'run-interrupted': {
    en: 'The calculation was interrupted each time it started. Retry the run.',
    fr: 'Le calcul a été interrompu à chaque tentative. Relancez-le.',
  },
};

export const REFUSALS: Catalogue = { ...WORKFLOW, ...REQUEST_PROBLEMS, ...RUN_FAILURES };
