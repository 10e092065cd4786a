import type { BuildingEdition } from '../edition';

export const NECB_2011: BuildingEdition = {
  id: 'necb-2011',
  kind: 'building',
  title: 'National Energy Code of Canada for Buildings 2011',
  paths: ['performance', 'prescriptive', 'trade-off'],
  steps: [],
  coverage: [],
  assess: () => {
    throw new Error('NECB 2011 is being written');
  },
};
