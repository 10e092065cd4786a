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
  chiller: { en: 'chiller {number}', fr: 'refroidisseur {number}' },
  tower: { en: 'tower', fr: 'tour' },
  pump: { en: 'pump', fr: 'pompe' },
  purchased: { en: 'purchased heat', fr: 'chaleur achetée' },
  share: { en: '{name}, for {part}', fr: '{name}, pour {part}' },
};

/** No id of a design holds a colon, so text that starts like this is always a model's own. */
const ADDED = /^(reference|rough-in):([\w.+:-]+)(?:\/([\w.-]+))?$/;
const SPLIT = /^([\w.-]+)\/([\w.-]+)$/;

/** Names what a model adds, such as `reference:system-6:1`. Any other text stays as it is. */
export function addedName(text: string, language: Language): string {
  return ADDED.test(text) ? modelName(text, language) : text;
}

/** As `addedName`, for an id, which may also be that of one block's unit of a system: `system/block`. */
export function modelName(id: string, language: Language, nameOf = (element: string): string => element): string {
  const say = (word: string, figures = {}): string => fill(WORDS[word]?.[language] ?? word, figures, language);
  const [, system, block = ''] = SPLIT.exec(id) ?? [];
  if (system !== undefined) return say('share', { name: nameOf(system), part: nameOf(block) });
  const [, origin, rest = '', served] = ADDED.exec(id) ?? [];
  if (origin === undefined) return id;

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
    return step === 'tower' || step === 'pump' ? say(step) : nameOf(step);
  };
  const [kind = '', ...details] = rest.split(':');
  const number = /^system-(.+)$/.exec(kind)?.[1] ?? (/^ah\d$/i.test(kind) ? kind : undefined);
  const whole = say(origin, { name: number ? say('system', { number: number.toUpperCase() }) : say(kind) });
  const name = [whole.charAt(0).toUpperCase() + whole.slice(1), ...details.map(detail)].join(', ');
  return served === undefined ? name : say('share', { name, part: nameOf(served) });
}
