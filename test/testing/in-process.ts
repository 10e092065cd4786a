import { Records } from '@lintel/read-models';
import type { Role } from '@lintel/review';
import { Accounts } from '../../apps/api/src/access/accounts';
import { Directory } from '../../apps/api/src/access/directory';
import { startApi } from '../../apps/api/src/api';
import { startEngine } from '../../apps/engine/src/engine';
import { Api } from './api';
import { cleanups, emptyDatabase } from './processes';

/**
 * The API inside the test's own process, with two towns and two firms, for what the demo cannot set up.
 * Its engine is started apart, with any calculator.
 */
export async function startInProcess() {
  const databaseUrl = await emptyDatabase();
  const { app, url, stop } = await startApi({ databaseUrl, port: 0 });
  cleanups.push(stop);
  const directory = app.get(Directory);
  const settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: true };
  for (const name of ['north', 'south']) await directory.register(name, { kind: 'jurisdiction', name, settings });
  for (const name of ['alder', 'birch']) await directory.register(name, { kind: 'firm', name });

  /** A person with grants such as `official@north`. */
  async function person(id: string, ...grants: string[]) {
    await app.get(Accounts).add({ id, name: id, token: `secret-${id}`, demo: false });
    for (const [role, organizationId] of grants.map((grant) => grant.split('@'))) {
      await directory.grant(id, { role: role as Role, organizationId });
    }
    return new Api(url).as(`secret-${id}`);
  }

  let engine: { stop(): Promise<void> } | undefined;
  async function useEngine(calculatorSource?: string) {
    await engine?.stop();
    engine = calculatorSource === undefined ? undefined : await startEngine({ databaseUrl, calculatorSource });
  }
  cleanups.push(() => useEngine());

  return {
    url,
    databaseUrl,
    records: app.get(Records),
    person,
    useEngine,
    designer: await person('designer', 'designer@alder'),
    official: await person('official', 'official@north'),
    auditor: await person('auditor', 'auditor@north'),
    administrator: await person('administrator', 'administrator@north'),
  };
}

export type InProcess = Awaited<ReturnType<typeof startInProcess>>;
