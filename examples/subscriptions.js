// Keeps the status of each Stripe subscription right, although events come late or not at all.
import { webhook } from '@sealhook/express';
import { stripeEvents } from '@sealhook/recover';
import express from 'express';

/** `statuses` stands for your table, and `stripe` is your instance of the `stripe` package. */
export async function subscriptionsApp({ inbox, stripe, secret, endpoint, statuses }) {
  const source = stripeEvents({ client: stripe, endpoint });

  await inbox.work({
    provider: 'stripe',
    // An event that is older than one already handled for its subscription is skipped.
    latest: {
      async 'customer.subscription.*'({ payload }, { isTied }) {
        const { object } = payload.data;
        const { id, status } = isTied ? await stripe.subscriptions.retrieve(object.id) : object;
        statuses.set(id, status);
      },
    },
    // Once an hour, Stripe's own list is compared with the inbox.
    recover: source,
  });

  const app = express().post('/hooks/stripe', webhook({ provider: 'stripe', secret, inbox }));
  return { app, recoverNow: () => inbox.recover(source) };
}
