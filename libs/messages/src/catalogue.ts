import type { Figures } from '@lintel/design';

export type Language = 'en' | 'fr';

/**
 * The text of each code. `{name}` stands for a figure, and `{name:1}` rounds it to one decimal.
 * Codes are unique across all catalogues.
 */
export type Catalogue<Code extends string = string> = Readonly<Record<Code, Readonly<Record<Language, string>>>>;

export function fill(template: string, figures: Figures, language: Language): string {
  return template.replace(/\{(\w+)(?::(\d))?\}/g, (placeholder, name: string, decimals?: string) => {
    const figure = figures[name];
    if (figure === undefined) return placeholder;
    if (typeof figure !== 'number') return String(figure);
    const digits = decimals === undefined ? String(Number(figure.toPrecision(6))) : figure.toFixed(Number(decimals));
    return language === 'fr' ? digits.replace('.', ',') : digits;
  });
}

/** The names of a design's fields or choices. */
export type Terms = Readonly<Record<string, readonly [en: string, fr: string]>>;
