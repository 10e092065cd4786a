export type Role = 'designer' | 'official' | 'auditor' | 'administrator';

/** Who caused an event, and in what capacity. */
export interface Actor {
  readonly id: string;
  readonly role: Role | 'system';
}

export type OrganizationKind = 'firm' | 'jurisdiction';

/** A role holds within one firm or one jurisdiction. */
export interface Grant {
  readonly role: Role;
  readonly organizationId: string;
}

/** A signed-in person. */
export interface Principal {
  readonly id: string;
  readonly grants: readonly Grant[];
}

export const ROLES_OF: Readonly<Record<OrganizationKind, readonly Role[]>> = {
  firm: ['designer'],
  jurisdiction: ['official', 'auditor', 'administrator'],
};

const PERMISSIONS = {
  'directory:read': ['designer', 'official', 'auditor', 'administrator'],
  'submission:read': ['designer', 'official', 'auditor'],
  'submission:write': ['designer'],
  'submission:review': ['official'],
  'run:retry': ['designer', 'official'],
  'decision:replay': ['auditor'],
  'jurisdiction:manage': ['administrator'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export function rolesWith(permission: Permission): readonly Role[] {
  return PERMISSIONS[permission];
}

/** The grants that carry a permission, wherever they hold. */
export function grantsWith(principal: Principal, permission: Permission): readonly Grant[] {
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
