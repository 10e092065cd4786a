import { readFileSync } from 'node:fs';

import { assess, type AssessOptions } from '@lintel/codes';
import { parse } from 'yaml';
import { documentOf } from '../document';
import type { FileRecord, ReportInput } from '../report-input';

export const AT = '2026-03-02T17:00:00.000Z';
export const CODE = '0A1B2C3D-4E5F6071-8293A4B5-C6D7E8F9';

export function sampleReport(name = 'kamloops-two-storey', options: Partial<AssessOptions> = {}): ReportInput {
  const design = parse(readFileSync(`examples/houses/${name}.yaml`, 'utf8'), { merge: true });
  const tables =
    options.code === 'mnech-1997'
      ? JSON.parse(readFileSync('examples/tables/mnech-1997-fictitious.json', 'utf8'))
      : undefined;
  const checked = assess(design, undefined, { code: 'bcbc-9.36', ...options }, tables);
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return { design, assessment: checked.value, language: 'en', at: AT };
}

/** A fictitious approval with every warning accepted. `text` goes wherever a person can type. */
export function approved(input: ReportInput, text: string, changes: Partial<FileRecord> = {}): ReportInput {
  const signed = { by: 'o', at: AT };
  const { findings, warnings, resultHash } = input.assessment!;
  const relief = {
    ...signed,
    kind: 'alternative-solution',
    finding: { ...findings[0], fingerprint: 'f' },
    reasons: text,
    attachmentIds: ['a'],
  } as const;
  const pins = { design: resultHash, options: resultHash, calculator: resultHash, weather: null, tables: null };
  const short = text.slice(0, 200);
  const file: FileRecord = {
    ...{ submissionId: '0c7b6a52-1f4e-4d1a-9a55-3e2f8b7c6d01', title: short, jurisdiction: short, firm: short },
    ...{ stage: 'design', revision: 2, allowsEstimatedWeather: true, names: { o: short }, reliefs: [relief] },
    run: { run: 7, options: { code: 'bcbc-9.36' }, pins },
    certification: { ...signed, revision: 2, designHash: resultHash },
    acceptances: warnings.map(({ fingerprint }) => ({ ...signed, fingerprint, reason: text })),
    decision: {
      ...{ ...signed, kind: 'approval', number: 1, stage: 'design', revision: 2, run: 7, firstSignedBy: 'o' },
      ...{ designHash: resultHash, resultHash, guardsVersion: 1, jurisdictionVersion: 1 },
      ...{ conditions: [text], note: text, reliefs: [relief] },
      verificationCode: CODE,
      verificationUrl: `https://permits.example.ca/verify/${CODE}`,
    },
    ...changes,
  };
  return { ...input, file };
}

/** What a node prints, with a bar between cells. */
export function textOf(node: any): string {
  if (typeof node === 'string') return node;
  if (Array.isArray(node)) return node.map(textOf).filter(Boolean).join(' | ');
  return node ? textOf([node.text, node.qr, node.stack, node.columns, node.ol, node.ul, node.table?.body]) : '';
}

export function printed(input: ReportInput) {
  const { content, header, footer } = documentOf(input) as any;
  return {
    cover: textOf(content[0]),
    all: textOf(content),
    header: textOf(header(2, 9)),
    footer: textOf(footer(2, 9)),
  };
}
