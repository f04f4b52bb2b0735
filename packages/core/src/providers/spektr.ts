import type { UnlistedType, WebhookEvent } from '../contract/delivery.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { epochAt, subjectOf, textAt } from './shared/ordering.js';

type UpperCaseType =
  | 'PROCESS_RUN_START'
  | 'PROCESS_RUN_END'
  | 'LOOP_RUN_START'
  | 'SERVICE_RUN'
  | 'ALERT_ESCALATED'
  | 'ALERT_RESOLVED'
  | 'CUSTOMER_TAG_ADDED'
  | 'CUSTOMER_TAG_REMOVED'
  | 'CUSTOMER_STATUS_CHANGED'
  | 'CUSTOMER_RECORD_CHANGED'
  | 'CUSTOMER_DUPLICATE_DETECTION'
  | 'OWNERSHIP_AI_CREATED'
  | 'OWNERSHIP_AI_ADDED_OWNER'
  | 'CLIENT_RECORD_SYNC'
  | 'STEP_INIT'
  | 'STEP_SUBMIT'
  | 'CUSTOMER_STATUS_CHANGE'
  | 'CUSTOMER_RECORD_UPDATE';

/** Spektr lists its types in upper case, and its examples have them in lower case. A type is passed on as sent. */
export type SpektrEventType = UpperCaseType | Lowercase<UpperCaseType>;

/**
 * Spektr documents two envelopes, and which of them is sent is unconfirmed. One has `eventType`, `timestamp`
 * and `workspaceId`; the other has `type` and `createdAt` instead. `event.type` is right for both.
 */
export interface SpektrPayload {
  readonly id: string;
  /** Absent from the envelope that has `type`. */
  readonly workspaceId?: string;
  /** Absent from the envelope that has `type`, so read `event.type`. */
  readonly eventType?: string;
  /** Unix seconds. Absent from the envelope that has `createdAt`. */
  readonly timestamp?: number;
  readonly type?: string;
  /** Unix milliseconds. */
  readonly createdAt?: number;
  readonly delivered?: boolean | null;
  /** The value that you passed to an onboarding process. */
  readonly reference?: string | null;
  /** The customer's id. */
  readonly spektrId: string;
  readonly data: Readonly<Record<string, unknown>>;
}

type EventOfType<Type> = Type extends unknown
  ? WebhookEvent<Type, Omit<SpektrPayload, 'eventType'> & { readonly eventType?: Type }>
  : never;

export type SpektrEvent = EventOfType<SpektrEventType | UnlistedType>;

export const spektr: Provider<SpektrEvent> = builtInProvider({
  name: 'spektr',
  signature: { header: 'x-signature', encoding: 'lowercase-hex' },
  algorithm: { header: 'x-signature-alg', allow: { sha256: 'hmac-sha256' } },
  timestamp: { header: 'x-signature-timestamp' },
  keyId: { header: 'x-signature-key-id' },
  signed: 'alg={algorithm}&ts={timestamp}&b64={body:base64url}',
  // Spektr's page on signing shows eventType, and its payload reference shows type.
  events: { batch: 'results', id: 'id', type: ['eventType', 'type'], anyCase: true },
  subject: ({ type, payload }) => subjectOf(textAt(payload, 'spektrId'), type?.toLowerCase()),
  // A status replaces the one before it. Other events tell of one tag, alert, field or run among several.
  version: ({ type = '', payload }) =>
    /^customer_status_changed?$/i.test(type)
      ? (epochAt(payload, 'timestamp', 1000) ?? epochAt(payload, 'createdAt'))
      : undefined,
  hints: {
    missing_header: "Turn on HMAC authentication in Spektr's export settings, under Settings, Developer.",
  },
});

export function facts(): ProviderFacts {
  // What `data` holds here is only an illustration.
  const data: Record<Lowercase<SpektrEventType>, Record<string, unknown>> = {
    process_run_start: { processName: 'Company onboarding' },
    process_run_end: { processName: 'Company onboarding', status: 'completed' },
    loop_run_start: { processName: 'Yearly review' },
    service_run: { service: 'sanctions_screening', matches: 0 },
    alert_escalated: { alert: 'Possible sanctions match', status: 'escalated' },
    alert_resolved: { alert: 'Possible sanctions match', status: 'resolved' },
    customer_tag_added: { tag: 'high-volume' },
    customer_tag_removed: { tag: 'high-volume' },
    customer_status_changed: { previousStatus: 'pending', status: 'approved' },
    customer_record_changed: { field: 'country', value: 'SE' },
    customer_duplicate_detection: { matchedOn: 'company_number' },
    ownership_ai_created: { owners: 2 },
    ownership_ai_added_owner: { owner: 'Example Holding AB', share: 40 },
    client_record_sync: { records: 1 },
    step_init: { step: 'Company details' },
    step_submit: { step: 'Company details' },
    customer_status_change: { status: 'approved' },
    customer_record_update: { field: 'country', value: 'SE' },
  };
  return {
    title: 'Spektr',
    proof: 'body',
    secret: 'The HMAC secret in the export settings, under Settings, Developer.',
    retries: '3 times, or every 5 s; its pages differ',
    notes: ['[Spektr](../guides/spektr.md) has the whole path, with its batches and its two envelopes.'],
    ordering: {
      subject: '`spektrId` and the type in lower case',
      version: "`timestamp` or `createdAt` for a change of a customer's status, and otherwise none",
    },
    types: Object.keys(data),
    typesAreComplete: true,
    sample(type, { id, unixTime }) {
      const result: SpektrPayload = {
        id: id(),
        workspaceId: id(),
        eventType: type,
        timestamp: unixTime(),
        spektrId: id(),
        data: data[type.toLowerCase() as Lowercase<SpektrEventType>],
      };
      return { body: { results: [result] } };
    },
  };
}
