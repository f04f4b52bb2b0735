import { type Codec, chooseCodec, inflateLarge, inflateSmall } from '../body/inflate.js';
import type { Incoming, Seen } from '../contract/incoming.js';
import type { Proof } from '../contract/proof.js';
import { bodyTooLarge } from '../contract/raw-body.js';
import { isThenable } from '../lib/values.js';
import { type Prove, startCheck } from './checks.js';
import { checkNotDrained, drainedBody } from './drained-body.js';
import { signatureMismatch } from './mismatch.js';
import { findPublicUrl } from './public-url.js';
import type { Settings } from './settings.js';

export function nothingSeen(): Seen {
  return { body: undefined, url: undefined, isAuthentic: false };
}

/**
 * Turns a request into a proof, or throws. In order: headers and freshness, size, keys, signature.
 * A step that has its answer at once is not awaited, since each await costs a small delivery about 2%.
 */
export async function authenticate(settings: Settings, incoming: Incoming, seen: Seen): Promise<Proof> {
  const check = startCheck(settings, incoming);
  const reading = incoming.readBody(settings);
  const raw = isThenable(reading) ? await reading : reading;
  seen.body = raw.bytes;
  if (raw.bytes.length > settings.limit) throw bodyTooLarge(settings.limit);
  checkNotDrained(raw, incoming);

  const lookup = settings.keys(check.keyId, incoming, seen);
  const keys = isThenable(lookup) ? await lookup : lookup;
  const publicUrl = check.maySignUrl ? await findPublicUrl(settings.publicUrl, incoming) : undefined;
  const prove = check.withKeys(keys, publicUrl, seen);
  const codec = chooseCodec(incoming.headers, raw.bytes);
  const proving = codec ? proveCompressed(settings, incoming, raw.bytes, codec, prove) : prove(raw.bytes);
  const proof = isThenable(proving) ? await proving : proving;
  if (proof) return proof;
  if (raw.isShort) throw drainedBody();
  throw signatureMismatch(settings.scheme, keys, seen.url, publicUrl, raw, codec !== undefined);
}

function proveCompressed(
  { limit, inflations }: Settings,
  incoming: Incoming,
  sent: Buffer,
  codec: Codec,
  prove: Prove,
): Promise<Proof | undefined> {
  const small = inflateSmall(codec, sent, limit);
  if (small) return proveEither(small, sent, prove);
  const hasHungUp = (): boolean => incoming.hasHungUp?.() === true;
  // The turn lasts until the verdict, or inflated bodies would pile up behind a slow `verify` function.
  return inflations.run(sent.length, hasHungUp, async () =>
    proveEither(await inflateLarge(codec, sent, limit), sent, prove),
  );
}

/** The signature may be over the bytes as inflated or as sent; the inflated ones are parsed. */
async function proveEither(content: Buffer, sent: Buffer, prove: Prove): Promise<Proof | undefined> {
  const proof = await prove(content);
  if (proof || content === sent) return proof;
  const asSent = await prove(sent);
  // Brotli reads some plain text, such as any that starts with "3", as an empty body.
  return asSent?.content === sent && content.length > 0 ? { ...asSent, content } : asSent;
}
