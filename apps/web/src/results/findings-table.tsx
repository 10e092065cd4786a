import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Tag } from '../shared/tag';
import { isDeclared, marginOf, placesFor, type Judged, type Requirement } from './margins';
import { VERDICT } from './verdict.texts';
import { ABSENT, type Wording } from './wording';
import './results.css';

const TONES = { PASS: 'good', FAIL: 'bad', UNDETERMINED: 'attention', NOT_APPLICABLE: 'neutral' } as const;

interface Props {
  readonly requirements: readonly Requirement[];
  /** The requirements that have relief. */
  readonly relieved: readonly string[];
  readonly wording: Wording;
}

export function FindingsTable({ requirements, relieved, wording }: Props): ReactNode {
  const words = useTexts(VERDICT);
  return (
    <table className="figures">
      <thead>
        <tr>
          <th scope="col">{words.check}</th>
          {[words.actual, words.limit, words.margin].map((title) => (
            <th key={title} scope="col" className="number">
              {title}
            </th>
          ))}
          <th scope="col">{words.standing}</th>
        </tr>
      </thead>
      {requirements.map(({ id, outcome, findings }) => {
        const standing = (
          <>
            <Tag tone={TONES[outcome]}>{words[outcome]}</Tag>
            {relieved.includes(id) && <span className="aside">{words.relieved}</span>}
          </>
        );
        const several = findings.length > 1;
        return (
          <tbody key={id}>
            {several && (
              <tr className="group">
                <th scope="rowgroup" colSpan={4}>
                  {wording.requirement(id)} <span style={{ fontWeight: 400 }}>({words.anyOne})</span>
                </th>
                <td>{standing}</td>
              </tr>
            )}
            {findings.map((finding, i) => {
              const declared = finding.outcome === 'PASS' && isDeclared(finding);
              const spare = outcome === 'PASS' && finding.outcome === 'FAIL';
              const plain = declared ? words.declared : spare ? words.notNeeded : words[finding.outcome];
              return (
                <tr key={i} className={several ? 'alternative' : undefined}>
                  <th scope="row">
                    {i > 0 && <i>{words.or} </i>}
                    {wording.finding(finding)}
                    <span className="aside">{wording.citation(finding)}</span>
                    {finding.missing && (
                      <span className="aside">{words.missing(wording.missing(finding.missing))}</span>
                    )}
                  </th>
                  <Figures finding={finding} matters={!spare} wording={wording} />
                  <td>{several || declared ? plain : standing}</td>
                </tr>
              );
            })}
          </tbody>
        );
      })}
    </table>
  );
}

function Figures({ finding, matters, wording }: { finding: Judged; matters: boolean; wording: Wording }): ReactNode {
  const { actual, limit, bound, unit, outcome } = finding;
  const known = actual ?? limit ?? 0;
  const places =
    outcome === 'FAIL' ? placesFor(known, limit ?? known) : placesFor(Math.max(Math.abs(known), limit ?? 0));
  const margin = marginOf(finding);
  const { number } = wording.format;
  return (
    <>
      <td className="number">
        {typeof actual === 'number' ? number(actual, places) : ABSENT}
        <span className="aside">{wording.unit(unit)}</span>
      </td>
      <td className="number">
        {typeof limit === 'number' ? `${bound === 'MIN' ? '≥' : '≤'} ${number(limit, places)}` : ABSENT}
      </td>
      <td className="number" style={matters ? { color: `var(--${TONES[outcome]})`, fontWeight: 600 } : undefined}>
        {margin === undefined ? ABSENT : wording.signed(margin, places)}
      </td>
    </>
  );
}
