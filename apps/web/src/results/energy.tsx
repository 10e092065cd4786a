import type { Assessment, HouseResult } from '@lintel/codes';
import { describeNotice } from '@lintel/messages';
import { Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Bars, Legend, Months, type Pair } from './charts';
import { RESULTS } from './results.texts';
import type { Wording } from './wording';

const USES = ['heating', 'cooling', 'fans', 'pumps', 'hotWater', 'lighting', 'equipment'] as const;
const LOSSES = ['ceilings', 'walls', 'windows', 'doors', 'exposedFloors', 'foundations', 'air'] as const;

export function Energy({ assessment, wording }: { assessment: Assessment; wording: Wording }): ReactNode {
  const words = useTexts(RESULTS);
  const { language } = useLanguage();
  const { proposed, reference, code } = assessment;
  if (!proposed) return null;

  const pair = (name: string, of: (house: HouseResult) => number): Pair => ({
    name,
    proposed: of(proposed),
    reference: reference && of(reference),
  });
  const losses = (scale: number): Pair[] =>
    LOSSES.map((id) => pair(wording.label('loss', id), (house) => scale * house.heatLossGJ[id]));
  const figures = Object.entries(assessment.figures ?? {});
  const differences = figures.flatMap(([id, value]): Figure[] => {
    const [kind, part] = id.split('.');
    if (kind !== 'differenceMJ' || !part) return [];
    const name =
      part === 'activeSolar' ? wording.field(part) : describeNotice({ code: `gap-${part}`, figures: {} }, language);
    return [[name, wording.signed(Number(value), 0)]];
  });
  const further = figures
    .filter(([id]) => !/^(differenceMJ|share)\./.test(id))
    .map(([id, value]): Figure => [
      wording.label('figure', id),
      wording.value(typeof value === 'number' ? Number(value.toFixed(2)) : value),
    ]);

  return (
    <Section title={words.energy} lead={wording.say('energy.caution')} actions={reference && <Legend />}>
      <div className="charts">
        {/* MNECH Appendix A advises against showing the two annual totals. */}
        {code === 'mnech-1997' ? (
          <Bars
            title={wording.say('energy.shares')}
            pairs={losses(100 / ((reference ?? proposed).grossHeatLossGJ || 1))}
          />
        ) : (
          <>
            <Bars title={wording.label('loss', 'title')} pairs={losses(1)} />
            <Bars
              title={wording.label('energy', 'title')}
              pairs={USES.map((id) => pair(wording.label('energy', id), (house) => house.energyGJ[id]))}
            />
          </>
        )}
        <Figures title={wording.say('energy.gapTarget')} figures={differences} />
        <Months
          title={words.months}
          proposed={proposed.monthlyHeatingDeliveredGJ}
          reference={reference?.monthlyHeatingDeliveredGJ}
        />
        <Figures title={wording.say('energy.figures')} figures={further} />
      </div>
    </Section>
  );
}

type Figure = readonly [name: string, value: string];

function Figures({ title, figures }: { title: string; figures: readonly Figure[] }): ReactNode {
  if (figures.length === 0) return null;
  return (
    <Stack gap={4}>
      <Title order={3}>{title}</Title>
      <table className="figures even">
        <tbody>
          {figures.map(([name, value]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td style={{ textAlign: 'right' }}>{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Stack>
  );
}
