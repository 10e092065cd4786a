export {
  DesignRow,
  ENTITIES,
  GrantRow,
  HistoryRow,
  OrganizationRow,
  SubmissionRow,
  type HistoryEntry,
} from './entities';
export { READ_MODELS, resetReadModels, startProjections } from './projections/read-models';
export { countQueue, locationsInQueue, readQueue, type QueueOrder, type QueueQuery } from './queue/read-queue';
export { Records, type Executed, type Execution, type Loaded } from './records/records';
export { ORGANIZATIONS, SUBMISSIONS, type StreamKind } from './records/streams';
