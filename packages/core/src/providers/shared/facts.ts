/**
 * What the docs and the command line know about a provider. Each provider's file returns these from a
 * function named `facts`, which only the catalogue imports, so that a build leaves them out of an app.
 * Text is Markdown. The docs take the rest, such as the acknowledgement, from the declaration.
 */
export interface ProviderFacts {
  /** The vendor's or product's name, as it writes it. */
  readonly title: string;
  /** For a provider that is a function: how it is called, as in `paypal({ webhookId })`. */
  readonly call?: string;
  /** What is authentic, as in `delivery.proof`. */
  readonly proof: 'body' | 'fields' | 'sender';
  /** A sentence on how a request is authenticated. Required where there is no `signed` template. */
  readonly authentication?: string;
  /** For a provider whose `proof` is not `'body'`: whether the event's id is among what is signed. */
  readonly signsId?: boolean;
  /** A sentence: what `secret` is, and where the vendor shows it. */
  readonly secret: string;
  /** A phrase: how often and for how long a failed delivery is sent again, `'never'` or `'unconfirmed'`. */
  readonly retries: string;
  /** A sentence: the request that sealhook answers in the handler's place, and its answer. */
  readonly handshake?: string;
  /** For a provider that declares them: a phrase on what an event's subject is, and one on its version. */
  readonly ordering?: { readonly subject: string; readonly version: string };
  /** Traps, and what is unconfirmed, in whole sentences. */
  readonly notes?: readonly string[];
  /** TypeScript for a route that differs from the usual one. */
  readonly example?: string;
  /** Event types that `sample` is good for. The first is the default; none means that events have no type. */
  readonly types: readonly string[];
  /** Set when `types` has every type that the vendor documents, so that any other is a slip. */
  readonly typesAreComplete?: boolean;
  /** A delivery, not yet signed, of one event that has this type. */
  sample(type: string, values: SampleValues): Sample;
}

export interface Sample {
  readonly body: object | string;
  /** What the provider sends beside the signature. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** Ids are new each time, so that a route with a store does not take a sample for a repeat. */
export interface SampleValues {
  id(prefix?: string, bytes?: number): string;
  uuid(): string;
  numericId(): number;
  isoTime(secondsAhead?: number): string;
  unixTime(): number;
  readonly email: string;
}
