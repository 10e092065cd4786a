import type { Inspected } from '@lintel/audit';
import type { Notice } from '@lintel/design';
import { describeNotice, type Language } from '@lintel/messages';
import { EXIT } from '../exit';
import { print, printJson } from '../print/terminal';

export interface Output {
  readonly json?: boolean;
  readonly lang: Language;
}

export const notice = (code: string, figures: Notice['figures'] = {}): Notice => ({ code, figures });

/** Prints the findings, the counts and then `notes`. Gives the exit status. */
export function report(result: Inspected, notes: readonly Notice[], { json, lang }: Output): number {
  const { events, blobs, leaves, checkpoints, findings, findingCount } = result;
  const describe = (each: Notice): string => describeNotice(each, lang);
  const verified = findingCount === 0;
  if (json)
    printJson({ verified, ...result, findings: findings.map((each) => ({ ...each, message: describe(each) })) });
  else print([...findings, notice('integrity-counts', { events, blobs, leaves, checkpoints }), ...notes].map(describe));
  return verified ? EXIT.done : EXIT.doesNotComply;
}
