export type { Fetch } from './keys/download.js';
export {
  type AppleAppStoreEvent,
  type AppleAppStoreOptions,
  type AppleAppStorePayload,
  appleAppStore,
} from './providers/apple-app-store.js';
export { type AwsSnsEvent, type AwsSnsOptions, type AwsSnsPayload, awsSns } from './providers/aws-sns.js';
export { type FalEvent, type FalOptions, type FalPayload, fal } from './providers/fal.js';
export {
  type GooglePubSubEvent,
  type GooglePubSubOptions,
  type GooglePubSubPayload,
  googlePubSub,
} from './providers/google-pubsub.js';
export { type HttpSignaturesOptions, httpSignatures } from './providers/http-signatures.js';
export { netlify } from './providers/netlify.js';
export { type PayPalEvent, type PayPalOptions, type PayPalPayload, paypal } from './providers/paypal.js';
export { type PlaidEvent, type PlaidOptions, type PlaidPayload, plaid } from './providers/plaid.js';
export { type SharedTokenOptions, sharedToken } from './providers/shared-token.js';
export { vonage } from './providers/vonage.js';
export type { HttpSignatureAlgorithm } from './rfc9421/algorithms.js';
