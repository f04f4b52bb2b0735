import type {
  HealthOptions,
  Inbox,
  InboxDetails,
  InboxFilter,
  InboxHealth,
  InboxPage,
  ReplayOptions,
} from '@sealhook/core';
import { toCompactJson } from '../lib/json.js';
import { type Tally, tally } from './tally.js';

export type Change = 'replay' | 'erase';

export interface ShownEvent extends Omit<InboxDetails, 'payload'> {
  /** The payload, as compact JSON. */
  readonly json: string | undefined;
  readonly isPayloadKept: boolean;
  /** How much of it a mask has hidden. */
  readonly hidden: 'nothing' | 'part' | 'all';
}

/** The inbox as it may be seen. Whatever the API says of an event's contents comes through here. */
export interface View {
  health(limits: HealthOptions): Promise<InboxHealth>;
  list(filter: InboxFilter, cursor: string | undefined): Promise<InboxPage>;
  get(id: string): Promise<ShownEvent | undefined>;
  tally(filter: InboxFilter): Promise<Tally>;
  change(change: Change, filter: InboxFilter, options: ReplayOptions): Promise<number>;
}

/** The last argument of a change. Whoever calls this reports what a replay skips, so the inbox need not warn of it. */
export function optionsFor(change: string, options: ReplayOptions): ReplayOptions {
  return change === 'replay' ? { onSkipped() {}, ...options } : { actor: options.actor };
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
    list: (filter, cursor) => inbox.list({ ...filter, cursor }),
    get: (id) => inbox.get(id).then((details) => details && shownInFull(details)),
    tally: (filter) => tally(inbox, filter),
    change: (change, filter, options) => inbox[change](filter, options),
  };
}
