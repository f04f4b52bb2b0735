import type { Inbox } from '@sealhook/core';
import type { Cached } from '../lib/cached.js';
import { maskedView } from '../mask/masked-view.js';
import type { ContentOptions } from '../options.js';
import { type Activity, activityReader } from './activity.js';
import type { Query } from './filters.js';
import { type Overview, overviewReader } from './overview.js';
import { plainView, type View } from './view.js';

export interface ServiceOptions extends ContentOptions {
  /** Where the inbox is, in words that are safe to show. */
  readonly label?: string;
}

export interface Viewer {
  readonly canChange: boolean;
  /** For the audit trail. */
  readonly actor?: string | undefined;
}

/** What an endpoint does. Its result is sent as JSON. */
export type Run = (services: Services, query: Query, viewer: Viewer) => Promise<object | null>;

/** What the endpoints work with. */
export interface Services {
  readonly label: string;
  readonly isMasked: boolean;
  /** For whatever says nothing of an event's contents. Those are read through `view`. */
  readonly inbox: Inbox;
  readonly view: View;
  readonly overview: () => Promise<Overview>;
  readonly activity: Cached<Activity>;
}

export function createServices({
  inbox,
  mask,
  maxWait,
  maxFailing,
  maxSilence,
  label = '',
}: ServiceOptions): Services {
  const view = mask === undefined ? plainView(inbox) : maskedView(inbox, mask);
  return {
    label,
    isMasked: mask !== undefined,
    inbox,
    view,
    overview: overviewReader(inbox, () => view.health({ maxWait, maxFailing, maxSilence })),
    activity: activityReader(inbox),
  };
}
