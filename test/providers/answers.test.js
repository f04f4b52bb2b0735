import { fromEnv, memoryStore } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { Webhook } from 'standardwebhooks';
import { describe, expect, test, vi } from 'vitest';
import { verifierFor } from '../support/provider-checks.js';
import { HOOK_URL, reference } from '../support/reference-signers.js';
import { ed25519Keys } from '../support/signing.js';

/** A route with a store. `answer` gives the reply to a request, and `handler` has the events that got through. */
function route(provider, options) {
  const handler = vi.fn();
  const verifier = verifierFor(provider, { store: memoryStore(), on: { '*': handler }, ...options });
  const answer = (request) =>
    verifier
      .handle(request)
      .catch((error) => ({ status: error.status, headers: error.headers, body: JSON.stringify(error) }));
  return { handler, answer };
}

test.each([
  ['spektr', 200, '', undefined],
  ['lemonsqueezy', 200, '', undefined],
  ['paddle', 200, '', undefined],
  ['linear', 200, '', undefined],
  ['shopify', 200, '', undefined],
  ['airwallex', 200, '', undefined],
  ['slack', 200, '', undefined],
  ['xero', 200, '', undefined],
  ['discord-events', 204, '', 'application/json; charset=utf-8'],
  ['twilio', 200, '<Response/>', 'text/xml'],
  ['adyen-platform', 200, '[accepted]', 'text/plain; charset=utf-8'],
])('%s gets %i and "%s", for a repeat too', async (provider, status, body, contentType) => {
  const { answer } = route(provider);
  const request = reference[provider].signed();
  for (const reply of [await answer(request), await answer(request)]) {
    expect([reply.status, reply.body, reply.headers['content-type']]).toEqual([status, body, contentType]);
  }
});

describe("Standard Webhooks' challenge", () => {
  const challenge = 'c2VhbGhvb2sgY2hhbGxlbmdlIG9mIDMyIGJ5dGVzISE=';
  const headers = { 'webhook-challenge': challenge };
  const SENDERS = 'clerk dodo gitlab openai polar replicate resend standard-webhooks svix'.split(' ');

  test.each(SENDERS)('%s answers as the library expects, and runs no handler', async (provider) => {
    const { answer, handler } = route(provider);
    const { secret, signed } = reference[provider];
    for (const body of ['', '[]', '{"type":"ping"}']) {
      expect(await answer(signed({ body, headers }))).toMatchObject({
        status: 204,
        headers: {
          'webhook-challenge-response': new Webhook(secret).endpointVerificationResponse(challenge),
        },
      });
    }
    expect(handler).not.toHaveBeenCalled();
  });

  test('is not answered under a wrong signature', async () => {
    const { signed, otherKey } = reference.svix;
    const reply = await route('svix').answer(signed({ headers, key: otherKey }));
    expect([reply.status, reply.headers['webhook-challenge-response']]).toEqual([401, undefined]);
  });

  test('added to a captured event, does not suppress that event', async () => {
    const { answer, handler } = route('svix');
    await answer(reference.svix.signed({ headers }));
    await answer(reference.svix.signed());
    expect(handler).toHaveBeenCalledOnce();
  });

  test('is no event under a public key either', async () => {
    const { secret, signingSecret } = ed25519Keys();
    const base64 = (text) => Buffer.from(text, 'hex').toString('base64');
    const signed = sign({ provider: 'svix', secret: `whsk_${base64(signingSecret)}`, body: {} });
    const { answer, handler } = route('svix', { secret: `whpk_${base64(secret)}` });
    const reply = await answer({ ...signed, headers: { ...signed.headers, ...headers } });
    expect(reply).toEqual({ status: 204, headers: {}, body: '' });
    expect(handler).not.toHaveBeenCalled();
  });
});

describe('asana', () => {
  const handshake = (offered, body = '') => ({ method: 'POST', headers: { 'x-hook-secret': offered }, body });

  test.each(['', '{}'])(
    'sends the offered secret back before it has one, for the body "%s"',
    async (body) => {
      const { answer, handler } = route('asana', { secret: fromEnv('ASANA_SECRET_THAT_IS_UNSET') });
      expect(await answer(handshake('b537207f', body))).toMatchObject({
        status: 200,
        headers: { 'x-hook-secret': 'b537207f' },
      });
      expect(handler).not.toHaveBeenCalled();
    },
  );

  test('keeps its own secret after a handshake', async () => {
    const { answer, handler } = route('asana');
    const { signed } = reference.asana;
    await answer(handshake('offered'));
    expect((await answer(signed({ key: 'offered' }))).status).toBe(401);
    expect((await answer(signed({ key: 'offered', headers: { 'x-hook-secret': 'offered' } }))).status).toBe(
      401,
    );
    expect(handler).not.toHaveBeenCalled();
    expect((await answer(signed())).status).toBe(200);
    expect(handler).toHaveBeenCalledOnce();
  });

  test.each(['', 'a\r\nset-cookie: b', 'é', 'a'.repeat(257)])(
    'sends back no bad header (%#)',
    async (offered) => {
      const reply = await route('asana').answer(handshake(offered));
      expect([reply.status, reply.headers['x-hook-secret']]).toEqual([401, undefined]);
    },
  );
});

describe('notion', () => {
  const { secret, signed } = reference.notion;
  const handshake = (token) => signed({ key: token, body: { verification_token: token } });

  test('refuses a token that vouches for itself, shows it nowhere, and keeps its secret', async () => {
    const onReject = vi.fn();
    const { answer, handler } = route('notion', { onReject });
    const reply = await answer(handshake('secret_offered'));
    const [[{ message, hint }]] = onReject.mock.calls;
    expect(reply.status).toBe(401);
    expect(reply.body + message + hint).not.toContain('secret_offered');
    expect((await answer(signed({ key: 'secret_offered' }))).status).toBe(401);
    expect(handler).not.toHaveBeenCalled();
  });

  test('keeps its own token from the handler', async () => {
    const { answer, handler } = route('notion');
    expect(await answer(handshake(secret))).toMatchObject({ status: 200, body: '' });
    expect(handler).not.toHaveBeenCalled();
  });
});

describe('dropbox', () => {
  const url = `${HOOK_URL}&challenge=%3Cscript%3E`;

  test('gets its challenge back, as text that no browser runs', async () => {
    expect(await route('dropbox').answer({ method: 'GET', url, headers: {}, body: '' })).toEqual({
      status: 200,
      headers: { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' },
      body: '<script>',
    });
  });

  test.each([
    ['POST', url],
    ['GET', HOOK_URL],
  ])('refuses an unsigned %s of %s', async (method, url) => {
    expect((await route('dropbox').answer({ method, url, headers: {}, body: '' })).status).toBe(401);
  });
});

test.each(['line', 'asana'])('%s gets 200 for an empty batch, and no handler runs', async (provider) => {
  const { answer, handler } = route(provider);
  expect((await answer(reference[provider].signed({ body: { events: [] } }))).status).toBe(200);
  expect(handler).not.toHaveBeenCalled();
});
