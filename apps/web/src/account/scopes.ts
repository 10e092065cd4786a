/** The roles that can put each scope to use, so that nobody is offered the others. */
export const SCOPE_ROLES = {
  'directory:read': ['DESIGNER', 'OFFICIAL', 'AUDITOR', 'ADMINISTRATOR'],
  'submission:read': ['DESIGNER', 'OFFICIAL', 'AUDITOR'],
  'submission:write': ['DESIGNER'],
  'submission:comment': ['DESIGNER', 'OFFICIAL'],
  'submission:review': ['OFFICIAL'],
  'submission:decide': ['OFFICIAL'],
  'run:retry': ['DESIGNER', 'OFFICIAL'],
  'decision:replay': ['AUDITOR'],
  'audit:read': ['AUDITOR'],
  'jurisdiction:manage': ['ADMINISTRATOR'],
  'people:manage': ['ADMINISTRATOR'],
  'upload:erase': ['ADMINISTRATOR'],
  'webhook:manage': ['ADMINISTRATOR'],
} as const;

export type Scope = keyof typeof SCOPE_ROLES;
