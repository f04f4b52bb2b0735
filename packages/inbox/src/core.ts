// All that the inbox takes from the verifier. It is imported by path, so that the two are built together and share
// one copy of it, and none of it has to be exported from core.
export { applySchema } from '../../core/src/body/apply-schema.js';
export { decodeText, withUtf8Escapes } from '../../core/src/body/decode-text.js';
export { findEvents } from '../../core/src/body/find-events.js';
export { inflaterFor } from '../../core/src/body/inflate.js';
export { publish } from '../../core/src/contract/channels.js';
export type { WebhookEvent } from '../../core/src/contract/delivery.js';
export { WebhookError } from '../../core/src/contract/errors.js';
export { unescapeForm } from '../../core/src/contract/form.js';
export type { Handler } from '../../core/src/contract/handlers.js';
export type { Incoming } from '../../core/src/contract/incoming.js';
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
export type { EnvSecrets, Secrets } from '../../core/src/contract/secrets.js';
export { FINAL, type SubjectContext, type Version } from '../../core/src/contract/version.js';
export { groupName, keyOfSignedId, UNUSABLE } from '../../core/src/dedupe/keys.js';
export { arrivingDelivery } from '../../core/src/dispatch/hand-over.js';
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
export { getHeader, type HeaderInput, isUsualCredential } from '../../core/src/lib/headers.js';
export { parseRfc3339 } from '../../core/src/lib/rfc3339.js';
export { shareRoundTrips } from '../../core/src/lib/share-round-trips.js';
export { withoutCredentials } from '../../core/src/lib/url.js';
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
export { authenticate, nothingSeen } from '../../core/src/receive/authenticate.js';
export type { EventOf, Handlers } from '../../core/src/receive/event-types.js';
export { findPublicUrl } from '../../core/src/receive/public-url.js';
export { readForInbox } from '../../core/src/receive/read-events.js';
export { checkLimit, createSettings, type Settings } from '../../core/src/receive/settings.js';
export { selectFirst } from '../../core/src/scheme/compile-events.js';
export type { Scheme } from '../../core/src/scheme/compile-scheme.js';
export { isFromEnv, listVariables, readEnv } from '../../core/src/signature/from-env.js';
export { createKeySource, type KeySource } from '../../core/src/signature/key-source.js';
export { keyOf, listSecretsFor } from '../../core/src/signature/own-keys.js';
