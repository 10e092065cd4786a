export { JobQueue, type JobHandler, type JobLog } from './job-queue';
