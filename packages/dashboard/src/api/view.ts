import type {
  AuditPage,
  ChangePlan,
  EventChange,
  HealthOptions,
  Inbox,
  InboxDetails,
  InboxFilter,
  InboxHealth,
  InboxPage,
  InboxQuery,
  QuarantinedDetails,
  QuarantinedRequest,
  ReplayOptions,
} from '@sealhook/core';
import { toCompactJson } from '../lib/json.js';
import { type Tally, tally } from './tally.js';

export interface ShownEvent extends Omit<InboxDetails, 'payload'> {
  /** The payload, as compact JSON. */
  readonly json: string | undefined;
  readonly isPayloadKept: boolean;
  /** How much of it a mask has hidden. */
  readonly hidden: 'nothing' | 'part' | 'all';
}

/** The inbox as it may be seen. Whatever the API says of an event's or a request's contents comes through here. */
export interface View {
  health(limits: HealthOptions): Promise<InboxHealth>;
  list(query: InboxQuery): Promise<InboxPage>;
  get(id: string): Promise<ShownEvent | undefined>;
  getRequest(id: string): Promise<QuarantinedDetails | QuarantinedRequest | undefined>;
  audit(cursor: string | undefined): Promise<AuditPage>;
  tally(filter: InboxFilter): Promise<Tally>;
  plan(change: EventChange, filter: InboxFilter): Promise<ChangePlan>;
  change(change: EventChange, filter: InboxFilter, options: ReplayOptions): Promise<number>;
}

/** The last argument of a change. Whoever calls this reports what a replay skips, so the inbox need not warn of it. */
export function optionsFor(change: EventChange, options: ReplayOptions): ReplayOptions {
  return change === 'replay'
    ? { onSkipped() {}, ...options }
    : { actor: options.actor, planned: options.planned };
}

function shownInFull({ payload, ...details }: InboxDetails): ShownEvent {
  const isPayloadKept = payload !== undefined;
  return {
    ...details,
    json: isPayloadKept ? toCompactJson(payload) : undefined,
    isPayloadKept,
    hidden: 'nothing',
  };
}

export function plainView(inbox: Inbox): View {
  return {
    health: (limits) => inbox.health(limits),
    list: (query) => inbox.list(query),
    get: (id) => inbox.get(id).then((details) => details && shownInFull(details)),
    getRequest: (id) => inbox.getQuarantined(id),
    audit: (cursor) => inbox.audit({ cursor }),
    tally: (filter) => tally(inbox, filter),
    plan: (change, filter) => inbox.plan(change, filter),
    change: (change, filter, options) => inbox[change](filter, options),
  };
}
