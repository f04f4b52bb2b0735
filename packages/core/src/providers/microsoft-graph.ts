import { isObject, valueAt } from '../lib/values.js';
import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import type { RequestToSign, SignedRequest } from '../scheme/verify-declaration.js';
import { fieldsToSign } from './shared/body-to-sign.js';
import type { ProviderFacts } from './shared/facts.js';
import { textAt } from './shared/ordering.js';

export const microsoftGraph: VerifyingProvider = builtInProvider({
  name: 'microsoft-graph',
  credentialField: 'clientState',
  events: { batch: 'value', id: 'id', type: ['changeType', 'lifecycleEvent'], rebatched: true },
  subject: ({ payload }) => textAt(payload, 'resource'),
  acknowledgement: { status: 202 },
  hints: { signature_mismatch: "Each item's clientState must be a secret of the route." },

  verify({ json, keyEqualTo }) {
    const items = valueAt(json(), ['value']);
    if (!Array.isArray(items)) return undefined;
    const keyOf = (item: unknown) => keyEqualTo(valueAt(item, ['clientState']) as string | undefined);
    // One batch can mix subscriptions. An empty one has no first key, and so is refused too.
    return items.every(keyOf) && { proof: 'sender', key: keyOf(items[0]) };
  },

  // The check may come with a body of plain text.
  handshakeOnMismatch: true,
  unsignedHandshake({ method, query }) {
    const token = query.get('validationToken');
    return method === 'POST' && token ? { text: token } : undefined;
  },
});

export function sign({ body, key }: RequestToSign): SignedRequest {
  const fields = fieldsToSign(body);
  const clientState = key.export().toString();
  const value = [fields.value ?? []].flat().map((item) => (isObject(item) ? { ...item, clientState } : item));
  return { body: JSON.stringify({ ...fields, value }) };
}

export function facts(): ProviderFacts {
  return {
    title: 'Microsoft Graph change notifications',
    proof: 'sender',
    authentication: "The secret itself, in the `clientState` of each item of the body's `value`.",
    secret: 'The `clientState` that you gave the subscription. List them all if your subscriptions differ.',
    retries: 'for 4 hours',
    handshake: 'An unsigned POST gets its `validationToken` back.',
    notes: [
      'Nothing is signed, so whoever sees one request can send any event. Use HTTPS, and fetch the resource before you act.',
      '`clientState` is taken out of the payloads, `delivery.body` and `delivery.rawBody`, and `onReject` gets no body.',
      "A batch is refused whole if it is empty, is over 1 MiB, or has an item without one of your secrets. `delivery.keyId` names the first item's secret only, and any of the secrets can vouch for any `subscriptionId`.",
      'The type is `changeType`, or else `lifecycleEvent`. Give the lifecycle URL this route too. An item need not have an `id`, and a retry of one without is handled again.',
      'Answer within 3 seconds, or Microsoft delays and then drops notifications. An inbox does that for you.',
      'sealhook neither decrypts `encryptedContent` nor checks the `validationTokens` that come with it. If you ask for resource data, check them in a handler of your own, from `delivery.body`: the `aud` must be your app, and the `appid` `0bf30f3b-4a52-48df-9a82-234910c4a086`. Answer 202 even if they fail.',
    ],
    ordering: { subject: '`resource`', version: 'none, since an item only names its resource' },
    types: ['created', 'updated', 'deleted', 'reauthorizationRequired', 'subscriptionRemoved', 'missed'],
    sample(type, { id, uuid, isoTime }) {
      const subscription = {
        subscriptionId: uuid(),
        subscriptionExpirationDateTime: isoTime(3600),
        tenantId: uuid(),
      };
      const message = id('AAMk');
      const item = /^(reauthorizationRequired|subscriptionRemoved|missed)$/.test(type)
        ? { lifecycleEvent: type }
        : {
            id: id(),
            changeType: type,
            resource: `users/${uuid()}/messages/${message}`,
            resourceData: { id: message },
          };
      return { body: { value: [{ ...subscription, ...item }] } };
    },
  };
}
