/** Stand-ins for the vendors' keys, so that a test can sign what a route accepts. Never for production. */
import { createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { badOption } from '@sealhook/core/portable';
import { testChain } from './certificates/apple-chain.js';
import { issueCertificate } from './certificates/issue.js';
import type { Fetch } from './keys/download.js';
import { ed25519StandIn } from './keys/ed25519-stand-in.js';
import { type KeyKind, P256, RSA, TEST_KEY_ID } from './keys/key-pairs.js';

export interface FakeKeyHost {
  /** The private key, for `sign`. */
  readonly secret: string;
  /** For the provider's `fetch`. It serves the matching public key, and uses no network. */
  readonly fetch: Fetch;
}

export interface FakeAppleRoot {
  /** The private key, for `sign`. */
  readonly secret: string;
  /** For the provider's `rootCertificates`. */
  readonly rootCertificates: string[];
}

/**
 * Stands in for the hosts that `paypal`, `awsSns`, `googlePubSub` and `fal` download keys from.
 * It makes a new RSA key, unless it is given a private one in PEM form.
 */
export function fakeKeyHost(privateKey?: string | Uint8Array): FakeKeyHost {
  const key = givenOrNew(privateKey, RSA);
  const jwk = { ...createPublicKey(key).export({ format: 'jwk' }), kid: TEST_KEY_ID };
  const certificateFor = (name: string): Response => new Response(issueCertificate(key, { name }).toString());
  return {
    secret: toPem(key),
    async fetch(url) {
      const { hostname } = new URL(url);
      if (hostname === 'www.googleapis.com') return Response.json({ keys: [jwk] });
      if (hostname === 'rest.fal.ai') {
        return Response.json({ keys: [createPublicKey(ed25519StandIn(key)).export({ format: 'jwk' })] });
      }
      if (hostname.endsWith('.paypal.com')) return certificateFor('messageverificationcerts.paypal.com');
      return hostname.startsWith('sns.')
        ? certificateFor('sns.amazonaws.com')
        : new Response(null, { status: 404 });
    },
  };
}

/**
 * Stands in for Apple's root certificate, for `appleAppStore`.
 * It makes a new P-256 key, unless it is given a private one in PEM form.
 */
export function fakeAppleRoot(privateKey?: string | Uint8Array): FakeAppleRoot {
  const key = givenOrNew(privateKey, P256);
  return { secret: toPem(key), rootCertificates: [testChain(key)[2].toString()] };
}

function givenOrNew(pem: string | Uint8Array | undefined, kind: KeyKind): KeyObject {
  // Through PEM, because Node 20 can deadlock when a key that it has just generated is read as a JWK.
  if (pem === undefined) return createPrivateKey(kind.generate().export({ format: 'pem', type: 'pkcs8' }));
  try {
    const key = createPrivateKey(Buffer.from(pem).toString().replaceAll('\\n', '\n'));
    if (kind.fits(key)) return key;
  } catch {
    // The error below says more than OpenSSL's.
  }
  throw badOption('privateKey', `must be ${kind.name} private key in PEM form`);
}

function toPem(key: KeyObject): string {
  return key.export({ format: 'pem', type: 'pkcs8' }).toString();
}
