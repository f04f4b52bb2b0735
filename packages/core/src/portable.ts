/** The part of `@sealhook/core/adapter` that needs no Node stream, and so loads on any runtime. */
export { inflaterFor } from './body/inflate.js';
export type { Incoming } from './contract/incoming.js';
export {
  bodyStreamFailed,
  bodyTimeout,
  bodyTooLarge,
  type RawBody,
  type ReadLimits,
  rawBodyUnavailable,
  requestAborted,
} from './contract/raw-body.js';
export { isSuccess, NOT_ANSWERED_YET } from './contract/reply.js';
export { storeTimes } from './dedupe/store.js';
export { surviveErrors } from './dedupe/survive-errors.js';
export { checkAdapter } from './lib/check-adapter.js';
export { badOption, checkFunction, checkKnownNames, checkSeconds } from './lib/check-options.js';
export { isUsualCredential } from './lib/headers.js';
export { parseRfc3339 } from './lib/rfc3339.js';
export { decodeSavedText } from './lib/saved-text.js';
export { type SharingOptions, shareRoundTrips } from './lib/share-round-trips.js';
export { queryOf, splitUrl, withoutCredentials, withoutParameter } from './lib/url.js';
export {
  isBytes,
  isObject,
  isThenable,
  looksLikeJson,
  quote,
  toBuffer,
  unicodeEscape,
} from './lib/values.js';
export { describeError, warnSparingly } from './lib/warn.js';
export { LOOKUP_TIMEOUT_MS, withTimeout } from './lib/with-timeout.js';
export { BASIC_AUTHENTICATION, tokenIn, tokenInQuery } from './providers/shared/credentials.js';
export { createReceiver, type Outcome, type Receiver, type Settle } from './receive/create-receiver.js';
export { publicUrls } from './receive/public-url.js';
export { checkHandler, warnOrThrow } from './receive/wrap-handler.js';
export { withoutField } from './signature/unverified-json.js';
