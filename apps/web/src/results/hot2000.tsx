import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Headings } from './headings';
import { RESULTS } from './results.texts';
import type { DetailedRun } from './use-results';
import { ABSENT, type Wording } from './wording';

const TOTALS = ['heatingDelivered', 'grossHeatLoss', 'hotWaterLoad', 'hotWaterEnergy'] as const;

export function Hot2000({ comparison, wording }: { comparison: DetailedRun['hot2000']; wording: Wording }): ReactNode {
  const words = useTexts(RESULTS);
  if (!comparison) return null;
  const { number } = wording.format;
  return (
    <Section title={words.hot2000} lead={words.hot2000Lead(comparison.revision)}>
      <table className="figures">
        <Headings words={[words.component]} numbers={['Lintel', 'HOT2000', `${words.difference}, %`]} />
        <tbody>
          {comparison.rows.map(({ quantity, oursGJ, hot2000GJ, differencePercent }) => {
            const total = TOTALS.find((name) => name === quantity);
            return (
              <tr key={quantity} className={total ? undefined : 'alternative'}>
                <th scope="row">{total ? words[total] : wording.label('loss', quantity)}</th>
                <td className="number">{number(oursGJ, 1)}</td>
                <td className="number">{number(hot2000GJ, 1)}</td>
                <td className="number">
                  {typeof differencePercent === 'number' ? wording.signed(differencePercent, 1) : ABSENT}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Section>
  );
}
