export { correlate, type Correlation } from './correlation';
export { Health } from './health';
export { CannotListen, listen } from './listen';
export { log } from './log';
export { JOB_SECONDS, REQUEST_SECONDS } from './metrics';
export { NEST_LOG } from './nest-log';
export { ObservedRecords } from './observed-records';
export { failToRun, operate } from './operate';
export { BadSettings, Settings, type Environment } from './settings';
