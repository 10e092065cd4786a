import { ALL_PERMISSIONS, rolesWith } from '@lintel/review';
import { SCOPE_ROLES } from './scopes';

it('offers every permission of the server, to the same roles', () => {
  const server = ALL_PERMISSIONS.map((scope) => [scope, rolesWith(scope).map((role) => role.toUpperCase())]);
  expect(SCOPE_ROLES).toEqual(Object.fromEntries(server));
});
