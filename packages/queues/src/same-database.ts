import { randomInt } from 'node:crypto';
import type { WorkContext } from '@sealhook/core';

/** What pg-boss sends its SQL through. */
export interface Database {
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/**
 * Whether `other` is connected to the database that `tx` is in. Names and addresses cannot tell, because of poolers and
 * restored copies. An advisory lock can, since it is in the way only within its own database.
 */
export async function isSameDatabase(tx: WorkContext['tx'], other: Database): Promise<boolean> {
  const lock = `${randomInt(2 ** 31)}, ${randomInt(2 ** 31)}`;
  await tx.query(`SELECT pg_advisory_xact_lock(${lock})`);
  const { rows } = await other.executeSql(`SELECT 1 WHERE NOT pg_try_advisory_xact_lock(${lock})`);
  return rows.length > 0;
}
