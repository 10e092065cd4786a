import { electricalSurvey } from '../../necb/electrical/survey';
import type { Basis, Survey } from '../../necb/survey';

export { COVERAGE } from '../../necb/electrical/coverage';

export function survey(basis: Basis): Survey {
  return electricalSurvey(basis, 'NECB 2020');
}
