import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import {
  dotted,
  KIND_IN_WORDS,
  kindAliases,
  REDELIVERY_IN_WORDS,
  signedBody,
  undotted,
} from './shared/schemes.js';

export const github: Provider = builtInProvider({
  name: 'github',
  ...signedBody('x-hub-signature-256', { version: 'sha256' }),
  form: 'payload',
  events: {
    id: { header: 'x-github-delivery' },
    type: (payload, { header }) =>
      header('x-github-event') && dotted(header('x-github-event'), payload.action),
    aliases: kindAliases,
  },
  maxBodyBytes: 25 * 1024 * 1024,
  hints: { missing_header: "GitHub signs only when the hook has a secret. Set one in the hook's settings." },
});

export function facts(): ProviderFacts {
  return {
    title: 'GitHub',
    proof: 'body',
    secret: "The secret that you typed in the webhook's settings.",
    retries: 'never',
    notes: [
      'The type is the event and its action, as in `issues.opened`. A `ping` is an ordinary event.',
      KIND_IN_WORDS,
      'The body can be JSON or a form, and the default `limit` is 25 MiB.',
      REDELIVERY_IN_WORDS,
    ],
    types: ['issues.opened'],
    sample(type, { numericId }) {
      const [event, action] = undotted(type);
      const issue = { id: numericId(), number: 12, title: 'Login fails', state: 'open' };
      return {
        headers: { 'x-github-event': event },
        body: { action, issue, repository: { full_name: 'example/shop' } },
      };
    },
  };
}
