import { Records } from '@lintel/read-models';
import type { Role } from '@lintel/review';
import { Accounts } from '../../apps/api/src/access/accounts';
import { Directory } from '../../apps/api/src/access/directory';
import { startApi } from '../../apps/api/src/api';
import { Settings } from '../../apps/api/src/settings';
import { Api } from './api';
import { cleanups, emptyDatabase, launch } from './processes';

/** Two API processes with these settings, on one database: one inside the test and one built. */
export async function startTwoServers(environment: Record<string, string> = {}) {
  const databaseUrl = await emptyDatabase();
  const { app, url, stop } = await startApi({ databaseUrl, port: 0, settings: new Settings(environment) });
  cleanups.push(stop);
  const other = launch(['apps/api/src/main.js'], { ...environment, DATABASE_URL: databaseUrl, PORT: '0' });
  const directory = app.get(Directory);
  const settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: true };
  for (const name of ['north', 'south']) await directory.register(name, { kind: 'jurisdiction', name, settings });
  for (const name of ['alder', 'birch']) await directory.register(name, { kind: 'firm', name });

  /** Their token is their id. `grant` is such as `official@north`. */
  async function person(id: string, grant: string, language: 'en' | 'fr' = 'en') {
    await app.get(Accounts).add({ id, name: id, token: id, demo: false, email: `${id}@example.ca`, language });
    const [role, organizationId] = grant.split('@');
    await directory.grant(id, { role: role as Role, organizationId });
    return new Api(url).as(id);
  }
  const otherUrl = await other.printed(/http:\S+(?=\/graphql)/);
  return { app, url, other, otherUrl, databaseUrl, person, pool: app.get(Records).database.pool };
}

export type TwoServers = Awaited<ReturnType<typeof startTwoServers>>;
