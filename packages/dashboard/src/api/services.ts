import type { Inbox } from '@sealhook/core';
import { type Cached, cached } from '../lib/cached.js';
import { maskedView } from '../mask/masked-view.js';
import type { ContentOptions } from '../options.js';
import { type Activity, readActivity } from './activity.js';
import { type Overview, overviewReader } from './overview.js';
import { plainView, type View } from './view.js';

const ACTIVITY_KEPT_MS = 30_000;

export interface ServiceOptions extends ContentOptions {
  /** Where the inbox is, in words that are safe to show. */
  readonly label?: string;
}

/** What the endpoints work with. */
export interface Services {
  readonly label: string;
  /** For counts, and for changes by id. Events are read through `view`. */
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
    inbox,
    view,
    overview: overviewReader(inbox, () => view.health({ maxWait, maxFailing, maxSilence })),
    activity: cached(ACTIVITY_KEPT_MS, () => readActivity(inbox)),
  };
}
