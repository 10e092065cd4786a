export type Language = 'en' | 'fr';

type Entry = string | ((...figures: never[]) => string);

export type Texts<Words> = Readonly<Record<Language, Words>>;

/** The French must have every entry of the English, with the same figures. Export it from a `*.texts.ts` file. */
export function defineTexts<Words extends Record<string, Entry>>(
  en: Words,
  fr: { [Key in keyof Words]: Words[Key] extends string ? string : Words[Key] },
): Texts<{ [Key in keyof Words]: Words[Key] extends string ? string : Words[Key] }> {
  return { en: en as typeof fr, fr };
}
