import type { InboxDetails } from '../api/records.js';
import type { FullDriver } from '../storage/driver.js';
import { decryptErrors, decryptPayload } from '../storage/encrypted-rows.js';
import { readHistory } from '../storage/history.js';
import { payloadToShow, readEnvelope } from '../storage/payloads.js';
import { type Integer, LONGEST_POSTPONEMENT_MS, type Row, toRecord } from '../storage/rows.js';
import { hasId } from './filters.js';
import { recordColumns } from './scan.js';

type DetailedRow = Row & { readonly due_at: Integer | null };

export async function getDetails(driver: FullDriver, id: string): Promise<InboxDetails | undefined> {
  const [where, ...values] = hasId(id);
  const added = (await driver.isUpgraded()) ? ', {attemptStart} AS attempted_at, postponed_at' : '';
  const [stored] = await driver.read<DetailedRow>(
    `SELECT ${await recordColumns(driver)}, {payload} AS payload, history, started_at, due_at, lock_key${added}
      FROM {events} AS event WHERE ${where}`,
    values,
  );
  if (stored === undefined) return undefined;
  const row = decryptErrors(driver.keyring, stored);
  const payload = decryptPayload(driver.keyring, row);
  const envelope = readEnvelope(payload);
  const isPending = row.state === 'pending';
  return {
    ...toRecord(row),
    payload: envelope && payloadToShow(envelope),
    ...(payload === undefined && { isUndecryptable: true }),
    history: readHistory(row),
    unsigned: envelope?.unsigned ?? {},
    dueAt: isPending && row.due_at !== null ? new Date(Number(row.due_at)) : undefined,
    waitsFor: isPending ? reasonToWait(row) : undefined,
  };
}

function reasonToWait({ due_at, postponed_at }: DetailedRow): InboxDetails['waitsFor'] {
  const now = Date.now();
  if (due_at === null) return 'key';
  if (Number(due_at) <= now) return 'worker';
  return postponed_at && now < Number(postponed_at) + LONGEST_POSTPONEMENT_MS ? 'later' : 'retry';
}
