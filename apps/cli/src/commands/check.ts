import { assess, type AssessOptions } from '@lintel/codes';
import type { Language } from '@lintel/messages';
import { accept } from '../bad-input';
import { EXIT } from '../exit';
import { readInputs } from '../files';
import { print, printJson } from '../print/terminal';
import { verdictLines } from '../print/verdict';
import { withMessages } from '../print/warnings';

const STATUS = { complies: EXIT.done, 'does-not-comply': EXIT.doesNotComply, undetermined: EXIT.undetermined };

export interface CheckOptions extends AssessOptions {
  readonly weather?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

export function check(file: string, { weather: weatherFile, lang, json, ...options }: CheckOptions): number {
  const { design, weather } = readInputs(file, weatherFile);
  const assessment = accept(assess(design, weather, options));
  if (json) {
    const findings = assessment.findings.map((finding) => ({ ...finding, clause: finding.citation.clause }));
    printJson({ ...assessment, findings, warnings: withMessages(assessment.warnings, lang) });
  } else {
    print(verdictLines(assessment, design.name ?? file, lang));
  }
  return STATUS[assessment.outcome];
}
