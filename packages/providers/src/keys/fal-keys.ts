import type { KeyObject } from 'node:crypto';
import type { Jwk } from '@sealhook/core';
import { fieldsOf, parseObject } from '../lib/decode.js';
import { HOURS } from '../lib/settings.js';
import { type Downloaded, download, type Fetch } from './download.js';
import { KeyCache, type Loaded } from './key-cache.js';
import { ED25519, readPublicKey } from './key-pairs.js';

const KEYS_URL = 'https://rest.fal.ai/.well-known/jwks.json';
const LIFETIME_SECONDS = 24 * HOURS;
const SHORTEST_MS = 60_000;
// No header names the key, so each one costs a verification of every forgery.
const MAX_KEYS = 16;

/** Says whether one of fal's keys passes a test. A failure renews the keys, but at most once a minute. */
export function falKeys(fetch: Fetch): (passes: (key: KeyObject) => boolean) => Promise<boolean> {
  const cache = new KeyCache<KeyObject[]>();
  const load = (): Promise<Loaded<KeyObject[]>> => download(fetch, KEYS_URL, readKeys);
  return async (passes) => {
    const known = await cache.get(KEYS_URL, load);
    if (known.some(passes)) return true;
    const renewed = await cache.get(KEYS_URL, load, SHORTEST_MS);
    return renewed !== known && renewed.some(passes);
  };
}

function readKeys({ bytes }: Downloaded): Loaded<KeyObject[]> {
  const keys = [parseObject(bytes)?.keys].flat().flatMap((jwk) => {
    const { x, kty = 'OKP', crv = 'Ed25519' } = fieldsOf(jwk);
    return readPublicKey({ kty, crv, x } as Jwk, ED25519) ?? [];
  });
  if (keys.length === 0) throw new Error('The answer holds no Ed25519 key');
  return { value: keys.slice(0, MAX_KEYS), seconds: LIFETIME_SECONDS };
}
