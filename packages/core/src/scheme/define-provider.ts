import type { WebhookEvent } from '../contract/delivery.js';
import { badOption } from '../lib/check-options.js';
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

type Sign = NonNullable<VerifyDeclaration['sign']>;
export type BuiltInSigners = Readonly<Record<string, Sign>>;

// On the global object, so that the ESM and CommonJS builds can sign for each other's providers.
const SIGNERS = Symbol.for('sealhook.builtInSigners');
const registry = globalThis as { [SIGNERS]?: BuiltInSigners };

export function registerSigners(signers: BuiltInSigners): void {
  registry[SIGNERS] = { ...registry[SIGNERS], ...signers };
}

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
  checkDeclaration(declaration);
  const scheme = compileScheme(declaration);
  checkScheme(scheme);
  return Object.freeze({ name: scheme.name, declaration, scheme });
}) as Define;

/**
 * The same, but an app pays little for it. It is compiled at first use, and is checked by sealhook's tests and
 * not at run time. A `verify` function with no `sign` beside it has that in `testing/built-in-signers.ts`.
 */
export const builtInProvider = ((given: AnyDeclaration): AnyProvider => {
  const { name } = given;
  const sign: Sign = (request) => {
    const signer = registry[SIGNERS]?.[name];
    if (signer === undefined) throw badOption('sign', "needs import 'sealhook/testing'");
    return signer(request);
  };
  const declaration = {
    acknowledgement: { status: 200 },
    ...(given.verify && { sign }),
    ...given,
  } as AnyDeclaration;
  let scheme: Scheme | undefined;
  return Object.freeze({
    name,
    declaration,
    get scheme(): Scheme {
      scheme ??= compileScheme(declaration);
      return scheme;
    },
  });
}) as Define;
