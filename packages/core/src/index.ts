export type { AuditEntry, AuditPage, AuditQuery, ChangeOptions } from '../../inbox/src/api/audit.js';
export type {
  HealthOptions,
  HealthProblem,
  InboxHealth,
  ProviderHealth,
} from '../../inbox/src/api/health.js';
export type { Inbox, InboxOptions } from '../../inbox/src/api/inbox.js';
export type {
  AddedEvent,
  ChangePlan,
  EventChange,
  EventChangeOptions,
  ReplayOptions,
  SkippedEvents,
} from '../../inbox/src/api/mending.js';
export type {
  QuarantinedDetails,
  QuarantinedRequest,
  QuarantineOptions,
  QuarantinePage,
  QuarantineQuery,
  ReverifyOptions,
  ReverifyResult,
} from '../../inbox/src/api/quarantine.js';
export type {
  InboxAttempt,
  InboxCause,
  InboxDetails,
  InboxFilter,
  InboxPage,
  InboxQuery,
  InboxRecord,
  InboxState,
} from '../../inbox/src/api/records.js';
export type {
  ListedEvent,
  RecoverOptions,
  RecoverResult,
  RecoveryEndpoint,
  RecoveryPage,
  RecoveryQuery,
  RecoverySource,
} from '../../inbox/src/api/recovery.js';
export type {
  InboxWorker,
  LatestContext,
  PauseOptions,
  ResumeOptions,
  StopOptions,
  Transaction,
  WorkContext,
  WorkOnceOptions,
  WorkOnceResult,
  WorkOptions,
} from '../../inbox/src/api/work.js';
export type { ChannelMessages } from './contract/channels.js';
export type {
  Delivery,
  DeliveryFor,
  EventsByType,
  NothingToHandle,
  UnlistedType,
  Verified,
  WebhookBody,
  WebhookEvent,
} from './contract/delivery.js';
export { type PayloadIssue, WebhookError, type WebhookErrorCode } from './contract/errors.js';
export type { Handler, HandlerContext } from './contract/handlers.js';
export { PermanentError } from './contract/permanent-error.js';
export type { ProofKind } from './contract/proof.js';
export type { Reply } from './contract/reply.js';
export { RetryLater } from './contract/retry-later.js';
export type { EnvSecret, Jwk, SecretResolver, Secrets } from './contract/secrets.js';
export type { Version } from './contract/version.js';
export { type DrainOptions, type DrainResult, drain } from './dedupe/drain.js';
export { type MemoryStoreOptions, memoryStore } from './dedupe/memory-store.js';
export type { Batch, ClaimResult, Store, StoreOptions } from './dedupe/store.js';
export type { Cause, CauseCode } from './diagnose/causes.js';
export { type DiagnoseOptions, type Diagnosis, diagnose } from './diagnose/diagnose.js';
export type { Age } from './diagnose/judge-age.js';
export type { HeaderInput } from './lib/headers.js';
export type { ApprovaApproval, ApprovaEvent, ApprovaEventType, ApprovaPayload } from './providers/approva.js';
export type { BraintreeEvent, BraintreePayload } from './providers/braintree.js';
export type {
  BuildWorkProEvent,
  BuildWorkProEventType,
  BuildWorkProPayload,
} from './providers/buildworkpro.js';
export type { HopaeEvent, HopaeEventType, HopaePayload, HopaeVerification } from './providers/hopae.js';
export { type ProviderInput, type ProviderName, providers } from './providers/index.js';
export type { SpektrEvent, SpektrEventType, SpektrPayload } from './providers/spektr.js';
export type { TekmerionEvent, TekmerionEventType, TekmerionPayload } from './providers/tekmerion.js';
export { createVerifier, type Verifier, type WebhookRequest } from './receive/create-verifier.js';
export type { EventOf, Handlers } from './receive/event-types.js';
export type { RefusedRequest, RouteOptions, WebhookOptions } from './receive/options.js';
export type { ProviderDeclaration } from './scheme/declaration.js';
export {
  defineProvider,
  type KeylessProvider,
  type Provider,
  type VerifyingProvider,
} from './scheme/define-provider.js';
export type {
  LookupGuard,
  Proved,
  RequestToSign,
  SignedRequest,
  UnverifiedHead,
  UnverifiedRequest,
  VerifyDeclaration,
} from './scheme/verify-declaration.js';
export { fromEnv } from './signature/from-env.js';
