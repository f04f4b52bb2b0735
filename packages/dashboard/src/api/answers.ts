import type {
  AuditPage,
  ChangePlan,
  InboxAttempt,
  InboxDetails,
  InboxPage,
  InboxRecord,
  InboxState,
  QuarantinedRequest,
  QuarantinePage,
} from '@sealhook/core';
import type { Activity } from './activity.js';
import type { Overview } from './overview.js';
import type { ShownEvent } from './view.js';

// What the endpoints answer. The page is checked against these types too.

type WithNulls<Fields> = {
  readonly [Name in keyof Fields]: undefined extends Fields[Name]
    ? NonNullable<Fields[Name]> | null
    : Fields[Name];
};

export type RecordAnswer = WithNulls<InboxRecord>;

export interface DetailsAnswer extends RecordAnswer, WithNulls<Pick<InboxDetails, 'dueAt' | 'waitsFor'>> {
  readonly history: readonly WithNulls<InboxAttempt>[];
  readonly unsigned: InboxDetails['unsigned'];
  readonly payload: unknown;
  readonly isUndecryptable: true | undefined;
}

/** The start of a payload or a body. */
export interface Excerpt {
  readonly payload: string | undefined;
  readonly isCut: boolean;
}

export interface Answers {
  overview: Overview & { readonly label: string; readonly canChange: boolean; readonly isMasked: boolean };
  activity: Activity;
  events: Omit<InboxPage, 'records'> & {
    readonly label: string;
    readonly counts: Record<InboxState, number> | undefined;
    readonly records: readonly RecordAnswer[];
  };
  event: (Omit<DetailsAnswer, 'payload'> & Excerpt & Pick<ShownEvent, 'isPayloadKept' | 'hidden'>) | null;
  requests: QuarantinePage;
  /** Under a mask it has no `content`. */
  request:
    | (QuarantinedRequest & {
        readonly content?: Excerpt & {
          readonly line: string;
          readonly headers: Readonly<Record<string, string>>;
          readonly encoding: 'utf8' | 'base64';
        };
      })
    | null;
  audit: AuditPage;
  plan: ChangePlan & { readonly leftOut: string };
}
