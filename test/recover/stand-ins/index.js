import { createVerifier } from '@sealhook/core';
import { SECRET } from '../../support/inboxes.js';
import { buildWorkProStandIn } from './buildworkpro.js';
import { githubStandIn } from './github.js';
import { paddleStandIn } from './paddle.js';
import { stripeStandIn } from './stripe.js';

// Each stand-in has `add()`, which makes an event that did not get through, and `send(event)`, which delivers it.
export const vendors = [
  { name: 'Stripe', start: stripeStandIn },
  { name: 'GitHub', start: githubStandIn },
  { name: 'Paddle', start: paddleStandIn },
  { name: 'BuildWorkPro', start: buildWorkProStandIn },
];

/** Sends the vendor's deliveries to a route into `inbox`. */
export function connect(vendor, inbox, options) {
  const verifier = createVerifier({ provider: vendor.provider, secret: SECRET, inbox, ...options });
  vendor.app = async ({ headers, body }) => {
    const request = { body, headers: { 'content-type': 'application/json', ...headers } };
    return (await verifier.handle(request).catch((error) => verifier.replyTo(error))).status;
  };
}
