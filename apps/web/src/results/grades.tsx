import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Tag } from '../shared/tag';
import { Headings } from './headings';
import { placesFor } from './margins';
import { RESULTS } from './results.texts';
import type { DetailedRun } from './use-results';
import type { Wording } from './wording';

export function Grades({ grades, wording }: { grades: DetailedRun['grades']; wording: Wording }): ReactNode {
  const words = useTexts(RESULTS);
  if (!grades?.length) return null;
  const { number } = wording.format;
  return (
    <Section title={words.grades} lead={words.gradesLead}>
      <div>
        {(['WORSE', 'BETTER'] as const).map((flag) => {
          const worse = flag === 'WORSE';
          const rows = grades.filter(({ grade }) => grade === flag);
          const title = (worse ? words.showWorse : words.showBetter)(rows.length);
          if (rows.length === 0)
            return (
              <Text key={flag} size="sm" py={4}>
                {title}
              </Text>
            );
          return (
            <details key={flag} open={worse}>
              <summary>{title}</summary>
              <table className="figures">
                <Headings
                  words={[words.component, wording.say('property')]}
                  numbers={[words.proposed, wording.say('grades.prescriptive'), words.difference]}
                />
                <tbody>
                  {rows.map((row, i) => {
                    const places = placesFor(row.value, row.prescriptive);
                    return (
                      <tr key={i}>
                        <th scope="row">{wording.element(row.element)}</th>
                        <td>
                          {wording.label('rule', row.characteristic)}
                          <span className="aside">{wording.citation(row)}</span>
                        </td>
                        <td className="number">
                          {number(row.value, places)}
                          <span className="aside">{wording.unit(row.unit)}</span>
                        </td>
                        <td className="number">{number(row.prescriptive, places)}</td>
                        <td className="number">
                          <Tag tone={worse ? 'attention' : 'good'}>{worse ? words.worse : words.better}</Tag>
                        </td>
                      </tr>
                    );
                  })}
                </tbody>
              </table>
            </details>
          );
        })}
        <Text size="sm" py={4}>
          {words.equal(grades.filter(({ grade }) => grade === 'EQUAL').length)}
        </Text>
      </div>
    </Section>
  );
}
