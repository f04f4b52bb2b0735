import { randomUUID } from 'node:crypto';
import { type ProofKind, WebhookError } from '@sealhook/core';
import { splitUrl } from '@sealhook/core/adapter';
import { generateSecret } from '@sealhook/core/testing';
import type { RequestDraft } from '../lib/draft.js';
import { misuse } from '../lib/failure.js';
import type { Sender, SignedDelivery } from '../lib/sender.js';
import { authenticate } from '../provider/authenticate.js';
import type { LoadedProvider } from '../provider/load-provider.js';
import { differingFields, fieldsOf, type Path, withField, withValues } from './fields.js';

const MOST_FIELDS_TRIED = 200;
const TOKEN = /^(eyJ[\w-]+\.[\w-]+\.)([\w-]+)$/;

/** Makes a forgery out of a delivery that is signed with `secret`. */
type Forge = (secret: string) => SignedDelivery;

/** Requests that a correct endpoint must refuse. */
export interface Forgeries {
  readonly proof: ProofKind;
  unsigned(): SignedDelivery;
  wrongKey(): SignedDelivery;
  /** Undefined where no part of the body is signed, so that a correct endpoint accepts any change. */
  readonly altered: (() => SignedDelivery) | undefined;
}

/**
 * A `verify` function does not say what it covers, nor where in the body its proof is. Both are found out:
 * the proof is what changes with the key, and a field is covered if the function refuses a change to it.
 */
export async function forgeriesFor(
  { name, provider, scheme }: LoadedProvider,
  sender: Sender,
): Promise<Forgeries> {
  const credential = scheme.credentialHeaders[0] ?? scheme.credentialParameter ?? scheme.credentialField;
  const isToken = credential !== undefined && scheme.keyForms[0]?.encoding === 'text';
  // A token that is nearly right also finds an endpoint that compares only a part, such as the user name.
  const wrongSecret = isToken ? nearly(sender.secret) : generateSecret(provider).signingSecret;

  /** Signs drafts at one time and with one id, so that they differ only where they are made to. */
  function signerOfTwins(): (draft: RequestDraft, secret: string) => SignedDelivery {
    const [timestamp, id] = [new Date(), randomUUID()];
    return (draft, secret) => sender.sign({ ...draft, id }, { secret, timestamp });
  }

  function unsigned(): SignedDelivery {
    const [sign, draft] = [signerOfTwins(), sender.draft()];
    const [delivery, twin] = [sign(draft, sender.secret), sign(draft, wrongSecret)];
    const headers = Object.entries(delivery.headers).filter(([header, value]) =>
      scheme.signatureHeaders.length > 0
        ? !scheme.signatureHeaders.includes(header)
        : twin.headers[header] === value,
    );
    const proofFields = differingFields(`${delivery.body}`, `${twin.body}`);
    return {
      ...delivery,
      url: delivery.url === twin.url ? delivery.url : commonQuery(delivery.url, twin.url),
      headers: Object.fromEntries(headers),
      body: withValues(
        `${delivery.body}`,
        proofFields.map(([path]) => [path, undefined]),
      ),
    };
  }

  const withAddedField: Forge = (secret) => {
    const delivery = sender.sign(sender.draft(), { secret });
    return {
      ...delivery,
      body: withField(`${delivery.body}`, '"sealhook_altered":true', 'SealhookAltered=true'),
    };
  };

  /** A delivery with one field changed, both as it should be signed and with the original's proof. */
  function withChangedField(path: Path, secret: string): { honest: SignedDelivery; forged: SignedDelivery } {
    const [sign, draft] = [signerOfTwins(), sender.draft()];
    const text = textOf(draft);
    const value = valueIn(text, path);
    const changed = typeof value === 'number' ? value + 1 : nearly(`${value}`);
    const honest = sign({ ...draft, body: withValues(text, [[path, changed]]) }, secret);
    const { headers, body } = sign(draft, secret);
    const proofFields = differingFields(`${body}`, `${sign(draft, wrongSecret).body}`).map(
      ([place, proof]) => [place, signatureOnto(valueIn(`${honest.body}`, place), proof)] as const,
    );
    return { honest, forged: { ...honest, headers, body: withValues(`${honest.body}`, proofFields) } };
  }

  const found = (proof: ProofKind, forge: Forge | undefined): Forgeries => ({
    proof,
    unsigned,
    wrongKey: () => sender.sign(sender.draft(), { secret: wrongSecret }),
    altered: forge && (() => forge(sender.secret)),
  });
  if (scheme.kind === 'template') return found('body', withAddedField);

  // The command has only the private half of a key pair, so it rehearses with a pair of its own.
  const hasPair = scheme.keyForms.some(({ type = 'hmac' }) => type !== 'hmac');
  const { secret, signingSecret } = hasPair
    ? generateSecret(provider)
    : { secret: scheme.takesSecret ? sender.secret : undefined, signingSecret: sender.secret };
  const rehearse = ({ publicUrl, ...request }: SignedDelivery) =>
    authenticate(scheme, secret, { ...request, url: publicUrl });
  const isRefused = async (delivery: SignedDelivery) => (await rehearse(delivery)) instanceof WebhookError;

  const genuine = await rehearse(sender.sign(sender.draft(), { secret: signingSecret }));
  if (genuine instanceof WebhookError) {
    throw misuse(
      `${name} itself refuses the delivery that would be sent: ${genuine.message}. ${genuine.hint}`,
    );
  }
  if (genuine.proof === 'sender') return found('sender', undefined);
  if (await isRefused(withAddedField(signingSecret))) return found(genuine.proof, withAddedField);
  for (const [path] of fieldsOf(textOf(sender.draft())).slice(0, MOST_FIELDS_TRIED)) {
    const pair = attempt(() => withChangedField(path, signingSecret));
    // If the honest one is refused too, the forged one could be refused for something other than its proof.
    if (pair && (await isRefused(pair.forged)) && !(await isRefused(pair.honest))) {
      return found(genuine.proof, (key) => withChangedField(path, key).forged);
    }
  }
  return found(genuine.proof, undefined);
}

export function textOf({ body }: RequestDraft): string {
  return typeof body === 'string' || Buffer.isBuffer(body) ? `${body}` : JSON.stringify(body);
}

function valueIn(body: string, path: Path): unknown {
  return fieldsOf(body).find(([other]) => `${other}` === `${path}`)?.[1];
}

/** A token holds the event as well as its proof, so only its signature is moved. Any other proof moves whole. */
function signatureOnto(target: unknown, proof: unknown): unknown {
  const [content, signature] = [TOKEN.exec(`${target}`)?.[1], TOKEN.exec(`${proof}`)?.[2]];
  return content && signature ? content + signature : proof;
}

function nearly(text: string): string {
  return text.slice(0, -1) + (text.endsWith('1') ? '2' : '1');
}

/** For a proof that travels in the query. */
function commonQuery(url: string, other: string): string {
  const [path, query = ''] = splitUrl(url).target.split('?');
  const others = other.split(/[?&]/);
  return `${splitUrl(url).origin}${path}?${query
    .split('&')
    .filter((field) => others.includes(field))
    .join('&')}`;
}

// A `sign` function may throw for a field that it cannot do without.
function attempt<Value>(make: () => Value): Value | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}
