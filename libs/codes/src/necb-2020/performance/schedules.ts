import type { FullSchedule } from '../../building';
import { SCHEDULES as EARLIER } from '../../necb/performance/schedules-a-to-i';
import { scheduleOf, type WrittenSchedule } from '../../necb/performance/written-schedule';

/** Those of Tables A-8.4.3.2.(1)-A to -K that are new, or differ from 2011. */
const WRITTEN: Readonly<Record<string, WrittenSchedule>> = {
  C: {
    occupants: [
      '0*7 0.1 0.2 0.5*2 0.7*4 0.8 0.7 0.5 0.3*2 0*4',
      '0*7 0.1 0.2 0.5 0.6 0.8 0.9*3 0.8 0.7 0.5 0.2*2 0*4',
      '0*7 0.1 0.2 0.5 0.6 0.8 0.9*3 0.8 0.7 0.5 0*6',
    ],
    lighting: ['0.05*7 0.5 0.9*10 0.6 0.5 0.05*4', '0.05*7 0.5 0.9*10 0.6 0.5 0.05*4', '0.05*7 0.5 0.9*10 0.05*6'],
    equipment: ['0.05*7 0.5 0.9*10 0.6 0.5 0.05*4', '0.05*7 0.5 0.9*10 0.6 0.5 0.05*4', '0.05*7 0.5 0.9*10 0.05*6'],
    fans: ['off*6 on*14 off*4', 'off*6 on*14 off*4', 'off*6 on*12 off*6'],
    cooling: ['off*6 24*14 off*4', 'off*6 24*14 off*4', 'off*6 24*12 off*6'],
    heating: ['18*6 20 22*13 18*4', '18*6 20 22*13 18*4', '18*8 20 22*9 18*6'],
    hotWater: [
      '0.05*7 0.1 0.2 0.3 0.4 0.8*4 0.6 0.4 0.3 0.2*2 0.05*4',
      '0.05*7 0.1 0.2 0.3 0.5 0.9*4 0.7 0.5 0.3 0.2*2 0.05*4',
      '0.05*7 0.1 0.2 0.3 0.5 0.9*5 0.5 0.3 0.05*6',
    ],
  },
  F: {
    occupants: ['0.63*6 0.49 0.28*2 0.14*6 0.21 0.35*3 0.49*2 0.56 0.63*2'],
    lighting: ['0.14*2 0.07*3 0.14 0.28 0.35 0.28*2 0.21 0.14*7 0.42 0.56 0.63 0.56 0.42 0.21'],
    equipment: ['0.14*2 0.07*3 0.14 0.28 0.35 0.28*2 0.21 0.14*7 0.42 0.56 0.63 0.56 0.42 0.21'],
    fans: ['on*24'],
    cooling: ['24*24'],
    heating: ['18*6 20 22*17'],
    hotWater: ['0.21 0.14 0.07*2 0.14 0.28 0.42 0.63 0.49 0.35*2 0.28 0.35 0.28 0.21*4 0.35 0.49*4 0.35'],
  },
  J: {
    occupants: ['0.9*6 0.7 0.6*2 0.7*2 0.6*2 0.7*3 0.6*3 0.7*2 0.8 0.9*2'],
    lighting: ['0.1*4 0.3 0.5 0.7*4 0.6 0.5*6 0.6 0.7*4 0.3 0.1'],
    equipment: ['0.1*4 0.2 0.3 0.4 0.6*2 0.5*2 0.4*2 0.5*2 0.4*2 0.5 0.6 0.7*2 0.5 0.3 0.1'],
    fans: ['on*24'],
    cooling: ['24*24'],
    heating: ['22*24'],
    hotWater: [
      '0.1*4 0.2 0.4 0.6*14 0.3 0.1*3',
      '0.3 0.2 0.1*2 0.2 0.4 0.5 0.8 0.6 0.5*5 0.4 0.3*3 0.5 0.7*4 0.5',
      '0.3 0.2 0.1*2 0.2 0.4*2 0.6 0.9 0.7 0.5*3 0.4 0.3*4 0.4 0.6*4 0.5',
    ],
  },
  K: {
    occupants: ['0*4 0.1 0.5 0.9 0.6 0.2*7 0.7 0.9 0.6 0.2 0.1*3 0*2'],
    lighting: ['0.9*24'],
    equipment: ['0*24'],
    fans: ['off*5 on*4 off*6 on*3 off*6'],
    cooling: ['off*24'],
    heating: ['5*24'],
    hotWater: ['0*24'],
  },
};

export const SCHEDULES: readonly FullSchedule[] = [
  ...EARLIER.filter(({ id }) => !(id in WRITTEN)),
  ...Object.entries(WRITTEN).map(([id, written]) => scheduleOf(id, written)),
];
