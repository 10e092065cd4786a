import type { Notice } from '@lintel/design';
import { describeNotice, label, type Language } from '@lintel/messages';
import { bullet } from './layout';

export function withMessages<Item extends Notice>(
  warnings: readonly Item[],
  language: Language,
): (Item & { message: string })[] {
  return warnings.map((warning) => ({ ...warning, message: describeNotice(warning, language) }));
}

export function warningLines(warnings: readonly Notice[], language: Language): string[] {
  if (warnings.length === 0) return [];
  return [
    label('warnings', 'title', language, { count: warnings.length }),
    ...warnings.flatMap((warning) => bullet(describeNotice(warning, language))),
  ];
}
