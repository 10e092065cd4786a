import type { Edition } from '../edition';
import { COVERAGE } from './coverage';
import { assessPerformance } from './performance';
import { STEPS } from './tables/steps';

export const BCBC_9_36: Edition = {
  id: 'bcbc-9.36',
  title: 'BC Building Code 2024, Section 9.36 (Energy Step Code for houses)',
  paths: ['performance'],
  steps: STEPS,
  coverage: COVERAGE,
  assess: assessPerformance,
};
