import { blockingFindings, type Advice, type AdvicePackage, type GapBreakdown } from '@lintel/codes';
import type { Figures } from '@lintel/design';
import { describeNotice, label, stepName, type Language } from '@lintel/messages';
import { findingLines } from './findings';
import { bullet, decimal, paragraphs, table } from './layout';
import { warningLines } from './warnings';

const MAX_IDS = 6;
const MAX_FINDINGS = 8;

export function adviceText(id: string, language: Language, figures: Figures = {}): string {
  return describeNotice({ code: `advice-${id}`, figures }, language);
}

export function adviceLines(advice: Advice, code: string, language: Language): string[] {
  const { status, outcome, weather, targetStep: step, gap, packages, unmet } = advice;
  const goal =
    step === undefined ? adviceText('goal', language) : adviceText(`goal-${stepName(code)}`, language, { step });
  return paragraphs(
    [
      adviceText('standing', language, { outcome: label('outcome', outcome, language) }),
      ...(weather.kind === 'estimated' ? [label('verdict', 'estimated', language)] : []),
    ],
    ...(gap ? [gapLines('heatLoss', gap.heatLoss, language), gapLines('energy', gap.energy, language)] : []),
    [...(status === 'nothing-needed' ? [] : [goal]), ...bullet(adviceText(`status-${status}`, language))],
    ...packages.map((each, i) => packageLines(each, i + 1, language)),
    unmet.length > 0 ? [adviceText('unmet', language), ...findingLines(unmet, language)] : [],
    packages.length > 0 ? [adviceText('how-to-apply', language)] : [],
  );
}

function gapLines(measure: string, { gapGJ, parts }: GapBreakdown, language: Language): string[] {
  const row = (name: string, amountGJ: number, share: number): string[] => [
    `  ${name}`,
    `${amountGJ >= 0.05 ? '+' : ''}${decimal(amountGJ, 1, language)}`,
    `${decimal(100 * share, 0, language)} %`,
  ];
  return table(
    [
      [`gap-${measure}`, 'gap-unit', 'gap-share'].map((id) => adviceText(id, language)),
      ...parts.map((part) =>
        row(describeNotice({ code: `gap-${part.component}`, figures: {} }, language), part.gapGJ, part.share),
      ),
      row(adviceText('gap-whole', language), gapGJ, parts.some(({ share }) => share !== 0) ? 1 : 0),
    ],
    [1, 2],
  );
}

export function packageLines(advised: AdvicePackage, number: number, language: Language): string[] {
  const { outcome, changes, caveats, minimal, findings, newWarnings } = advised;
  const brief = findings.length <= MAX_FINDINGS && blockingFindings(findings).length === 0;
  const ids = (elements: readonly string[]): string =>
    elements.length === 0 ? '' : ` (${elements.slice(0, MAX_IDS).join(', ')}${elements.length > MAX_IDS ? ', …' : ''})`;
  return [
    adviceText('package', language, { number, outcome: label('outcome', outcome, language) }),
    ...changes.flatMap((change) => bullet(describeNotice(change, language) + ids(change.elements))),
    ...caveats.flatMap((caveat) =>
      bullet(describeNotice(caveat, language)).map((line) => line.replace(/^ {2}-/, '  !')),
    ),
    ...(minimal ? [] : bullet(adviceText('not-minimal', language))),
    ...[...(brief ? findingLines(findings, language) : []), ...warningLines(newWarnings, language)].map(
      (line) => `    ${line}`,
    ),
  ];
}
