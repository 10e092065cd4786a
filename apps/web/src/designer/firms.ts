import { useSession } from '../shared/session';

/** The firms that the person designs for, as the options of a select. */
export function useFirms(): { value: string; label: string }[] {
  return (useSession().me?.grants ?? [])
    .filter(({ role }) => role === 'DESIGNER')
    .map(({ organizationId, organizationName }) => ({ value: organizationId, label: organizationName }));
}
