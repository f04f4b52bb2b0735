import type { WorkContext } from '@sealhook/core';
import { badOption } from '@sealhook/core/adapter';

/** The context of a handler in `on`, on either inbox. Only a handler in `latest` has `isTied`. */
export interface QueueContext extends Omit<WorkContext, 'tx'> {
  readonly tx: WorkContext['tx'] | undefined;
  readonly isTied?: never;
}

export function checkContext(name: string, context: QueueContext | undefined): void {
  if (typeof context?.replays !== 'number') {
    throw badOption(
      name,
      'needs an inbox. Put it in "on" of inbox.work(), and if you wrap it, pass it both the event and the context.',
    );
  }
  if ('isTied' in context) {
    throw badOption(
      name,
      'cannot be used in "latest", since a queue does not keep the order. Put it in "on".',
    );
  }
}
