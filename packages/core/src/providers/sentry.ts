import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { dotted, KIND_IN_WORDS, kindAliases, signedBody, undotted } from './shared/schemes.js';

export const sentry: Provider = builtInProvider({
  name: 'sentry',
  ...signedBody(['sentry-hook-signature', 'sentry-app-signature']),
  // Sentry-Hook-Timestamp is unsigned, and Request-ID changes on a retry, so neither is used.
  events: {
    type: (payload, { header }) => dotted(header('sentry-hook-resource'), payload.action),
    aliases: kindAliases,
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Sentry',
    proof: 'body',
    secret: "The integration's client secret, under Developer Settings.",
    retries: 'unconfirmed',
    notes: [
      "Sentry's timestamp header is unsigned, so it is ignored.",
      KIND_IN_WORDS,
      'The GET that fills a select field is not covered. Its signature is of an empty body, so it never changes and proves nothing about the query. sealhook gives it an empty 200 where Sentry needs JSON, so serve it from a route of your own.',
    ],
    types: ['issue.created'],
    sample(type, { uuid, numericId }) {
      const [resource, action] = undotted(type);
      const issue = { id: `${numericId()}`, title: 'TypeError in checkout', level: 'error' };
      return {
        headers: { 'sentry-hook-resource': resource },
        body: { action, installation: { uuid: uuid() }, data: { issue } },
      };
    },
  };
}
