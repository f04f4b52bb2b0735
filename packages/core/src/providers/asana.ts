import { valueAt } from '../lib/values.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { dotted, signedBody, undotted } from './shared/schemes.js';

export const asana: Provider = builtInProvider({
  name: 'asana',
  ...signedBody('x-hook-signature'),
  events: {
    batch: 'events',
    type: (payload) => dotted(valueAt(payload, ['resource', 'resource_type']), payload.action),
  },
  // Anyone can send this request, so the secret that it brings is sent back and never kept.
  unsignedHandshake({ method, header }) {
    const offered = header('x-hook-secret') ?? '';
    return method === 'POST' && /^[!-~]{1,256}$/.test(offered)
      ? { text: '', headers: { 'x-hook-secret': offered } }
      : undefined;
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Asana',
    proof: 'body',
    secret:
      '`X-Hook-Secret` in the answer to your `POST /webhooks` call. See [handshakes that bring a secret](providers.md#handshakes-that-bring-a-secret).',
    retries: 'for 24 hours',
    handshake: 'An unsigned POST gets its `X-Hook-Secret` header back. It never becomes the secret.',
    notes: [
      "Each entry of `events` is an event. Its type is the resource's type and the action, as in `task.changed`. An empty batch is acknowledged without the handler.",
      'Events have no id, so a retry is handled again. Write handlers that are safe to run twice.',
      'Asana says that it can miss an event, so poll as well if you need every change.',
    ],
    types: ['task.changed'],
    sample(type, { numericId, isoTime }) {
      const [resource_type, action] = undotted(type);
      const event = {
        action,
        created_at: isoTime(),
        resource: { gid: `${numericId()}`, resource_type },
        user: { gid: `${numericId()}`, resource_type: 'user' },
      };
      return { body: { events: [event] } };
    },
  };
}
