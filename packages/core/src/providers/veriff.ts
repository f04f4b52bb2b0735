import { WebhookError } from '../contract/errors.js';
import { valueAt } from '../lib/values.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { dotted, signedBody, undotted } from './shared/schemes.js';

export const veriff: Provider = builtInProvider({
  name: 'veriff',
  ...signedBody('x-hmac-signature'),
  events: { type: kindOfWebhook },
});

function kindOfWebhook(payload: Readonly<Record<string, unknown>>): unknown {
  const decided = valueAt(payload, ['verification', 'id']);
  // The customer's own API requests are signed alike, but carry the session's id only in their URL.
  if ((decided ?? payload.id ?? payload.attemptId ?? payload.sessionId) === undefined) {
    throw new WebhookError('invalid_payload', 'The body has no session or attempt id', {
      hint: 'The signature is good, but this looks like a request to Veriff and not a webhook from it. Both are signed with the same key.',
    });
  }
  if (payload.eventType !== undefined) return payload.eventType;
  if (decided !== undefined) return dotted('decision', valueAt(payload, ['verification', 'status']));
  if (payload.checkType !== undefined) return dotted('watchlist', payload.checkType);
  return payload.action === undefined ? undefined : dotted('event', payload.action);
}

export function facts(): ProviderFacts {
  return {
    title: 'Veriff',
    proof: 'body',
    secret: "The integration's shared secret key, in the Customer Portal.",
    retries: 'hourly for 7 days',
    notes: [
      "Veriff's webhooks have no common type field, so sealhook names them: `decision.` and the verification's status, `event.` and the action, or `watchlist.` and the check's type. Any other has its `eventType`, or no type.",
      "Your own API requests are signed in the same way with the same key. So that a captured one cannot pass for a webhook, a body that holds none of Veriff's own ids is refused as `invalid_payload`.",
      'Events have no id, so a retry is handled again. Write handlers that are safe to run twice.',
      'Any status but 200 counts as a failure.',
    ],
    types: ['decision.approved', 'decision.declined', 'event.submitted', 'watchlist.updated_result'],
    sample(type, { id, uuid, isoTime }) {
      const [kind, detail] = undotted(type);
      const common = { attemptId: uuid(), vendorData: id('user_') };
      const bodies: Record<string, object> = {
        decision: {
          status: 'success',
          verification: { id: uuid(), ...common, status: detail, decisionTime: isoTime() },
        },
        event: { id: uuid(), ...common, feature: 'selfid', action: detail },
        watchlist: { sessionId: uuid(), ...common, checkType: detail, matchStatus: 'no_match', hits: [] },
      };
      return { body: bodies[kind] ?? { ...common, eventType: type, time: isoTime(), data: {} } };
    },
  };
}
