import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { malformedHeader } from '../scheme/refusals.js';
import { formatTimestamp } from '../scheme/timestamps.js';
import type { RequestToSign, SignedRequest } from '../scheme/verify-declaration.js';
import type { ProviderFacts } from './shared/facts.js';

const HEADER = 'persona-signature';
const SET = /(?:^| )t=([1-9]\d{0,15}), ?v1=(\w+)/g;
// Two during a rotation. Each has a time of its own, and so costs a pass over the body.
const MAX_SETS = 4;

export const persona: VerifyingProvider = builtInProvider({
  name: 'persona',
  header: HEADER,
  timestamp: {},
  events: { id: 'data.id', type: 'data.attributes.name' },
  unsigned: { attemptsMade: 'persona-webhook-attempts-made', attemptsLeft: 'persona-webhook-attempts-left' },

  verify({ header, body, signedBy }) {
    const sets = Array.from((header(HEADER) ?? '').matchAll(SET), ([, t, v1]) => ({ t: Number(t), v1 }));
    if (sets.length === 0 || sets.length > MAX_SETS) {
      throw malformedHeader('persona', `${HEADER} header`, `must hold 1 to ${MAX_SETS} sets of t and v1`);
    }
    for (const { t, v1 } of sets.sort((one, other) => other.t - one.t)) {
      const key = signedBy([`${t}.`, body], v1);
      if (key) return { proof: 'body', key, time: t * 1000 };
    }
    return undefined;
  },
});

export function sign({ body, timestamp, signature }: RequestToSign): SignedRequest {
  const t = formatTimestamp(timestamp, 'seconds');
  return { headers: { [HEADER]: `t=${t},v1=${signature([`${t}.`, body])}` } };
}

export function facts(): ProviderFacts {
  return {
    title: 'Persona',
    proof: 'body',
    authentication: 'HMAC-SHA256 of `{timestamp}.{body}`, in `persona-signature`.',
    secret: "The webhook's secret, on its page in the dashboard.",
    retries: '7 times in about 2 days',
    notes: [
      'During a rotation the header holds two signatures, and either is enough.',
      'Events come in no fixed order. Compare `data.attributes.created-at` before you change a status.',
    ],
    types: ['inquiry.approved', 'inquiry.declined'],
    sample: (type, { id, isoTime }) => ({
      body: {
        data: {
          type: 'event',
          id: id('evt_'),
          attributes: {
            name: type,
            'created-at': isoTime(),
            payload: {
              data: { type: 'inquiry', id: id('inq_'), attributes: { status: type.split('.')[1] } },
            },
          },
        },
      },
    }),
  };
}
