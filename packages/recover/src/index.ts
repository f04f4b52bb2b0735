export {
  type ListedEvent,
  type RecoveryEndpoint,
  type RecoveryPage,
  type RecoveryQuery,
  type RecoverySource,
  RetryLater,
} from '@sealhook/core';
export { type BuildWorkProDeliveriesOptions, buildWorkProDeliveries } from './sources/buildworkpro.js';
export { type GitHubDeliveriesOptions, githubDeliveries } from './sources/github.js';
export { type PaddleEventsOptions, paddleEvents } from './sources/paddle.js';
export { type StripeEventsOptions, stripeEvents } from './sources/stripe.js';
