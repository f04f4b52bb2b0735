// All that the inbox takes from the verifier. It is imported by path, so that the two are built together and share
// one copy of it, and none of it has to be exported from core.
export { applySchema } from '../../core/src/body/apply-schema.js';
export { findEvents } from '../../core/src/body/find-events.js';
export { publish } from '../../core/src/contract/channels.js';
export type { WebhookEvent } from '../../core/src/contract/delivery.js';
export { WebhookError } from '../../core/src/contract/errors.js';
export type { Handler } from '../../core/src/contract/handlers.js';
export { PermanentError } from '../../core/src/contract/permanent-error.js';
export type { Faults } from '../../core/src/contract/reading.js';
export { RetryLater } from '../../core/src/contract/retry-later.js';
export type {
  Accept,
  Arrival,
  ArrivingDelivery,
  InboxRoute,
  Ordering,
  PayloadReaders,
  Refused,
  RouteInbox,
  Scoped,
  SecretFrom,
} from '../../core/src/contract/route-inbox.js';
export { FINAL, type SubjectContext, type Version } from '../../core/src/contract/version.js';
export { groupName, keyOfSignedId, UNUSABLE } from '../../core/src/dedupe/keys.js';
export { type FindHandler, routeByType } from '../../core/src/dispatch/handlers.js';
export {
  badOption,
  checkCount,
  checkFunction,
  checkKnownNames,
  checkNotAsync,
  checkSchema,
  checkSeconds,
} from '../../core/src/lib/check-options.js';
export { sha256 } from '../../core/src/lib/digest.js';
export { parseRfc3339 } from '../../core/src/lib/rfc3339.js';
export { shareRoundTrips } from '../../core/src/lib/share-round-trips.js';
export {
  isBytes,
  isError,
  isObject,
  noop,
  quote,
  toBuffer,
  unicodeEscape,
  usableId,
} from '../../core/src/lib/values.js';
export { describeError, runObserver, warn, warnSparingly } from '../../core/src/lib/warn.js';
export { withTimeout } from '../../core/src/lib/with-timeout.js';
export { type ProviderInput, resolveProvider } from '../../core/src/providers/index.js';
export type { EventOf, Handlers } from '../../core/src/receive/event-types.js';
export type { Scheme } from '../../core/src/scheme/compile-scheme.js';
