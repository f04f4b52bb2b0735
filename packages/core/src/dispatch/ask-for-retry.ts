import { WebhookError } from '../contract/errors.js';
import { RetryLater } from '../contract/retry-later.js';
import type { Scheme } from '../scheme/compile-scheme.js';

// A larger number could overflow a sender's integer, or be written with an exponent.
const LONGEST_WAIT_SECONDS = 2 ** 31 - 1;
const WAIT_AFTER_FAILURE_SECONDS = 5;

/** A failure that carries its answer, where Express, Fastify and Koa look for one. */
export interface AnsweredFailure extends Error {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
}

/** The refusal for a delivery whose failed handlers all threw `RetryLater`. It waits for the last of them. */
export function refusalToWait(failure: AggregateError, scheme: Scheme): WebhookError | undefined {
  if (!failure.errors.every((error) => error instanceof RetryLater)) return undefined;
  const longest = failure.errors.reduce(
    (most: number, { seconds }: RetryLater) => Math.max(most, seconds),
    1,
  );
  return new WebhookError('retry_later', 'The event cannot be handled yet', {
    cause: failure.cause,
    retryAfter: allowedWait(scheme, longest),
    hint: 'A handler threw RetryLater. The sender decides whether and when it tries again; an inbox would keep the event.',
  });
}

/** For a sender that never retries a 500: gives the failure an answer that it does retry. */
export function withRetriedStatus(failure: Error, scheme: Scheme): Error | AnsweredFailure {
  if (scheme.declaration.maxRetryAfter === undefined) return failure;
  const headers = { 'retry-after': String(allowedWait(scheme, WAIT_AFTER_FAILURE_SECONDS)) };
  return Object.assign(failure, { status: 503, statusCode: 503, headers });
}

export function isAnswered(failure: Error): failure is AnsweredFailure {
  return 'status' in failure;
}

function allowedWait({ declaration }: Scheme, seconds: number): number {
  return Math.min(Math.ceil(seconds), declaration.maxRetryAfter ?? LONGEST_WAIT_SECONDS);
}
