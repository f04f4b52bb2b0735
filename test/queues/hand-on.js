import { NEVER } from '../support/clock.js';
import { route, stripeEvent } from '../support/inboxes.js';
import { QUEUES } from '../support/queues.js';

/** Opens an inbox that holds a Stripe event for each id. */
export async function inboxWith(here, ids, routeOptions) {
  const inbox = here.open();
  const send = route(inbox, routeOptions);
  for (const id of ids) await send(stripeEvent(id));
  return inbox;
}

/** Tries each due event once, in order, and gives the messages of the errors. A failed event is `dead`. */
export async function handOn(inbox, handler, options) {
  const errors = [];
  await inbox.workOnce({
    provider: 'stripe',
    on: { '*': handler },
    attempts: 1,
    concurrency: 1,
    timeout: NEVER,
    onError: (error) => errors.push(error.message),
    ...options,
  });
  return errors;
}

export const thenFail = (handler) => async (event, context) => {
  await handler(event, context);
  throw new Error('failed afterwards');
};

export const dataIn = async (there, name) => (await there.jobs(name)).map(({ data }) => data);

export const jobCounts = (there) => Promise.all(QUEUES.map(async (name) => (await there.jobs(name)).length));
