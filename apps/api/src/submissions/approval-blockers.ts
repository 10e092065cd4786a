import { describeNotice, type Language } from '@lintel/messages';
import { currentRun, GUARDS, type Jurisdiction, type Submission } from '@lintel/review';
import type { NoticeView } from '../graphql/refusal';

/** Without an official, only what would stop any of them. */
export function approvalBlockers(
  seen: Submission,
  jurisdiction: Jurisdiction,
  language: Language,
  officialId?: string,
): NoticeView[] {
  const attempt = { officialId: officialId ?? '', revision: seen.current?.revision ?? 0, run: currentRun(seen)?.run };
  return GUARDS.approval(seen, jurisdiction, attempt)
    .filter(({ code }) => officialId !== undefined || code !== 'forbidden')
    .map((bar) => ({ ...bar, message: describeNotice(bar, language) }));
}
