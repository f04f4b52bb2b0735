import { WebhookError } from '../contract/errors.js';
import type { Scheme } from './compile-scheme.js';

export function missingHeader(scheme: Scheme, name: string | undefined, hint?: string): WebhookError {
  return new WebhookError('missing_header', `The ${name} header is missing`, {
    status: scheme.declaration.missingHeaderStatus,
    hint:
      hint ??
      scheme.declaration.hints?.missing_header ??
      `Check that signing is turned on at ${scheme.name}, that this is the route for ${scheme.name}, and that no proxy drops the header.`,
  });
}

export function missingParameter({ name: provider, declaration }: Scheme, name: string): WebhookError {
  return new WebhookError('missing_header', `The ${name} query parameter is missing`, {
    status: declaration.missingHeaderStatus,
    hint: declaration.hints?.missing_header ?? `Add it to the URL that ${provider} calls.`,
  });
}

/** `subject` names a header or a field of one. Its value is never shown. */
export function malformedHeader(provider: string, subject: string, problem: string): WebhookError {
  return new WebhookError('malformed_header', `The ${subject} ${problem}`, {
    hint: `This is not how ${provider} writes it. Check the route's provider, and that no proxy rewrites or repeats the header. In tests, use sign().`,
  });
}

export function unsupportedScheme(provider: string, what: string, accepted: Iterable<string>): WebhookError {
  return new WebhookError('unsupported_scheme', `The signature's ${what} is not supported`, {
    hint: `Accepted for ${provider}: ${[...accepted].join(', ')}. If the provider has added another, upgrade sealhook; otherwise this may be a downgrade attempt.`,
  });
}
