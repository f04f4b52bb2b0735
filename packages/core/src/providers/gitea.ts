import { readSignedFields } from '../contract/form.js';
import { badOption } from '../lib/check-options.js';
import { looksLikeJson } from '../lib/values.js';
import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import type { RequestToSign, SignedRequest } from '../scheme/verify-declaration.js';
import type { ProviderFacts } from './shared/facts.js';
import { dotted, KIND_IN_WORDS, kindAliases, undotted } from './shared/schemes.js';

const HEADER = 'x-gitea-signature';

export const gitea: VerifyingProvider = builtInProvider({
  name: 'gitea',
  header: HEADER,
  form: 'payload',
  methods: ['POST', 'GET'],
  events: {
    id: { header: 'x-gitea-delivery' },
    type: (payload, { header }) => header('x-gitea-event') && dotted(header('x-gitea-event'), payload.action),
    aliases: kindAliases,
  },
  unsigned: { eventType: 'x-gitea-event-type' },
  hints: {
    signature_mismatch: 'A webhook without a secret sends an empty signature. Set one in its settings.',
  },

  verify({ header, method, query, body, signedBy }) {
    const content = method === 'GET' && body.length === 0 ? query.get('payload') : payloadIn(body);
    return content !== null && { proof: 'body', key: signedBy(content, header(HEADER)), content };
  },
});

/** What Gitea signs is the JSON, even when it travels in a form. Any other field would be unsigned. */
function payloadIn(body: Buffer): Buffer | string | null {
  if (looksLikeJson(body.toString('utf8', 0, 1024))) return body;
  const { payload, ...others } = readSignedFields(body);
  return typeof payload === 'string' && Object.keys(others).length === 0 ? payload : null;
}

export function sign({ body, signature }: RequestToSign): SignedRequest {
  const content = payloadIn(body);
  if (content === null) throw badOption('body', 'must be JSON, or a form whose one field is payload');
  return { headers: { [HEADER]: signature(content) } };
}

export function facts(): ProviderFacts {
  return {
    title: 'Gitea',
    proof: 'body',
    authentication: 'HMAC-SHA256 of the JSON payload, in `x-gitea-signature`.',
    secret: "The secret that you typed in the webhook's settings.",
    retries: 'never',
    notes: [
      'The type is the event and its action, as in `issues.opened`. The finer `X-Gitea-Event-Type` is in `delivery.unsigned.eventType`.',
      KIND_IN_WORDS,
      'The JSON can come as the body, in a form of up to 1 MiB, or in the query of a GET. For a GET, the route must take that method.',
      'A webhook without a secret sends an empty signature, and is refused.',
    ],
    types: ['issues.opened'],
    sample(type, { numericId }) {
      const [event, action] = undotted(type);
      const issue = { id: numericId(), number: 12, title: 'Login fails', state: 'open' };
      return {
        headers: { 'x-gitea-event': event, 'x-gitea-event-type': event },
        body: { action, issue, repository: { full_name: 'example/shop' } },
      };
    },
  };
}
