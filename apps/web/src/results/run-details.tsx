import type { Assessment } from '@lintel/codes';
import type { ReactNode } from 'react';
import { Energy } from './energy';
import { Grades } from './grades';
import { Hot2000 } from './hot2000';
import { Inputs } from './inputs';
import type { Results } from './use-results';
import { useWording } from './wording';

/** What lies behind a verdict. Each section leaves itself out where the run has nothing for it. */
export function RunDetails({ results: { id, design, run } }: { results: Results }): ReactNode {
  const wording = useWording(design);
  if (!run?.assessment) return null;
  const assessment = run.assessment as Assessment;
  return (
    <>
      <Energy assessment={assessment} wording={wording} />
      <Inputs id={id} assessment={assessment} grades={run.grades} wording={wording} />
      <Grades grades={run.grades} wording={wording} />
      <Hot2000 comparison={run.hot2000} wording={wording} />
    </>
  );
}
