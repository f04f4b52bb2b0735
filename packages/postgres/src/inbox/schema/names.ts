import { type Dialect, hasKeyAmong, type InboxSettings, sha256 } from '@sealhook/core/inbox';
import { quoteName } from '../../sql.js';

export const DEFAULT_TABLE = 'sealhook_inbox';

/** The table's name with a suffix, quoted, and in the same schema. */
export function besideTable(quoted: string, suffix: string): string {
  return `${quoted.slice(0, -1)}_${suffix}"`;
}

export function dialectOf(events: string, settings?: InboxSettings, migration = 2): Dialect {
  const { leaseMs = 0, keyring } = settings ?? {};
  const countOf = (where: string): string =>
    `SELECT provider, state, count(*) AS events FROM ${events} WHERE ${where} GROUP BY provider, state`;
  return {
    events,
    table: (name) => besideTable(events, name),
    hint: () => '',
    payload: 'event.payload',
    payloadSize: 'octet_length(event.payload)',
    payloadHas: "position(convert_to(?, 'UTF8') IN event.payload) > 0",
    newPayload: "convert_to(?, 'UTF8')",
    hasKey: hasKeyAmong(keyring),
    forUpdate: 'FOR UPDATE',
    attemptStart: 'event.attempted_at',
    leaseEnd: `(event.started_at + ${migration >= 2 ? `COALESCE(event.lease_ms, ${leaseMs})` : leaseMs})`,
    counts: `(SELECT state, count(*) AS events FROM ${events} GROUP BY state)`,
    openCounts: `(${countOf("state IN ('pending', 'running')")} UNION ALL ${countOf("state = 'dead' OR state = 'unhandled'")})`,
  };
}

/** What an inbox is called outside its tables: in NOTIFY, in advisory locks and in earlier releases' queues. */
export interface Names {
  /** The table, quoted and with its schema, so that no `search_path` can change what it means. */
  readonly events: string;
  readonly bare: string;
  /**
   * Every way to spell the table. The first is the inbox's own name, which is the same however `table` was given,
   * and differs between schemas. A worker of format 1 goes by the spelling that it was given.
   */
  readonly spellings: readonly [own: string, ...others: string[]];
  readonly channels: readonly string[];
}

export function namesOf(table: string, schema: string): Names {
  const { bare } = quoteName(table);
  // pg-boss takes few characters in a queue's name.
  const qualified = `${/^\w+$/.test(schema) ? schema : sha256([schema], 'hex').slice(0, 16)}.${bare}`;
  const spellings: Names['spellings'] = schema === 'public' ? [bare, qualified] : [qualified, bare];
  return {
    events: `"${schema.replaceAll('"', '""')}"."${bare}"`,
    bare,
    spellings,
    channels: spellings.map((spelling) => `sealhook_${sha256([spelling], 'hex').slice(0, 16)}`),
  };
}
