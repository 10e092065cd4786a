import { fill, type Catalogue, type Language } from './catalogue';
import { LABELS } from './labels';

const WORDS: Catalogue = {
  reference: { en: 'Reference {name}', fr: '{name} de référence' },
  'rough-in': { en: 'Assumed {name}', fr: '{name} en attente' },
  system: { en: 'system {number}', fr: 'installation {number}' },
  ventilation: { en: 'ventilation', fr: 'ventilation' },
  'heat-pump': { en: 'heat pump', fr: 'thermopompe' },
  'as-proposed': { en: 'units of the proposed type', fr: 'appareils du type proposé' },
  'through-the-wall': { en: 'through-the-wall units', fr: 'appareils muraux' },
  heating: { en: 'heating plant', fr: 'centrale de chauffage' },
  cooling: { en: 'cooling plant', fr: 'centrale de refroidissement' },
  'air-cooled': { en: 'air-cooled plant', fr: 'centrale refroidie à l’air' },
  numbered: { en: 'no. {number}', fr: 'n°\u00a0{number}' },
  boiler: { en: 'boiler {number} ({source})', fr: 'chaudière {number} ({source})' },
  'sole-boiler': { en: 'boiler', fr: 'chaudière' },
  heater: { en: 'heater', fr: 'appareil de chauffage' },
  'exhaust-heat': { en: 'heating of make-up air', fr: 'chauffage de l’air d’appoint' },
  chiller: { en: 'chiller {number}', fr: 'refroidisseur {number}' },
  tower: { en: 'tower', fr: 'tour' },
  pump: { en: 'pump', fr: 'pompe' },
  purchased: { en: 'purchased heat', fr: 'chaleur achetée' },
  share: { en: '{name}, for {part}', fr: '{name}, pour {part}' },
};

/** No id of a design holds a colon, so text that starts like this is always a model's own. */
const ADDED = /^(reference|rough-in):\w/;

/** Names what a model adds, such as `reference:system-6:1`. Any other text stays as it is. */
export function addedName(text: string, language: Language): string {
  return ADDED.test(text) ? modelName(text, language) : text;
}

/** As `addedName`, for an id, which may also be of a block's unit of a system (`system/block`) or of a part (`plant:pump`). */
export function modelName(id: string, language: Language, nameOf = (element: string): string => element): string {
  const say = (word: string, figures = {}): string => fill(WORDS[word]?.[language] ?? word, figures, language);
  if (!/^[\w.+:-]+(\/[\w.-]+)?$/.test(id) || !/[:/]/.test(id)) return id;
  const [whole = '', served] = id.split('/');
  const [first = '', ...steps] = whole.split(':');

  const sourceName = (source: string): string | undefined =>
    (LABELS[`energy-source.${source}`] ?? (source === 'purchased' ? WORDS.purchased : undefined))?.[
      language
    ].toLowerCase();
  const detail = (step: string): string => {
    const [, stem = '', number = ''] = /^(?:(.+)-)?(\d+)$/.exec(step) ?? [];
    const [source, sources] = [sourceName(stem), step.split('+').map(sourceName)];
    if (source) return say('boiler', { number, source });
    if (number && ['', 'chiller'].includes(stem)) return say(stem || 'numbered', { number });
    if (sources.every(Boolean)) return sources.join(' + ');
    if (step === 'boiler') return say('sole-boiler');
    return ['tower', 'pump', 'heater', 'exhaust-heat'].includes(step) ? say(step) : nameOf(step);
  };
  const added = (kind = ''): string => {
    const number = /^system-(.+)$/.exec(kind)?.[1] ?? /^AH\d$/.exec(kind)?.[0];
    const text = say(first, { name: number ? say('system', { number }) : say(kind) });
    return text.charAt(0).toUpperCase() + text.slice(1);
  };
  const [head, details] = ADDED.test(id) ? [added(steps[0]), steps.slice(1)] : [nameOf(first), steps];
  const name = [head, ...details.map(detail)].join(', ');
  return served === undefined ? name : say('share', { name, part: nameOf(served) });
}
