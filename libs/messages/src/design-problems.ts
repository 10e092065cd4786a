import type { Catalogue } from './catalogue';

export const DESIGN_PROBLEMS: Catalogue = {
  'field-missing': { en: 'This field is required. Add it.', fr: 'Ce champ est obligatoire. Ajoutez-le.' },
  'field-unknown': {
    en: 'There is no such field. Check its spelling and indentation, or remove it.',
    fr: 'Ce champ n’existe pas. Vérifiez son orthographe et son retrait, ou supprimez-le.',
  },
  'type-wrong': {
    en: 'Expected a value of type {expected}, but found “{found}”.',
    fr: 'Une valeur de type {expected} était attendue, et non « {found} ».',
  },
  'number-too-small': {
    en: '{found} is too small. Give {limit} or more, and check the unit.',
    fr: '{found} est trop petit. Indiquez au moins {limit} et vérifiez l’unité.',
  },
  'number-too-large': {
    en: '{found} is too large. Give {limit} or less, and check the unit.',
    fr: '{found} est trop grand. Indiquez au plus {limit} et vérifiez l’unité.',
  },
  'text-too-small': { en: 'The text is empty. Fill it in.', fr: 'Le texte est vide. Remplissez-le.' },
  'text-too-large': {
    en: 'The text is too long. Keep it to {limit} characters.',
    fr: 'Le texte est trop long. Limitez-le à {limit} caractères.',
  },
  'text-unprintable': {
    en: 'The text holds a line break or a control character. Remove it.',
    fr: 'Le texte contient un saut de ligne ou un caractère de commande. Supprimez-le.',
  },
  'list-too-small': {
    en: 'The list is too short. Give at least {limit}.',
    fr: 'La liste est trop courte. Indiquez-en au moins {limit}.',
  },
  'list-too-large': {
    en: 'The list is too long. Give at most {limit}.',
    fr: 'La liste est trop longue. Indiquez-en au plus {limit}.',
  },
  'choice-unknown': {
    en: '“{found}” is not a choice here. Use one of: {choices}.',
    fr: '« {found} » n’est pas un choix permis. Utilisez : {choices}.',
  },
  'choice-or-number': {
    en: '“{found}” is not a choice here. Use a number in range, or one of: {choices}.',
    fr: '« {found} » n’est pas un choix permis. Utilisez un nombre dans la plage permise, ou : {choices}.',
  },
  'id-malformed': {
    en: '“{found}” cannot be an id. Use up to 64 unaccented letters, digits, dots, hyphens and underscores.',
    fr: '« {found} » ne peut servir d’identifiant. Utilisez au plus 64 lettres sans accent, chiffres, points, traits d’union et traits de soulignement.',
  },
  'id-repeated': {
    en: 'Another element has this id. Give each its own.',
    fr: 'Un autre élément porte cet identifiant. Donnez à chacun le sien.',
  },
  'door-host-unknown': {
    en: 'No wall has the id “{host}”. Name the wall or foundation wall that holds the door.',
    fr: 'Aucun mur n’a l’identifiant « {host} ». Nommez le mur ou le mur de fondation qui porte la porte.',
  },
  'window-host-unknown': {
    en: 'No wall, ceiling or door has the id “{host}”. Name the one that holds the window.',
    fr: 'Aucun mur, plafond ou porte n’a l’identifiant « {host} ». Nommez celui qui porte la fenêtre.',
  },
  'facing-missing': {
    en: 'Neither the window nor “{host}” says which way it faces. Add a facing, such as S.',
    fr: 'Ni la fenêtre ni « {host} » n’indiquent une orientation. Ajoutez-en une, par exemple S.',
  },
  'openings-exceed-host': {
    en: 'Its openings cover {openingsM2:2} m², more than its own {areaM2:2} m². Give the gross area, and sizes in metres.',
    fr: 'Ses ouvertures couvrent {openingsM2:2} m², plus que ses {areaM2:2} m². Indiquez l’aire brute, et les dimensions en mètres.',
  },
  'space-unknown': {
    en: 'No basement or crawl space has the id “{space}”. Name one, or remove the field.',
    fr: 'Aucun sous-sol ni vide sanitaire n’a l’identifiant « {space} ». Nommez-en un ou supprimez le champ.',
  },
  'slab-has-walls': {
    en: 'A slab has no walls. Remove them, or make it a basement or crawl space.',
    fr: 'Une dalle n’a pas de murs. Supprimez-les, ou faites-en un sous-sol ou un vide sanitaire.',
  },
  'slab-unheated': {
    en: 'A slab under unheated space is no part of the envelope. Remove it.',
    fr: 'Une dalle sous un espace non chauffé ne fait pas partie de l’enveloppe. Supprimez-la.',
  },
  'perimeter-missing': {
    en: 'A foundation without walls needs its exposed perimeter. Add it.',
    fr: 'Une fondation sans murs doit indiquer son périmètre exposé. Ajoutez-le.',
  },
  'heated-space-vented': {
    en: 'A heated space cannot be open to the outdoors. Set conditioned to false, or remove the venting.',
    fr: 'Un espace chauffé ne peut être ouvert sur l’extérieur. Mettez conditioned à false, ou supprimez la ventilation.',
  },
  'common-area-too-large': {
    en: 'The common area exceeds the heated floor area, of which it is a part. Correct one of them.',
    fr: 'L’aire commune dépasse l’aire de plancher chauffée dont elle fait partie. Corrigez l’une des deux.',
  },
  'heating-missing': {
    en: 'The house has no heating. Add a system or a heatPump.',
    fr: 'La maison n’a pas de chauffage. Ajoutez system ou heatPump.',
  },
  'one-of-two': {
    en: 'Give either {first} or {second}, not both.',
    fr: 'Indiquez {first} ou {second}, mais pas les deux.',
  },
  'shares-not-whole': {
    en: 'The shares add up to {total}. Make them add up to 1.',
    fr: 'La somme des parts est de {total}. Elle doit être de 1.',
  },
  'efficiency-over-one': {
    en: 'Only a heat pump has an efficiency above 1. Give a fraction, such as 0.67.',
    fr: 'Seule une thermopompe a un rendement supérieur à 1. Indiquez une fraction, par exemple 0.67.',
  },
  'must-be-electric': {
    en: 'This kind of equipment runs on electricity. Change its fuel or its kind.',
    fr: 'Ce type d’appareil fonctionne à l’électricité. Changez sa source d’énergie ou son type.',
  },
  'leak-shares-over-one': {
    en: 'The ceiling and floor hold more than all the leaks. Keep their sum to 1 or less.',
    fr: 'Le plafond et le plancher comptent plus que toutes les fuites. Limitez leur somme à 1.',
  },
};
