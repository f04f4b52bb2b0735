import { verify, X509Certificate } from 'node:crypto';
import { WebhookError } from '@sealhook/core';
import { describeError, warnSparingly } from '@sealhook/core/portable';
import { download, type Fetch, isGone } from '../keys/download.js';
import { KeyCache } from '../keys/key-cache.js';
import { RSA } from '../keys/key-pairs.js';
import { shown, untrusted } from '../lib/refusals.js';
import { DAYS, HOURS } from '../lib/settings.js';
import { commonName, isValidAt } from './fields.js';

const CACHE_SECONDS = 24 * HOURS;
// How much longer a certificate serves while it cannot be downloaded again.
const GRACE_DAYS = 3;
// No port, query, escape or dot segment, so that no URL parser can read it as another address.
const PLAIN_PATH = /^[\w-][\w.-]{0,199}$/;

export interface RsaSignature {
  /** The certificate's address, as the request gives it. */
  readonly url: unknown;
  /** The addresses, each ending in a slash, where the vendor keeps its certificates. */
  readonly folders: readonly string[];
  readonly hash: 'sha1' | 'sha256';
  readonly signed: string;
  readonly signature: Buffer;
  /** When it was signed, in epoch milliseconds. */
  readonly time: number;
}

/**
 * The certificates that a vendor names in its requests. One is trusted because it came over HTTPS from the
 * vendor's own host, so its chain is not checked.
 */
export class SigningCertificates {
  readonly #cache = new KeyCache<X509Certificate>();
  readonly #fetch: Fetch;
  readonly #name: RegExp;

  /** `name` matches the common names of the vendor's signing certificates. */
  constructor(fetch: Fetch, name: RegExp) {
    this.#fetch = fetch;
    this.#name = name;
  }

  async verify({ url, folders, hash, signed, signature, time }: RsaSignature): Promise<boolean> {
    const isVendors = (address: string): boolean => folders.some((folder) => isFileIn(folder, address));
    if (typeof url !== 'string' || !isVendors(url)) {
      throw untrusted(
        `The request names ${shown(url)}, and certificates come only from ${folders.join(' or ')}.`,
      );
    }
    const hasSigned = ({ publicKey }: X509Certificate): boolean =>
      verify(hash, Buffer.from(signed), publicKey, signature);
    // The address is not signed. A captured request must not fill the cache with other spellings of it.
    const known = this.#cache
      .inUse(GRACE_DAYS * DAYS * 1000)
      .find(([address, cached]) => isVendors(address) && isValidAt(cached, time) && hasSigned(cached));
    const certificate = await (known ? this.#renewed(...known, time) : this.#certificateAt(url, time));
    if (certificate !== known?.[1] && !hasSigned(certificate)) return false;
    this.#cache.markInUse(known?.[0] ?? url);
    return true;
  }

  /** A sender may give up within a minute, so a certificate that is in use outlasts an outage of its host. */
  async #renewed(url: string, cached: X509Certificate, time: number): Promise<X509Certificate> {
    try {
      return await this.#certificateAt(url, time);
    } catch (error) {
      if (!(error instanceof WebhookError) || error.code !== 'secret_unavailable') throw error;
      if (isGone(error) || !isValidAt(cached, Date.now())) {
        this.#cache.forget(url);
        throw error;
      }
      warnSparingly(
        'SEALHOOK_CERTIFICATE_RENEWAL',
        `A certificate could not be downloaded again from ${new URL(url).host}, so the old copy serves for up to ${GRACE_DAYS} days: ${describeError(error.cause ?? error)}`,
        this,
      );
      return cached;
    }
  }

  async #certificateAt(url: string, time: number): Promise<X509Certificate> {
    const certificate = await this.#cache.get(url, () =>
      download(this.#fetch, url, ({ bytes }) => ({
        value: new X509Certificate(bytes),
        seconds: CACHE_SECONDS,
      })),
    );
    if (!this.#name.test(commonName(certificate)) || !RSA.fits(certificate.publicKey)) {
      throw untrusted(`The certificate of ${shown(commonName(certificate))} is not one that signs webhooks.`);
    }
    if (!isValidAt(certificate, time)) throw untrusted('The certificate was not valid at the signed time.');
    return certificate;
  }
}

function isFileIn(folder: string, url: string): boolean {
  return url.startsWith(folder) && PLAIN_PATH.test(url.slice(folder.length));
}
