import type { InboxOptions } from '../api/inbox.js';
import { badOption, checkKnownNames, checkLimit, checkSeconds, isObject } from '../core.js';
import { Keyring } from './keyring.js';

const DAY = 86_400;
// Short enough that work resumes within half a minute of a crash.
const DEFAULT_LEASE_SECONDS = 15;
const DEFAULT_PAYLOAD_RETENTION_SECONDS = 3 * DAY;
const DEFAULT_RETENTION_SECONDS = 30 * DAY;
const DEFAULT_TIMEOUT_SECONDS = 5;
const DEFAULT_QUARANTINE_SECONDS = 7 * DAY;
const DEFAULT_QUARANTINE_BYTES = 100_000_000;

export const INBOX_OPTION_NAMES: readonly (keyof InboxOptions)[] = [
  'lease',
  'payloadRetention',
  'retention',
  'unhandledRetention',
  'deadRetention',
  'encryptionKey',
  'timeout',
  'quarantine',
  'create',
];

export interface QuarantineSettings {
  readonly retentionMs: number;
  readonly maxBytes: number;
}

export interface InboxSettings {
  readonly leaseMs: number;
  readonly payloadRetentionMs: number;
  readonly retentionMs: number;
  readonly unhandledRetentionMs?: number | undefined;
  readonly deadRetentionMs?: number | undefined;
  /** Undefined if the inbox stores in clear. */
  readonly keyring?: Keyring | undefined;
  readonly timeoutMs: number;
  /** Undefined if routes keep no refused request. */
  readonly quarantine?: QuarantineSettings | undefined;
  readonly create: boolean;
}

/** Checks an inbox's options and fills in their defaults. */
export function inboxSettings(options: InboxOptions): InboxSettings {
  const milliseconds = (name: keyof InboxOptions, fallback: number, most: number): number =>
    Math.round(checkSeconds(name, options[name] ?? fallback, most) * 1000);
  const ifSet = (name: keyof InboxOptions): number | undefined =>
    options[name] === undefined ? undefined : milliseconds(name, 0, 3650 * DAY);
  const { create = true } = options;
  if (typeof create !== 'boolean') throw badOption('create', 'must be true or false');
  const retentionMs = milliseconds('retention', DEFAULT_RETENTION_SECONDS, 3650 * DAY);
  return {
    leaseMs: milliseconds('lease', DEFAULT_LEASE_SECONDS, DAY),
    payloadRetentionMs: milliseconds('payloadRetention', DEFAULT_PAYLOAD_RETENTION_SECONDS, 3650 * DAY),
    retentionMs,
    unhandledRetentionMs: ifSet('unhandledRetention'),
    deadRetentionMs: ifSet('deadRetention'),
    // An environment variable that is not set must not turn encryption off.
    keyring: 'encryptionKey' in options ? keyringOf(options.encryptionKey) : undefined,
    timeoutMs: milliseconds('timeout', DEFAULT_TIMEOUT_SECONDS, 3600),
    quarantine: quarantineSettings(options.quarantine, retentionMs / 1000),
    create,
  };
}

function keyringOf(given: unknown): Keyring {
  const keys = Array.isArray(given) ? Array.from(given) : [given];
  if (keys.length === 0) throw badOption('encryptionKey', 'must have at least one key');
  return new Keyring(keys);
}

function quarantineSettings(
  given: InboxOptions['quarantine'],
  eventRetention: number,
): QuarantineSettings | undefined {
  if (given === undefined || given === false) return undefined;
  if (given !== true && !isObject(given))
    throw badOption('quarantine', 'must be true, false or { retention, maxBytes }');
  const options = given === true ? {} : given;
  checkKnownNames('quarantine', options, ['retention', 'maxBytes']);
  const {
    retention = Math.min(DEFAULT_QUARANTINE_SECONDS, eventRetention),
    maxBytes = DEFAULT_QUARANTINE_BYTES,
  } = options;
  const seconds = checkSeconds('quarantine.retention', retention, 3650 * DAY);
  if (seconds > eventRetention) {
    throw badOption(
      'quarantine.retention',
      `must not be longer than the inbox's "retention", or an event that its sender retried could be forgotten, and run again`,
    );
  }
  return { retentionMs: Math.round(seconds * 1000), maxBytes: checkLimit(maxBytes, 'quarantine.maxBytes') };
}
