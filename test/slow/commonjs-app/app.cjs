// Uses each provider as a CommonJS app would, and gives what it proved of a genuine and of a forged request.
const { createVerifier } = require('@sealhook/core');
const { generateSecret, sign } = require('@sealhook/core/testing');
const providers = require('@sealhook/providers');
const { fakeAppleRoot, fakeKeyHost } = require('@sealhook/providers/testing');

module.exports = async function tryEveryProvider() {
  const [host, otherHost, apple] = [fakeKeyHost(), fakeKeyHost(), fakeAppleRoot()];
  const { fetch } = host;
  const { rootCertificates } = apple;
  const keyless = (provider) => [{ provider }, host.secret, otherHost.secret];
  function withSecret(provider) {
    const { secret, signingSecret } = generateSecret(provider);
    return [{ provider, secret }, signingSecret, generateSecret(provider).signingSecret];
  }

  const results = {};
  for (const [options, ...keys] of [
    [
      { provider: providers.appleAppStore({ bundleId: 'a', environment: 'Sandbox', rootCertificates }) },
      apple.secret,
      fakeAppleRoot().secret,
    ],
    keyless(providers.awsSns({ topicArn: 'arn:aws:sns:us-east-1:123456789012:a', fetch })),
    keyless(providers.fal({ userId: 'a', fetch })),
    keyless(providers.googlePubSub({ serviceAccount: 'a', audience: 'b', fetch })),
    withSecret(providers.httpSignatures({ algorithm: 'ed25519' })),
    withSecret(providers.netlify()),
    keyless(providers.paypal({ webhookId: 'a', fetch })),
    withSecret(providers.plaid()),
    withSecret(providers.sharedToken({ name: 'shared-token', header: 'x-token' })),
    withSecret(providers.vonage()),
  ]) {
    const verifier = createVerifier({ ...options, onReject() {} });
    const send = (secret) =>
      verifier.verify(sign({ provider: options.provider, secret, body: { a: 1 } })).then(
        ({ proof }) => proof,
        (error) => error.status ?? error.stack,
      );
    results[options.provider.name] = await Promise.all(keys.map(send));
  }
  return results;
};
