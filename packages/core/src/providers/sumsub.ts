import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import { idWithContent } from './shared/content-id.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const sumsub: Provider = builtInProvider({
  name: 'sumsub',
  ...signedBody('x-payload-digest'),
  algorithm: {
    header: 'x-payload-digest-alg',
    optional: true,
    allow: { HMAC_SHA256_HEX: 'hmac-sha256', HMAC_SHA512_HEX: 'hmac-sha512', HMAC_SHA1_HEX: 'hmac-sha1' },
  },
  // Should two events ever share a correlationId, their other fields tell them apart.
  events: { id: (payload) => idWithContent(payload.correlationId, payload), type: 'type' },
  hints: { signature_mismatch: "Use the webhook's own secret key, not the app token's." },
});

export function facts(): ProviderFacts {
  return {
    title: 'Sumsub',
    proof: 'body',
    secret: "The webhook's own secret key, not the app token's.",
    retries: '4 times in about 24 hours',
    notes: [
      'Answer within five seconds.',
      'An applicant can be reviewed more than once, and events come in no fixed order. Compare `createdAtMs` before you change a status.',
      "The event's id is `correlationId` and a digest of the payload, so two events that shared a `correlationId` would both be handled.",
    ],
    types: ['applicantReviewed'],
    sample: (type, { id, isoTime }) => ({
      body: {
        type,
        applicantId: id(),
        inspectionId: id(),
        correlationId: id('req-'),
        levelName: 'basic-kyc-level',
        reviewStatus: 'completed',
        reviewResult: { reviewAnswer: 'GREEN' },
        createdAtMs: isoTime().replace('T', ' ').replace('Z', ''),
      },
    }),
  };
}
