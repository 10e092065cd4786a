import { createContext, useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Language, Texts } from './texts';

const STORED = 'lintel.language';

interface Choice {
  readonly language: Language;
  readonly setLanguage: (language: Language) => void;
}

const LanguageContext = createContext<Choice>({ language: 'en', setLanguage: () => undefined });

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const [language, setLanguage] = useState<Language>(() =>
    (localStorage.getItem(STORED) ?? navigator.language).startsWith('fr') ? 'fr' : 'en',
  );
  useEffect(() => {
    document.documentElement.lang = `${language}-CA`;
    localStorage.setItem(STORED, language);
  }, [language]);
  const choice = useMemo(() => ({ language, setLanguage }), [language]);
  return <LanguageContext value={choice}>{children}</LanguageContext>;
}

export function useLanguage(): Choice {
  return useContext(LanguageContext);
}

export function useTexts<Words>(texts: Texts<Words>): Words {
  return texts[useLanguage().language];
}

export interface Format {
  /** With exactly this many decimals, or else with up to three. */
  readonly number: (value: number, decimals?: number) => string;
  readonly date: (instant: string) => string;
  readonly dateTime: (instant: string) => string;
}

export function useFormat(): Format {
  const locale = `${useLanguage().language}-CA`;
  return useMemo(
    () => ({
      number: (value, decimals) =>
        value
          .toLocaleString(locale, { minimumFractionDigits: decimals, maximumFractionDigits: decimals ?? 3 })
          .replace('-', '−'),
      date: (instant) => new Date(instant).toLocaleDateString(locale, { dateStyle: 'medium' }),
      dateTime: (instant) => new Date(instant).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
    }),
    [locale],
  );
}
