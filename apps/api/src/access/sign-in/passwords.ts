import type { Problem } from '@lintel/design';
import { inTransaction, type Transaction } from '@lintel/event-store';
import type { Records } from '@lintel/read-models';
import { hash, verify } from '@node-rs/argon2';
import { newSecret } from '../secret';

const LENGTH = { min: 12, max: 256 };
/** Argon2id, which is the library's default, with 19 MiB and two passes. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

let decoy: Promise<string> | undefined;

export function passwordProblems(password: string): Problem[] {
  const characters = [...password.normalize('NFKC')];
  const fits = characters.length >= LENGTH.min && characters.length <= LENGTH.max && new Set(characters).size > 4;
  return fits ? [] : [{ code: 'password-unfit', figures: LENGTH, path: ['password'] }];
}

/** Normalized, because keyboards differ in how they encode an accent. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), COST);
}

/** Does the same work when there is no account, so that the time taken tells nothing. */
export async function isPassword(password: string, stored: string | null | undefined): Promise<boolean> {
  const fallback = await (decoy ??= hashPassword(newSecret()));
  return verify(stored ?? fallback, password.normalize('NFKC'));
}

/** Ends all that the old password could have given anyone: sessions, API tokens and reset links. */
export async function replacePassword(records: Records, personId: string, password: string): Promise<void> {
  const hashed = await hashPassword(password);
  await inTransaction(records.database.pool, (transaction) => replaceCredentials(transaction, personId, hashed));
}

export async function replaceCredentials(
  transaction: Transaction,
  personId: string,
  passwordHash: string | null,
): Promise<void> {
  await transaction.query('UPDATE people SET password_hash = $2 WHERE id = $1 AND NOT erased', [
    personId,
    passwordHash,
  ]);
  await transaction.query('DELETE FROM api_tokens WHERE person_id = $1', [personId]);
  await transaction.query('DELETE FROM password_resets WHERE person_id = $1', [personId]);
}
