import { publicUrls, queryOf, splitUrl } from '@sealhook/core/adapter';
import { sign } from '@sealhook/core/testing';
import type { LoadedProvider, Scheme } from '../provider/load-provider.js';
import { type DraftOptions, type RequestDraft, readDrafts } from './draft.js';
import { misuse } from './failure.js';
import { headersFromFlags } from './header-lines.js';
import { note, type OutputOptions } from './output.js';
import { type Answer, type Outgoing, post } from './post.js';
import { readSecret, redact, type SecretOptions } from './secret.js';

export interface SenderOptions extends DraftOptions, SecretOptions, OutputOptions {
  readonly id?: string;
  readonly header?: string[];
  readonly keyId?: string;
  readonly publicUrl?: string;
  readonly timeout: number;
}

export interface Signing {
  readonly secret?: string | undefined;
  /** Default: now. With `null`, a time inside the body stays as it is, and so do the body's bytes. */
  readonly timestamp?: Date | null;
}

export interface SignedDelivery extends Outgoing {
  /** The URL as the endpoint knows it. */
  readonly publicUrl: string;
}

/** Plays the provider towards one endpoint. */
export interface Sender {
  readonly secret: string;
  /** What to sign: the given file, or else a new sample event each time. */
  draft(): RequestDraft;
  sign(draft: RequestDraft, signing?: Signing): SignedDelivery;
  post(outgoing: Outgoing): Promise<Answer>;
}

export async function createSender(
  loaded: LoadedProvider,
  url: string,
  options: SenderOptions,
): Promise<Sender> {
  const { name, provider, scheme } = loaded;
  if (scheme.kind === 'function' && scheme.declaration.sign === undefined) {
    throw misuse(`${name} has no "sign" function, so only its real sender can make a delivery; try listen`);
  }
  const secret = readSecret(options);
  // A PEM key ends with a line end of its own.
  if (/^[\s"']|[\s"']$/.test(secret) && !secret.startsWith('-----BEGIN'))
    note('The secret has whitespace or quotes round it, and is used as it is.');
  const givenHeaders = headersFromFlags(options.header);
  const { origin = '', target } = splitUrl(url);
  const path = target.slice(0, target.length - queryOf(target).length) || '/';

  return {
    secret,
    draft: await readDrafts(loaded, options),
    sign(draft, { secret: key = secret, timestamp = new Date() } = {}) {
      const { body, type, method = 'POST' } = draft;
      const query = queryOf(target) || (draft.query ?? '');
      const [publicUrl = url] = publicUrls(options.publicUrl ?? origin, path + query);
      const signed = sign({
        provider,
        secret: key,
        body,
        type,
        method,
        url: publicUrl,
        id: options.id ?? draft.id ?? unsignedId(scheme, draft),
        keyId: options.keyId ?? draft.keyId,
        timestamp: timestamp ?? undefined,
        headers: { ...draft.headers, ...givenHeaders },
      });
      const contentType = draft.headers?.['content-type'];
      return {
        method,
        url: origin + path + (signed.url === undefined ? query : queryOf(signed.url)),
        publicUrl: signed.url ?? publicUrl,
        headers: {
          ...draft.headers,
          ...signed.headers,
          ...(contentType && { 'content-type': contentType }),
          ...givenHeaders,
        },
        body: signed.body,
      };
    },
    async post(outgoing) {
      const { status, body } = await post(outgoing, options.timeout);
      const credentials = scheme.credentialHeaders.map((header) => outgoing.headers[header]);
      return { status, body: redact(body, [...credentials, secret]) };
    },
  };
}

/** The id that a draft's own headers give, which signing would otherwise replace with a random one. */
function unsignedId({ events, unsigned }: Scheme, { headers = {} }: RequestDraft): string | undefined {
  const deliveryId = unsigned.find(([name]) => name === 'deliveryId')?.[1] ?? [];
  const names = [...events.ids.flatMap((selector) => selector.headers ?? []), ...deliveryId];
  return names.map((name) => headers[name]).find(Boolean);
}
