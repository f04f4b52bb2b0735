import type { AuditEntry, AuditQuery } from '@sealhook/core';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { type OutputOptions, report, shortened, table, toTheSecond } from '../lib/output.js';

// The two commands that a security review asks about.

const HEADINGS = ['WHEN', 'ACTION', 'ACTOR', 'COUNT', 'WHAT'];

export async function showAudit({ inbox }: OpenInbox, options: AuditQuery & OutputOptions): Promise<void> {
  const { entries, cursor = null } = await inbox.audit({ limit: options.limit, cursor: options.cursor });
  const forJson = entries.map((entry) => ({ ...entry, actor: entry.actor ?? null }));
  report(options, { ok: true, entries: forJson, cursor }, [
    ...(entries.length === 0 ? ['The audit trail is empty.'] : table([HEADINGS, ...entries.map(cellsOf)])),
    ...(cursor === null ? [] : ['', `For older entries, add --cursor ${cursor}`]),
  ]);
}

function cellsOf({ at, action, actor = '-', count, filter }: AuditEntry): string[] {
  const what = Object.entries(filter).map(([name, value]) => `${name}=${shortened(String(value), 60)}`);
  return [toTheSecond(at), action, shortened(actor, 60), String(count), what.join(' ') || '-'];
}

export async function reencryptInbox({ inbox }: OpenInbox, options: OutputOptions): Promise<void> {
  const reencrypted = await inbox.reencrypt();
  report(options, { ok: true, reencrypted }, [
    `Events and kept requests re-encrypted: ${reencrypted}.`,
    reencrypted === 0
      ? 'Everything is under the first key.'
      : 'Run it again until it finds none, before you drop an older key.',
  ]);
}
