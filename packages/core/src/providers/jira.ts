import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const jira: Provider = builtInProvider({
  name: 'jira',
  ...signedBody('x-hub-signature', { version: 'sha256' }),
  events: { id: { header: 'x-atlassian-webhook-identifier' }, type: 'webhookEvent' },
  hints: {
    empty_body: 'Turn off "Exclude body" (excludeBody) in the settings of the webhook.',
    missing_header:
      'Jira signs only when the webhook has a secret. Connect apps get a JWT in its place, and are not accepted here.',
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Jira Cloud',
    proof: 'body',
    secret: 'The secret that you gave the webhook, under System, WebHooks.',
    retries: '5 times, 5 to 15 minutes apart',
    notes: [
      'Jira retries only after 408, 409, 425, 429 or a 5xx.',
      'Leave "Exclude body" (`excludeBody`) off. A delivery with no body is acknowledged, runs no handler and causes a warning.',
      'Connect apps are authenticated with a JWT, and are refused.',
    ],
    types: ['jira:issue_created'],
    sample: (type, { numericId }) => ({
      body: {
        webhookEvent: type,
        timestamp: Date.now(),
        issue: { id: `${numericId()}`, key: 'SHOP-12', fields: { summary: 'Login fails' } },
      },
    }),
  };
}
