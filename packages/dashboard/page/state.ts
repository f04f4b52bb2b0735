import type { Address, Filter, FilterName } from './address.js';
import type { Listing } from './listing.js';
import type { Answer, Query, Trouble } from './server.js';

// The whole page is drawn from this one state, again after each change to it.

/** What the page keeps asking the server for. */
export interface Feeds {
  overview: Answer<'overview'>;
  activity: Answer<'activity'>;
  events: Listing;
  event: Answer<'event'>;
  requests: Answer<'requests'>;
  request: Answer<'request'>;
  audit: Answer<'audit'>;
}

/** A feed's last answer. It is dropped when the address asks something else, so it is never shown for another. */
export interface Fed<Value> {
  readonly value?: Value;
  readonly at?: number;
  readonly trouble?: Trouble;
}

export interface PauseFields {
  readonly provider: string;
  readonly scope: string;
  /** Empty for a pause with no end. */
  readonly hours: string;
}

/** A question holds the very requests that a yes sends, so that its words and its change cannot drift apart. */
export interface Question {
  readonly title: string;
  readonly sentences?: readonly (string | false | undefined)[];
  readonly filter?: Filter;
  readonly pause?: PauseFields;
  readonly isCounting?: boolean;
  /** Left out while there is nothing to agree to. */
  readonly offer?: Offer;
  /** How many of the offer's requests have been answered, and how much they changed. */
  readonly progress?: { readonly sent: number; readonly changed: number };
  readonly isSending?: boolean;
  readonly trouble?: Trouble;
}

export interface Offer {
  readonly verb: string;
  /** The yes has the focus only for a change that is `mild`, so a stray Enter does no harm. */
  readonly weight: 'mild' | 'wide' | 'final';
  readonly endpoint: string;
  readonly queries: readonly Query[];
  /** Says what happened, once all of the requests have been answered. */
  outcome(changed: number): string | Promise<string>;
}

export type State = { readonly [Name in keyof Feeds]?: Fed<Feeds[Name]> } & {
  readonly address: Address;
  /** A field's text as it was typed, since the address leaves out the spaces at its ends. */
  readonly typed?: { readonly name: FilterName; readonly text: string };
  /** Filters match exactly, so each field offers the values that have been seen. */
  readonly seen: { readonly [Name in FilterName]?: readonly string[] };
  readonly areFieldsOpen?: boolean;
  readonly question?: Question;
  readonly notice?: string;
};

export interface Props {
  readonly state: State;
}

const NOTICE_MS = 8000;

let state: State = { address: { filter: {} }, seen: {} };
let noticeTimer: number | undefined;
const listeners: ((state: State) => void)[] = [];

export const getState = (): State => state;

export function subscribe(listener: (state: State) => void): void {
  listeners.push(listener);
}

export function update(change: Partial<State>): void {
  state = { ...state, ...change };
  for (const listener of listeners) listener(state);
}

export function announce(notice: string): void {
  update({ notice });
  clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => update({ notice: undefined }), NOTICE_MS);
}

export const canChange = ({ overview }: State): boolean => overview?.value?.canChange === true;
