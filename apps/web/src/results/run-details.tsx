import type { Assessment } from '@lintel/codes';
import type { ReactNode } from 'react';
import { isObject } from '../editor/json';
import { BuildingBlocks } from './building-blocks';
import { BuildingEnergy, BuildingSystems } from './building-energy';
import { Cost } from './cost';
import { Energy } from './energy';
import { Grades } from './grades';
import { Hot2000 } from './hot2000';
import { Inputs } from './inputs';
import type { Results } from './use-results';
import { useWording } from './wording';
import { Worksheets } from './worksheets';

/** What lies behind a verdict. Each section leaves itself out where the run has nothing for it. */
export function RunDetails({ results: { id, design, run } }: { results: Results }): ReactNode {
  const wording = useWording(design);
  if (!run?.assessment) return null;
  const assessment = run.assessment as Assessment;
  const large = isObject(design) && design.kind === 'building';
  const [proposed, reference] = [assessment.proposed?.building, assessment.reference?.building];
  return (
    <>
      <Cost cost={assessment.cost} wording={wording} />
      {!large && <Energy assessment={assessment} wording={wording} />}
      {proposed && <BuildingEnergy proposed={proposed} reference={reference} wording={wording} />}
      {proposed && <BuildingSystems proposed={proposed} reference={reference} wording={wording} />}
      {large && (
        <BuildingBlocks
          id={id}
          design={design}
          proposed={proposed?.blocks}
          reference={reference?.blocks}
          wording={wording}
        />
      )}
      <Worksheets sheets={assessment.worksheets} wording={wording} />
      <Inputs id={id} assessment={assessment} grades={run.grades} wording={wording} />
      <Grades grades={run.grades} wording={wording} />
      <Hot2000 comparison={run.hot2000} wording={wording} />
    </>
  );
}
