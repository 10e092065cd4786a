import { actorIn, ROLES_OF, SERVER, type Actor, type Principal, type Role } from '../access';
import { record, refuse, type Decision } from '../decision';
import type { Member, OrganizationEvent } from './events';
import type { Organization } from './organization';
import { refuseAccount } from './refusals';

/** Whoever sets the requirements and picks the officials does not also decide. */
const EXCLUDES: Partial<Record<Role, Role>> = { administrator: 'official', official: 'administrator' };

/** An organization's people are managed by its own administrators and by the server's. */
export function managerOf(principal: Principal, organizationId: string): Actor | undefined {
  return actorIn(principal, 'people:manage', [organizationId, SERVER]);
}

export function decideGrant(
  organization: Organization,
  { personId, role }: Member,
  grantedBy?: string,
): Decision<OrganizationEvent> {
  if (!ROLES_OF[organization.kind].includes(role)) return refuse('role-out-of-place', { role });
  const held = rolesOf(organization, personId);
  if (held.includes(role)) return record();
  // A firm may be one person, who both runs it and designs.
  const ownFirm = organization.kind === 'firm' && held.includes('administrator');
  if (personId === grantedBy && !ownFirm) return refuseAccount('self-grant');
  if (held.some((other) => other === EXCLUDES[role])) return refuseAccount('roles-conflict');
  return record({ type: 'RoleGranted', data: { personId, role } });
}

export function decideRoleRevocation(
  organization: Organization,
  { personId, role }: Member,
): Decision<OrganizationEvent> {
  if (!rolesOf(organization, personId).includes(role)) return record();
  const others = organization.members.filter((member) => member.role === role && member.personId !== personId);
  if (role === 'administrator' && others.length === 0)
    return refuseAccount('last-administrator', { name: organization.name });
  return record({ type: 'RoleRevoked', data: { personId, role } });
}

export function rolesOf({ members }: Organization, personId: string): Role[] {
  return members.filter((member) => member.personId === personId).map(({ role }) => role);
}
