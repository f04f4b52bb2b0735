import { WebhookError } from '../contract/errors.js';
import type { Proof } from '../contract/proof.js';
import { getFirstHeader } from '../lib/headers.js';
import { splitUrl } from '../lib/url.js';
import { toBuffer } from '../lib/values.js';
import { headOf, readKeyId } from '../receive/checks.js';
import type { VerifyScheme } from '../scheme/compile-scheme.js';
import { missingHeader } from '../scheme/refusals.js';
import type { UnverifiedHead } from '../scheme/verify-declaration.js';
import type { Key } from '../signature/decode-key.js';
import { importKeys } from '../signature/own-keys.js';
import { proveByFunction } from '../signature/prove-by-function.js';
import { forKeyId } from '../signature/secrets.js';
import { asGiven, type Cause, causeOf, isGiven, isMisfiled, urlMissing, type Variant } from './causes.js';
import { type Evidence, fewestMistakes } from './find-match.js';
import { secretVariants } from './secret-variants.js';
import { urlSpellings } from './url-variants.js';

/** What came of running a `verify` function on a request, and on what that may have been. */
export interface Trial {
  /** Set if the request passed, as given or without the mistakes in `causes`. */
  readonly proof: Proof | undefined;
  /** Undefined if the function refused it without saying why, and no usual mistake explains that. */
  readonly causes: Cause[] | undefined;
  readonly hasKeys: boolean;
  readonly readsUrl: boolean;
}

/** A function's steps cannot be varied, but its inputs can. The request's age is not judged. */
export async function varyFunction(scheme: VerifyScheme, evidence: Evidence): Promise<Trial> {
  const { headers, method, bodies, url = '', now } = evidence;
  const head = headOf({ method, target: url, headers });
  let proof: Proof | undefined;
  let readsUrl = false;
  let hasKeys = true;
  const trial = (causes: Cause[] | undefined): Trial => ({ proof, causes, hasKeys, readsUrl });

  async function prove(keys: Key[], body: Buffer, signedUrl: string | undefined): Promise<Proof | undefined> {
    proof = await proveByFunction(scheme, body, {
      head,
      keys: keys.map((key) => ({ id: undefined, ...key, looksPasted: false })),
      keyId: undefined,
      freshness: { tolerance: Number.POSITIVE_INFINITY, now },
      url() {
        readsUrl = true;
        if (splitUrl(url).origin === undefined) throw new UrlMissing();
        return signedUrl as string;
      },
    });
    return proof;
  }

  let secrets: Variant<Key[]>[] = [];
  let refusal: Cause[] | undefined;
  try {
    const [header] = scheme.signatureHeaders;
    if (header && getFirstHeader(headers, scheme.signatureHeaders) === undefined)
      throw missingHeader(scheme, header);
    const givenBodies = bodies.filter(isGiven);
    if (givenBodies.length === 0) return trial([]);
    secrets = keyVariants(scheme, evidence, head);
    const givenKeys = secrets.filter(isGiven).flatMap(({ value }) => value);
    hasKeys = !scheme.takesSecret || givenKeys.length > 0 || secrets.some(isMisfiled);
    // Together, as a route has them.
    secrets = [asGiven(givenKeys), ...secrets.filter((variant) => !isGiven(variant))];
    for (const { value } of givenBodies) if (await prove(givenKeys, toBuffer(value), url)) return trial([]);
  } catch (error) {
    if (error instanceof UrlMissing) return trial([urlMissing(scheme.name)]);
    if (!(error instanceof WebhookError)) throw error;
    refusal = [causeOf(error)];
    // A key that cannot be downloaded is not asked for again, once for each variant.
    if (error.status >= 500 || error.code === 'unknown_key') return trial(refusal);
  }

  const variants = {
    seals: [asGiven(head)],
    secrets,
    bodies,
    urls: readsUrl ? urlSpellings(url) : [asGiven([url])],
  };
  const mistakes = await fewestMistakes(variants, (_head, keys, body, [spelling]) =>
    prove(keys, body, spelling).catch((error) => {
      if (!(error instanceof UrlMissing)) throw error;
    }),
  );
  return trial(mistakes ?? refusal);
}

class UrlMissing extends Error {}

function keyVariants(scheme: VerifyScheme, { secrets }: Evidence, head: UnverifiedHead): Variant<Key[]>[] {
  const keyId = readKeyId(scheme, head);
  if (scheme.declaration.importKey === undefined) return secretVariants(scheme, secrets, keyId);
  return forKeyId([...secrets], keyId).flatMap(({ id, value }) => {
    try {
      return [asGiven(importKeys(scheme, { option: 'secret', id, value }).map((key) => ({ ...key, id })))];
    } catch {
      return [];
    }
  });
}
