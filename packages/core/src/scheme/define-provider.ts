import type { WebhookEvent } from '../contract/delivery.js';
import { checkDeclaration, checkScheme } from './check-scheme.js';
import { compileScheme, type Scheme } from './compile-scheme.js';
import type { ProviderDeclaration } from './declaration.js';
import type { VerifyDeclaration } from './verify-declaration.js';

export type AnyDeclaration = ProviderDeclaration | VerifyDeclaration;
type KeylessDeclaration<Event = WebhookEvent> = VerifyDeclaration<Event> & { readonly keys: 'none' };

export interface Provider<Event = WebhookEvent, Declaration extends AnyDeclaration = ProviderDeclaration> {
  readonly name: string;
  readonly declaration: Declaration;
  /** For sealhook's own packages; its shape may change. */
  readonly scheme: Scheme;
  /** Carries the event type. Never set. */
  readonly '~event'?: Event;
}

/** A provider with a `verify` function. */
export type VerifyingProvider<Event = WebhookEvent> = Provider<Event, VerifyDeclaration>;
/** A provider that finds its own keys, so that a route takes no `secret`. */
export type KeylessProvider<Event = WebhookEvent> = Provider<Event, KeylessDeclaration>;
export type AnyProvider = Provider<unknown, AnyDeclaration>;

interface Define {
  <Event extends WebhookEvent = WebhookEvent>(declaration: KeylessDeclaration<Event>): KeylessProvider<Event>;
  <Event extends WebhookEvent = WebhookEvent>(
    declaration: VerifyDeclaration<Event>,
  ): VerifyingProvider<Event>;
  <Event extends WebhookEvent = WebhookEvent>(declaration: ProviderDeclaration<Event>): Provider<Event>;
}

/**
 * Declares a signing scheme, for use as `provider` in any adapter and in `sign`.
 * It takes a template of what is signed, or else a `verify` function.
 *
 * @example
 * const acme = defineProvider<WebhookEvent<'order.paid', { orderId: string }>>({
 *   name: 'acme',
 *   signature: { header: 'x-acme-signature', version: 'v1' },
 *   timestamp: { header: 'x-acme-timestamp' },
 *   signed: '{timestamp}.{body}',
 *   events: { id: 'id', type: 'type' },
 * });
 */
export const defineProvider = ((declaration: AnyDeclaration): AnyProvider => {
  const scheme = checkAndCompile(declaration);
  return Object.freeze({ name: scheme.name, declaration, scheme });
}) as Define;

/** The same, but compiled at first use, so that an app pays only for the providers that it names. */
export const builtInProvider = ((declaration: AnyDeclaration): AnyProvider => {
  let scheme: Scheme | undefined;
  return Object.freeze({
    name: declaration.name,
    declaration,
    get scheme(): Scheme {
      scheme ??= checkAndCompile(declaration);
      return scheme;
    },
  });
}) as Define;

function checkAndCompile(declaration: AnyDeclaration): Scheme {
  checkDeclaration(declaration);
  const scheme = compileScheme(declaration);
  checkScheme(scheme);
  return scheme;
}
