import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { STANDARD_SECRET, standardSignature } from './shared/schemes.js';

const standard = standardSignature('webhook');

export const supabaseAuth: Provider = builtInProvider({
  name: 'supabase-auth',
  ...standard,
  signature: { ...standard.signature, separator: ', ' },
  keys: [
    { prefix: 'v1,whsec_', encoding: 'base64', separator: '|' },
    STANDARD_SECRET,
    { encoding: 'base64' },
  ],
  // Each attempt has a new webhook-id.
  events: { id: 'metadata.uuid', type: 'metadata.name' },
  // An empty 200 would fail the user's request.
  acknowledgement: { status: 204, json: null },
  needsResult: true,
});

export function facts(): ProviderFacts {
  return {
    title: 'Supabase Auth hooks',
    proof: 'body',
    secret: "The hook's secret as the dashboard shows it, `v1,whsec_…`. Several may be joined with `|`.",
    retries: '3 attempts in 5 s, only after a network error, or a 429 or 503 with `Retry-After`',
    notes: [
      "Your answer is the hook's result: claims, a decision or an `error`. So give the route a handler that answers, as below, within 5 seconds. A route with an `inbox` throws at start-up.",
      'Answer with JSON or with 204. An empty 200 fails the request of your user.',
      '`on` answers 204, also to a type that has no handler, and a `store` answers a repeat so. That lets the request go on, so use them only for hooks that decide nothing, such as `send-email`.',
      'A body can hold one-time codes. Keep it out of your logs, and delete what `sealhook listen` saves.',
      'For database webhooks, use [`sharedToken`](../guides/shared-token.md).',
    ],
    example: `import { fromEnv, webhook } from 'sealhook/fetch';

export const POST = webhook<{ user: { email: string } }>(
  { provider: 'supabase-auth', secret: fromEnv('BEFORE_USER_CREATED_SECRET') },
  (request) => {
    if (request.webhook.event.payload.user.email.endsWith('@example.com')) return Response.json({});
    return Response.json({ error: { http_code: 403, message: 'Sign up with your work address.' } });
  },
);`,
    types: ['send-email', 'before-user-created'],
    sample: (name, { uuid, isoTime, email }) => ({
      body: {
        metadata: { uuid: uuid(), time: isoTime(), name, ip_address: '192.0.2.1' },
        user: { id: uuid(), aud: 'authenticated', email },
        ...(name === 'send-email' && { email_data: { token: '305805', email_action_type: 'signup' } }),
      },
    }),
  };
}
