export { JobQueue, type JobHandler } from './job-queue';
