import fc from 'fast-check';
import { grantsWith, type Role } from '../access';
import { decideGrant, decideRoleRevocation, rolesOf } from './members';
import { evolveOrganization, type Organization } from './organization';

const organization = (kind: string, ...members: [string, Role][]) =>
  ({ kind, name: 'A', version: 1, members: members.map(([personId, role]) => ({ personId, role })) }) as Organization;

it.each<[string, string, Role, string]>([
  ['firm', 'new', 'designer', 'granted'],
  ['firm', 'new', 'official', 'role-out-of-place'],
  ['jurisdiction', 'new', 'designer', 'role-out-of-place'],
  ['server', 'new', 'auditor', 'role-out-of-place'],
  ['firm', 'clerk', 'designer', 'granted'],
  ['jurisdiction', 'clerk', 'auditor', 'self-grant'],
])('in a %s, when its administrator gives %s the role %s: %s', (kind, personId, role, outcome) => {
  const decision = decideGrant(organization(kind, ['clerk', 'administrator']), { personId, role }, 'clerk');
  expect(decision.ok ? 'granted' : decision.refusal.code).toBe(outcome);
});

it('keeps the server’s administrator from joining a firm unasked', () => {
  expect(decideGrant(organization('firm'), { personId: 'root', role: 'designer' }, 'root').ok).toBe(false);
});

it('never leaves a jurisdiction without an administrator, or with one who decides', () => {
  const people = ['a', 'b', 'c'];
  const step = fc.tuple(
    fc.constantFrom(decideGrant, decideRoleRevocation),
    fc.record({ personId: fc.constantFrom(...people), role: fc.constantFrom<Role>('official', 'administrator') }),
  );
  const holds = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
    let town = organization('jurisdiction', ['a', 'administrator']);
    for (const [decide, member] of steps) {
      const decision = decide(town, member);
      if (decision.ok) {
        town = decision.events.reduce(evolveOrganization, town);
        expect(rolesOf(town, member.personId).includes(member.role)).toBe(decide === decideGrant);
      }
      expect(town.members.some(({ role }) => role === 'administrator')).toBe(true);
      expect(people.filter((id) => rolesOf(town, id).length > 1)).toEqual([]);
    }
  });
  fc.assert(holds, { seed: 1 });
});

it('gives a token what both its scopes and its owner’s roles allow', () => {
  const grants = [{ role: 'official', organizationId: 'town' }] as const;
  const token = { id: 'p', grants, scopes: ['submission:read', 'people:manage'] } as const;
  const permissions = ['submission:read', 'submission:decide', 'people:manage'] as const;
  expect(permissions.map((permission) => grantsWith(token, permission))).toEqual([grants, [], []]);
});
