import { Group, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Headings } from './headings';
import { RESULTS } from './results.texts';

export interface Pair {
  readonly name: string;
  readonly proposed: number;
  readonly reference?: number | undefined;
}

const largestOf = (pairs: readonly Pair[]): number =>
  Math.max(...pairs.flatMap(({ proposed, reference = 0 }) => [proposed, reference]), 1e-9);

export function Legend(): ReactNode {
  const words = useTexts(RESULTS);
  return (['proposed', 'reference'] as const).map((house) => (
    <Group key={house} gap={6} fz="sm">
      <svg width={22} height={12} aria-hidden>
        <rect className={house} x={1} y={1} width={20} height={10} />
      </svg>
      {words[house]}
    </Group>
  ));
}

/** A table that draws its own figures, so it is its own text alternative. */
function PairTable({ subject, pairs }: { subject: string; pairs: readonly Pair[] }): ReactNode {
  const words = useTexts(RESULTS);
  const { number } = useFormat();
  const largest = largestOf(pairs);
  const width = (value: number): string => `${(99 * Math.max(0, value)) / largest}%`;
  const compared = pairs.some(({ reference }) => reference !== undefined);
  return (
    <table className="figures">
      <Headings words={[subject]} numbers={compared ? [words.proposed, words.reference] : [words.proposed]} />
      <tbody>
        {pairs.map(({ name, proposed, reference }) => (
          <tr key={name}>
            <th scope="row" style={{ width: '100%' }}>
              <Group gap="xs" wrap="nowrap">
                <span style={{ flex: '0 0 10.5rem' }}>{name}</span>
                <svg width="100%" height={compared ? 20 : 10} aria-hidden>
                  <rect className="proposed" height={9} width={width(proposed)} />
                  {reference !== undefined && (
                    <rect className="reference" x={0.5} y={11.5} height={8} width={width(reference)} />
                  )}
                </svg>
              </Group>
            </th>
            <td className="number">{number(proposed, 1)}</td>
            {reference !== undefined && <td className="number">{number(reference, 1)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Bars({
  title,
  subject,
  pairs,
}: {
  title: string;
  subject?: string;
  pairs: readonly Pair[];
}): ReactNode {
  const words = useTexts(RESULTS);
  return (
    <Stack gap={4}>
      <Title order={3}>{title}</Title>
      <PairTable
        subject={subject ?? words.component}
        pairs={pairs.filter(({ proposed, reference }) => proposed || reference)}
      />
    </Stack>
  );
}

const [AXIS, SLOT, BASE, HEIGHT] = [44, 41, 150, 140];

export function Months({
  title,
  proposed,
  reference,
}: {
  title: string;
  proposed: readonly number[];
  reference?: readonly number[] | undefined;
}): ReactNode {
  const words = useTexts(RESULTS);
  const { number } = useFormat();
  const { language } = useLanguage();
  const pairs = proposed.map((value, month) => ({
    name: new Date(2001, month, 15).toLocaleString(`${language}-CA`, { month: 'short' }),
    proposed: value,
    reference: reference?.[month],
  }));
  const top = 2 * Math.ceil(largestOf(pairs) / 2);
  const column = (house: string, x: number, value = 0): ReactNode => (
    <rect className={house} x={x} width={14} y={BASE - (HEIGHT * value) / top} height={(HEIGHT * value) / top} />
  );
  return (
    <Stack gap={4}>
      <Title order={3}>{title}</Title>
      <svg viewBox="0 0 540 172" role="img" aria-label={title} fontSize={12} style={{ maxWidth: '42rem' }}>
        {[0, 0.5, 1].map((share) => (
          <g key={share} transform={`translate(0 ${BASE - HEIGHT * share})`}>
            <line x1={AXIS} x2={540} stroke="#dee2e6" />
            <text x={AXIS - 6} y={4} textAnchor="end" fill="#55626e">
              {number(top * share)}
            </text>
          </g>
        ))}
        {pairs.map((pair, month) => (
          <g key={month} transform={`translate(${AXIS + SLOT * (month + 0.5)} 0)`}>
            {column('proposed', reference ? -15 : -7, pair.proposed)}
            {reference && column('reference', 1, pair.reference)}
            <text y={BASE + 17} textAnchor="middle" fill="#55626e">
              {pair.name}
            </text>
          </g>
        ))}
      </svg>
      <details>
        <summary>{words.asTable}</summary>
        <PairTable subject={words.month} pairs={pairs} />
      </details>
    </Stack>
  );
}
