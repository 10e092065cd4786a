import { randomUUID } from 'node:crypto';
import { sha256 } from '@lintel/event-store';
import { ORGANIZATIONS, type Records } from '@lintel/read-models';
import { decideGrant, decideRegistration, type Registration, type Role } from '@lintel/review';

// Everyone and everything here is fictitious. Each person's token is their id.

export const CITY = 'city';
export const TOWNS = 10;
export const FIRMS = 100;
export const OFFICIALS = 20;

/** A whole number below `bound`, from a sequence that is the same in every run. */
export type Draw = (bound: number) => number;

export function drawing(seed: number): Draw {
  let state = seed;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

export function pick<Item>(draw: Draw, items: readonly Item[]): Item {
  return items[draw(items.length)]!;
}

const NAMES = ['wood', 'dale', 'ton'].flatMap((ending) =>
  [...'lnrsmt'].flatMap((middle) =>
    [...'aeiou'].flatMap((vowel) => [...'BCDFGKLMPRST'].map((first) => first + vowel + middle + ending)),
  ),
);

/** One of 1,080. */
export const streetName = (draw: Draw): string => pick(draw, NAMES);
export const firmName = (firm: number): string => `${NAMES[firm * 7]}s Design`;
export const address = (draw: Draw): string =>
  `${1 + draw(9000)} ${streetName(draw)} ${pick(draw, ['Street', 'Road', 'Avenue'])}`;

/** A city, ten towns, a hundred firms, and the people whom the benchmarks act as. */
export async function populate(records: Records): Promise<void> {
  const settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: true };
  for (const id of [CITY, ...Array.from({ length: TOWNS }, (_, i) => `town-${i}`)]) {
    await register(records, id, { kind: 'jurisdiction', name: id, settings });
  }
  for (let i = 0; i < FIRMS; i++) await register(records, `firm-${i}`, { kind: 'firm', name: firmName(i) });
  for (let i = 0; i < OFFICIALS; i++) await enrol(records, `official-${i}`, 'official', CITY);
  await enrol(records, 'designer', 'designer', 'firm-0');
  await enrol(records, 'administrator', 'administrator', CITY);
}

function byOperator(): { commandId: string; content: string; authorize: () => { id: string; role: 'system' } } {
  return { commandId: randomUUID(), content: 'bench', authorize: () => ({ id: 'operator', role: 'system' }) };
}

async function register(records: Records, id: string, registration: Registration): Promise<void> {
  const result = await records.execute(ORGANIZATIONS, id, {
    ...byOperator(),
    decide: ({ state }) => decideRegistration(state, registration),
  });
  if (!result.ok) throw new Error(`${id}: ${result.refusal.code}`);
}

async function enrol(records: Records, personId: string, role: Role, organizationId: string): Promise<void> {
  const { pool } = records.database;
  await pool.query("INSERT INTO people (id, name, language) VALUES ($1, $1, 'en')", [personId]);
  await pool.query('INSERT INTO api_tokens (hash, person_id, demo) VALUES ($1, $2, false)', [
    sha256(personId),
    personId,
  ]);
  const result = await records.execute(ORGANIZATIONS, organizationId, {
    ...byOperator(),
    decide: ({ state }) => decideGrant(state!, { personId, role }, 'operator'),
  });
  if (!result.ok) throw new Error(`${personId}: ${result.refusal.code}`);
}
