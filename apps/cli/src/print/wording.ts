import type { Figures } from '@lintel/design';
import { describeNotice, type Language } from '@lintel/messages';

export function wording({ lang }: { readonly lang: Language }): (code: string, figures?: Figures) => string {
  return (code, figures = {}) => describeNotice({ code, figures }, lang);
}
