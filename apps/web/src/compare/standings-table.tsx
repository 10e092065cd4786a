import { describeProblem, editionName, label, obstacleTexts, standingRows } from '@lintel/messages';
import { List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Comparison } from '../editor/calculator.worker';
import { useLanguage, useTexts } from '../shared/language';
import { OUTCOME_KEYS } from '../shared/outcomes';
import { OutcomeTag } from '../shared/tag';
import { COMPARE } from './compare.texts';
import '../results/results.css';

export function StandingsTable({ codes, comparison }: { codes: readonly string[]; comparison: Comparison }): ReactNode {
  const [words, { language }] = [useTexts(COMPARE), useLanguage()];
  const { required, results } = comparison;
  const standings = results.map((result) => (result.ok ? result.value : undefined));
  const blockers = results.map((result) =>
    result.ok
      ? obstacleTexts(result.value.obstacles, language)
      : result.problems.slice(0, 5).map((problem) => describeProblem(problem, language)),
  );
  const row = (name: string, cells: readonly ReactNode[]): ReactNode => (
    <tr key={name}>
      <th scope="row">{name}</th>
      {cells.map((cell, i) => (
        <td key={i} style={{ verticalAlign: 'top' }}>
          {cell}
        </td>
      ))}
    </tr>
  );
  return (
    <>
      <div className="wide" role="group" aria-label={words.title} tabIndex={0}>
        <table className="figures">
          <thead>
            <tr>
              <th scope="col">{words.figure}</th>
              {codes.map((code, i) => (
                <th
                  key={code}
                  scope="col"
                  style={{ width: `${80 / codes.length}%` }}
                  data-compared-hash={standings[i]?.resultHash}
                >
                  {editionName(code, language)}
                  {code === required && <span className="aside">{words.required}</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {row(
              label('across', 'outcome', language),
              standings.map((standing) => (standing ? <OutcomeTag outcome={OUTCOME_KEYS[standing.outcome]} /> : '–')),
            )}
            {standingRows(standings, language).map(([name = '', ...cells]) => row(name, cells))}
            {row(
              words.obstacles,
              blockers.map((texts) =>
                texts.length === 0 ? (
                  words.nothing
                ) : (
                  <List size="xs">
                    {texts.map((text, i) => (
                      <List.Item key={i}>{text}</List.Item>
                    ))}
                  </List>
                ),
              ),
            )}
          </tbody>
        </table>
      </div>
      <Text size="xs" c="dimmed">
        {label('across', 'note', language)}
      </Text>
    </>
  );
}
