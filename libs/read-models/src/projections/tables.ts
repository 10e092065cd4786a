/** With each one's key, in the order in which they are locked. */
export const READ_MODEL_TABLES: Readonly<Record<string, string>> = {
  submissions: 'id',
  designs: 'submission_id',
  history: 'submission_id, version',
  organizations: 'id',
  grants: 'person_id, organization_id, role',
  decisions: 'submission_id, number',
  queue: 'submission_id, organization_id',
  queue_counts: 'organization_id, assignee, status',
};
