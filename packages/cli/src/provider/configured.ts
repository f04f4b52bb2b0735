import type { ProviderInput } from '@sealhook/core';
import {
  appleAppStore,
  awsSns,
  fal,
  googlePubSub,
  httpSignatures,
  netlify,
  paypal,
  plaid,
  sharedToken,
  vonage,
} from '@sealhook/providers';
import { fakeAppleRoot } from '@sealhook/providers/testing';

export type AnyProvider = Exclude<ProviderInput, string>;

/** Each provider that is a function. The settings are made up, and serve only to describe it. */
export const EXAMPLES: Readonly<Record<string, () => AnyProvider>> = {
  'apple-app-store': () =>
    appleAppStore({
      bundleId: 'com.example',
      environment: 'Sandbox',
      rootCertificates: fakeAppleRoot().rootCertificates,
    }),
  'aws-sns': () => awsSns({ topicArn: 'arn:aws:sns:us-east-1:123456789012:example' }),
  fal: () => fal({ userId: 'example' }),
  'google-pubsub': () => googlePubSub({ serviceAccount: 'example', audience: 'example' }),
  'http-signatures': () => httpSignatures({ algorithm: 'hmac-sha256' }),
  netlify,
  paypal: () => paypal({ webhookId: 'example' }),
  plaid,
  'shared-token': () => sharedToken({ name: 'shared-token', header: 'authorization' }),
  vonage,
};
