export {
  DesignRow,
  ENTITIES,
  GrantRow,
  HistoryRow,
  OrganizationRow,
  SubmissionRow,
  type HistoryEntry,
} from './entities';
export { searchDecisions } from './decisions/search-decisions';
export { historyEntry } from './projections/submissions';
export { project, READ_MODELS, startProjections } from './projections/read-models';
export { rebuildReadModels, RebuildRefused, type RebuildProgress } from './projections/rebuild';
export { READ_MODEL_TABLES } from './projections/tables';
export { countQueue, locationsInQueue, readQueue, type QueueOrder, type QueueQuery } from './queue/read-queue';
export { queueRow } from './queue/queue-row';
export { Records, type Executed, type Execution, type Loaded } from './records/records';
export { ORGANIZATIONS, SUBMISSIONS, type StreamKind } from './records/streams';
