export type Role = 'designer' | 'official' | 'auditor' | 'administrator';

/** Who caused an event, and in what capacity. */
export interface Actor {
  readonly id: string;
  readonly role: Role | 'system';
}

export type OrganizationKind = 'firm' | 'jurisdiction' | 'server';

/** The id of the one organization that stands for the server. Its administrators make the others. */
export const SERVER = 'server';

/** A role holds within one organization. */
export interface Grant {
  readonly role: Role;
  readonly organizationId: string;
}

/** A signed-in person. */
export interface Principal {
  readonly id: string;
  readonly grants: readonly Grant[];
  /** Set when they act through an API token, which carries no permission but these. */
  readonly scopes?: readonly Permission[];
}

export const ROLES_OF: Readonly<Record<OrganizationKind, readonly Role[]>> = {
  firm: ['designer', 'administrator'],
  jurisdiction: ['official', 'auditor', 'administrator'],
  server: ['administrator'],
};

const PERMISSIONS = {
  'directory:read': ['designer', 'official', 'auditor', 'administrator'],
  'submission:read': ['designer', 'official', 'auditor'],
  'submission:write': ['designer'],
  'submission:comment': ['designer', 'official'],
  'submission:review': ['official'],
  'submission:decide': ['official'],
  'run:retry': ['designer', 'official'],
  'decision:replay': ['auditor'],
  'audit:read': ['auditor'],
  'jurisdiction:manage': ['administrator'],
  'people:manage': ['administrator'],
  'upload:erase': ['administrator'],
  'webhook:manage': ['administrator'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export const ALL_PERMISSIONS = Object.keys(PERMISSIONS) as readonly Permission[];

export function rolesWith(permission: Permission): readonly Role[] {
  return PERMISSIONS[permission];
}

/** The grants that carry a permission, wherever they hold. */
export function grantsWith(principal: Principal, permission: Permission): readonly Grant[] {
  if (principal.scopes && !principal.scopes.includes(permission)) return [];
  return principal.grants.filter(({ role }) => rolesWith(permission).includes(role));
}

/** The capacity in which a person may act for one of these organizations, if any. */
export function actorIn(
  principal: Principal,
  permission: Permission,
  organizationIds: readonly string[],
): Actor | undefined {
  const grant = grantsWith(principal, permission).find(({ organizationId }) =>
    organizationIds.includes(organizationId),
  );
  return grant && { id: principal.id, role: grant.role };
}

/** A submission is its firm's alone until it is first submitted. From then on its jurisdiction has it too. */
export function custodiansOf(submission: {
  readonly firmId: string;
  readonly jurisdictionId: string;
  readonly filing?: unknown;
}): readonly string[] {
  return submission.filing ? [submission.firmId, submission.jurisdictionId] : [submission.firmId];
}
