import { readFileSync } from 'node:fs';
import { assess } from '@lintel/codes';
import { parse } from 'yaml';
import { outlineOf } from '.';
import { AT, printed } from '../testing/sample';

const design = parse(readFileSync('examples/buildings/calgary-warehouse.yaml', 'utf8'), { merge: true });
const TABLES = JSON.parse(readFileSync('examples/tables/mnecb-1997-fictitious.json', 'utf8'));

function reportOf(tables: any): any {
  const { value }: any = assess(
    { ...design, mnecb: { designer: 'A. Designer' } },
    undefined,
    { code: 'mnecb-1997' },
    tables,
  );
  return { design: { ...design, mnecb: { designer: 'A. Designer' } }, assessment: value, language: 'en', at: AT };
}

it('reports the adjusted totals, the designer and the certification', () => {
  const report = reportOf({ ...TABLES, fictitious: false });
  const text = JSON.stringify(printed(report)).replace(/\s/g, ' ');
  const target = Math.round(report.assessment.figures.adjustedTargetMJ).toLocaleString('en-US').replaceAll(',', ' ');
  for (const part of [`${target} MJ`, 'A. Designer', 'complies with the Code', 'follows Part 8'])
    expect(text).toContain(part);
  expect(text).not.toContain('NOT FOR CODE COMPLIANCE');

  const elsewhere = { ...report.assessment, warnings: [{ code: 'mnecb-station-differs' }] };
  expect(outlineOf({ ...report, assessment: elsewhere }).title).toBe('mnecb.title.trial');
});

it('marks a run that shows no compliance, and leaves nothing to sign', () => {
  const report = reportOf({});
  expect(outlineOf(report).title).toBe('mnecb.title.unmet');
  expect(JSON.stringify(printed(report))).not.toContain('follows Part 8');
});
