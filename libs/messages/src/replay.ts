import type { Catalogue } from './catalogue';

export const REPLAY: Catalogue = {
  'replay-payload-altered': {
    en: 'The content of event {version} of {stream} does not match its hash.',
    fr: 'Le contenu de l’événement {version} de {stream} ne correspond pas à son empreinte.',
  },
  'replay-envelope-altered': {
    en: 'The type, author, time or place of event {version} of {stream} does not match its hash.',
    fr: 'Le type, l’auteur, l’heure ou le rang de l’événement {version} de {stream} ne correspond pas à son empreinte.',
  },
  'replay-out-of-sequence': {
    en: 'Event {version} of {stream} is out of sequence: an event is missing or was moved.',
    fr: 'L’événement {version} de {stream} est hors séquence\u00a0: un événement manque ou a été déplacé.',
  },
  'replay-link-broken': {
    en: 'Event {version} of {stream} does not follow from the event before it.',
    fr: 'L’événement {version} de {stream} ne fait pas suite à l’événement précédent.',
  },
  'replay-decision-missing': {
    en: 'The events hold no decision {number}.',
    fr: 'Les événements ne contiennent aucune décision {number}.',
  },
  'replay-jurisdiction-missing': {
    en: 'The decision rests on the first {version} events of {stream}, which are not all there.',
    fr: 'La décision repose sur les {version} premiers événements de {stream}, qui n’y sont pas tous.',
  },
  'replay-event-withheld': {
    en: 'Event {version} of {stream} ({type}) is withheld, and the replay needs it.',
    fr: 'L’événement {version} de {stream} ({type}) est retenu, alors que la réexécution en a besoin.',
  },
  'replay-unreadable': {
    en: 'The events cannot be followed: {detail}',
    fr: 'Les événements ne peuvent pas être suivis (détail technique\u00a0: {detail}).',
  },
  'replay-blob-missing': {
    en: 'The stored file {hash} is missing. Restore it from a backup.',
    fr: 'Le fichier conservé {hash} est absent. Restaurez-le à partir d’une sauvegarde.',
  },
  'replay-blob-altered': {
    en: 'The stored file {hash} does not match its hash. Restore it from a backup.',
    fr: 'Le fichier conservé {hash} ne correspond pas à son empreinte. Restaurez-le à partir d’une sauvegarde.',
  },
  'replay-field-differs': {
    en: '{field} was recorded as {recorded}, and replays as {replayed}.',
    fr: '{field}\u00a0: la valeur consignée est {recorded}, et la réexécution donne {replayed}.',
  },
  'replay-more-fields-differ': {
    en: '{count} more fields of {field} differ.',
    fr: '{count} autres champs de {field} diffèrent.',
  },
  'replay-input-rejected': {
    en: 'The calculator rejects the input: {problems}.',
    fr: 'Le calculateur rejette les données\u00a0: {problems}.',
  },
  'replay-calculator-error': {
    en: 'The calculator failed, and gave no result.',
    fr: 'Le calculateur a échoué sans donner de résultat.',
  },
  'replay-timed-out': {
    en: 'The calculator ran out of time.',
    fr: 'Le calculateur a dépassé le temps alloué.',
  },
  'replay-out-of-memory': {
    en: 'The calculator ran out of memory.',
    fr: 'Le calculateur a manqué de mémoire.',
  },
  'replay-interrupted': {
    en: 'The work was cut off too often to finish. See the engine’s log, then ask again.',
    fr: 'Le travail a été interrompu trop souvent pour aboutir. Consultez le journal du moteur, puis recommencez.',
  },
  'replay-guards-unknown': {
    en: 'The decision names version {version} of the guards, which this Lintel lacks. Upgrade it.',
    fr: 'La décision cite la version {version} des contrôles, que ce Lintel ne connaît pas. Mettez-le à niveau.',
  },
  'replay-role-unfit': {
    en: 'The decision was recorded in the role of {role}, not of an official.',
    fr: 'La décision a été consignée sous le rôle {role}, et non celui d’agent du bâtiment.',
  },
  'replay-jurisdiction-mistimed': {
    en: 'The decision names version {version} of its jurisdiction, which was not the one in force at the time.',
    fr: 'La décision cite la version {version} de son autorité compétente, qui n’était pas alors en vigueur.',
  },
  'replay-revocations-withheld': {
    en: 'This copy withholds revocations of roles ({count}), so it cannot show that none was a signer’s.',
    fr: 'Cette copie retient des révocations de rôles ({count})\u00a0: elle ne peut pas montrer qu’aucune ne visait un signataire.',
  },
  'replay-guard-forbidden': {
    en: 'The decider was not then an official of the jurisdiction.',
    fr: 'L’auteur de la décision n’était pas alors agent du bâtiment de l’autorité compétente.',
  },
  'replay-guard-official-is-author': {
    en: 'The decider had worked on the design.',
    fr: 'L’auteur de la décision avait travaillé à la conception.',
  },
  'replay-guard-not-submitted': {
    en: 'The file was not then submitted for review.',
    fr: 'Le dossier n’était pas alors soumis à l’examen.',
  },
  'replay-guard-submission-decided': {
    en: 'The file was already closed.',
    fr: 'Le dossier était déjà clos.',
  },
  'replay-guard-revision-superseded': {
    en: 'The decision names revision {named}, but revision {current} was the one submitted.',
    fr: 'La décision cite la révision {named}, mais la révision soumise était la {current}.',
  },
  'replay-guard-run-not-finished': {
    en: 'The submitted revision had no finished run.',
    fr: 'La révision soumise n’avait aucun calcul terminé.',
  },
  'replay-guard-run-superseded': {
    en: 'The decision names run {named}, but run {current} was the latest.',
    fr: 'La décision cite le calcul {named}, mais le plus récent était le {current}.',
  },
  'replay-guard-run-outdated': {
    en: 'The run did not use the requirements or data then in force.',
    fr: 'Le calcul n’utilisait pas les exigences ou les données alors en vigueur.',
  },
  'replay-guard-run-without-result': {
    en: 'The run had no result.',
    fr: 'Le calcul n’avait pas de résultat.',
  },
  'replay-guard-requests-open': {
    en: 'Requests were still open: {count}.',
    fr: 'Des demandes étaient encore ouvertes\u00a0: {count}.',
  },
  'replay-guard-tables-unfit': {
    en: 'The run’s tables were missing or fictitious.',
    fr: 'Les tableaux du calcul étaient absents ou fictifs.',
  },
  'replay-guard-requirements-unmet': {
    en: 'Requirements were unmet, with no relief: {requirements}.',
    fr: 'Des exigences n’étaient pas respectées, sans dérogation\u00a0: {requirements}.',
  },
  'replay-guard-measured-weather-needed': {
    en: 'The run used estimated weather, which the jurisdiction did not then allow.',
    fr: 'Le calcul utilisait une météo estimée, que l’autorité compétente ne permettait pas alors.',
  },
  'replay-guard-warnings-open': {
    en: 'Warnings had not been accepted: {count}.',
    fr: 'Des avertissements n’avaient pas été acceptés\u00a0: {count}.',
  },
  'replay-guard-documents-open': {
    en: 'Required documents were neither on file in time nor waived: {count}.',
    fr: 'Des documents exigés n’avaient été ni fournis à temps ni dispensés : {count}.',
  },
  'replay-guard-second-official-needed': {
    en: 'The approval lacked the second signature that was then required.',
    fr: 'Il manquait à l’approbation la seconde signature alors exigée.',
  },
  'impact-no-run': {
    en: 'The decision rests on no result, so there is nothing to compare.',
    fr: 'La décision ne repose sur aucun résultat\u00a0: il n’y a rien à comparer.',
  },
  'impact-scope-unclear': {
    en: 'Name either a submission, with or without a decision’s number, or a jurisdiction.',
    fr: 'Indiquez soit un dossier, avec ou sans numéro de décision, soit une autorité compétente.',
  },
  'too-many-studies': {
    en: 'You have {count} studies under way, which is the limit. Wait for one to end, or cancel one.',
    fr: 'Vous avez {count} études en cours, ce qui est la limite. Attendez la fin de l’une d’elles ou annulez-en une.',
  },
  'replay-identical': {
    en: 'IDENTICAL: decision {decision} replays as recorded, and passed version {version} of the guards.',
    fr: 'IDENTIQUE\u00a0: la décision {decision} se réexécute telle que consignée et a passé la version {version} des contrôles.',
  },
  'replay-different': {
    en: 'DIFFERENT: decision {decision} does not replay as recorded.',
    fr: 'DIFFÉRENT\u00a0: la décision {decision} ne se réexécute pas telle que consignée.',
  },
  'replay-calculator': {
    en: 'Calculator   {hash}',
    fr: 'Calculateur  {hash}',
  },
  'replay-result': {
    en: 'Result hash  {hash}',
    fr: 'Résultat     {hash}',
  },
  'replay-without-run': {
    en: 'It rests on no result, so nothing was calculated.',
    fr: 'Elle ne repose sur aucun résultat\u00a0: rien n’a été calculé.',
  },
  'replay-under-way': {
    en: 'Replay {id} has not ended. Check that an engine is running.',
    fr: 'La réexécution {id} n’est pas terminée. Vérifiez qu’un moteur fonctionne.',
  },
  'impact-study-unknown': {
    en: 'There is no such study, or you may not see it.',
    fr: 'Cette étude n’existe pas, ou vous n’y avez pas accès.',
  },
  'impact-progress': {
    en: 'Study {id}: {done} of {total}',
    fr: 'Étude {id}\u00a0: {done} sur {total}',
  },
  'impact-decision': {
    en: '{title}, decision {decision} ({submissionId}); margins in brackets',
    fr: '{title}, décision {decision} ({submissionId}); marges entre parenthèses',
  },
  'impact-completed': {
    en: 'Decisions: {total}. Verdict flips: {flipped}. Margins move: {moved}. Unchanged: {unchanged}. Not compared: {notCompared}.',
    fr: 'Décisions\u00a0: {total}. Verdict changé\u00a0: {flipped}. Marges déplacées\u00a0: {moved}. Inchangées\u00a0: {unchanged}. Non comparées\u00a0: {notCompared}.',
  },
  'impact-cancelled': {
    en: 'The study was cancelled after {done} of {total}.',
    fr: 'L’étude a été annulée après {done} sur {total}.',
  },
  'impact-under-way': {
    en: 'The study goes on, at {done} of {total}. Follow it with --study {id}.',
    fr: 'L’étude se poursuit, à {done} sur {total}. Suivez-la avec --study {id}.',
  },
};
