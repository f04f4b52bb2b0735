import { setImmediate as tick } from 'node:timers/promises';
import { diagnose, providers } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { webhook } from '@sealhook/fetch';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { runs } from '../support/depth.js';
import { foundingFive, SECRET } from '../support/founding-five.js';
import { open } from '../support/http.js';
import { outcome, verify, withHeader } from '../support/provider-checks.js';
import { HOOK_URL, references } from '../support/reference-signers.js';

const NOW = Date.UTC(2026, 2, 4, 5, 6, 7);
const clock = { now: () => NOW };
// Stands in for JSON.parse, so that any bytes make one event for any provider.
const parse = () => ({
  id: 'evt_1',
  results: [{}],
  events: [{}],
  entry: [{}],
  data: { events: [{}] },
  webhookTimestamp: NOW,
});

// Long enough, at times, to cross the block sizes at which bodies are gathered and encoded.
const anyBytes = fc
  .tuple(
    fc.uint8Array({ minLength: 4, maxLength: 300, size: 'max' }),
    fc.oneof(fc.constant(0), fc.nat(60_000)),
  )
  .map(([bytes, filler]) => Buffer.concat([Buffer.alloc(filler, 'abcdefg'), bytes]));
const anyCuts = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 20_000 })), {
  maxLength: 20,
});

function* cut(bytes, sizes) {
  let start = 0;
  for (const size of [...sizes, bytes.length]) {
    if (start < bytes.length) yield bytes.subarray(start, start + size);
    start += size;
  }
}

const anyEdit = fc.record({ at: fc.nat(), removed: fc.nat(3), added: fc.uint8Array({ maxLength: 3 }) });

function edited(bytes, { at, removed, added }) {
  const start = at % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);
}

/** Swaps one letter or digit, at or after `from`, for one that differs by more than its case. */
function withOtherCharacter(text, at, character, from = 0) {
  const places = [...text.matchAll(/[a-z\d]/gi)].filter(({ index }) => index >= from);
  const { index } = places[at % places.length];
  fc.pre(text[index].toLowerCase() !== character.toLowerCase());
  return text.slice(0, index) + character + text.slice(index + 1);
}
const anyCharacter = fc.constantFrom(...'0123456789abcdefgXYZ');

// Twilio signs a form's sorted fields run together, not its bytes.
const signedByTwilio = (body) =>
  [...new Set([...new URLSearchParams(`&${body}`)].map((field) => field.join('')))].sort().join('');

/** What each provider vouches for where it does not sign the whole body. A bare token vouches for none of it. */
const AUTHENTIC_PARTS = {
  adyen: ({ events }) =>
    events.map(({ id, payload: item }) => [
      id,
      ...['pspReference', 'merchantAccountCode', 'merchantReference', 'amount', 'eventCode', 'success'].map(
        (name) => item[name],
      ),
    ]),
  braintree: ({ event: { payload } }) => [payload.kind, payload.timestamp, payload.xml],
  mailgun: ({ event, timestamp }) => [event.id, timestamp],
  mercadopago: ({ event, timestamp }) => [event.id, event.payload.data.id, timestamp],
};

const anyHeaderText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 200 }),
  fc
    .array(
      fc.oneof(
        fc.constantFrom(
          't',
          'ts',
          'v0',
          'v1',
          'v1a',
          'h1',
          'sha256',
          'key',
          'algorithm',
          'gzip',
          'br',
          '__proto__',
        ),
        fc.constantFrom(
          '=',
          ',',
          ';',
          ' ',
          '\n',
          '\0',
          '-',
          '.',
          '%',
          '9'.repeat(400),
          `${NOW}`,
          `${NOW / 1000}`,
        ),
        fc.constantFrom(
          'a'.repeat(64),
          'a'.repeat(128),
          `${'A'.repeat(43)}=`,
          'A'.repeat(86),
          '2026-13-40T25:61:61Z',
        ),
      ),
      { maxLength: 12 },
    )
    .map((pieces) => pieces.join('')),
);

describe.each(references)('$provider', (row) => {
  const { provider, secret, signingSecret, signed, signs, required, proof, readsJson } = row;
  const genuine = signed({ at: NOW });
  const check = (request) => outcome(provider, request, clock);
  const { form } = providers[provider].declaration;

  if (readsJson) {
    test('any JSON beside the sample, cut into any chunks, verifies when signed', async () => {
      const route = webhook({ provider, secret, ...clock }, () => new Response('handled'));
      const property = fc.asyncProperty(
        fc.jsonValue({ stringUnit: 'binary' }),
        anyCuts,
        async (note, cuts) => {
          const body = row.noted(genuine.body, note);
          const sent = sign({
            provider,
            secret: signingSecret,
            body,
            url: HOOK_URL,
            timestamp: new Date(NOW),
          });
          const stream = ReadableStream.from(cut(Buffer.from(sent.body), cuts));
          const init = { method: 'POST', headers: sent.headers, body: stream, duplex: 'half' };
          expect(await (await route(new Request(sent.url ?? HOOK_URL, init))).text()).toBe('handled');
          expect(await check(signed({ at: NOW, body }))).toBe('accepted');
        },
      );
      await fc.assert(property, runs(30));
    });
  } else {
    test('any bytes, cut into any chunks, verify when signed', async () => {
      const route = webhook(
        { provider, secret, parse, ...clock },
        (request) => new Response(request.webhook.rawBody),
      );
      const property = fc.asyncProperty(anyBytes, anyCuts, async (bytes, cuts) => {
        // Where forms are taken too, a brace marks the body as one for `parse`.
        const body = form ? Buffer.concat([Buffer.from('{'), bytes]) : bytes;
        const sent = sign({ provider, secret: signingSecret, body, url: HOOK_URL, timestamp: new Date(NOW) });
        const stream = ReadableStream.from(cut(sent.body, cuts));
        const init = { method: 'POST', headers: sent.headers, body: stream, duplex: 'half' };
        const response = await route(new Request(sent.url ?? HOOK_URL, init));
        expect(sent.body.equals(await response.bytes())).toBe(true);
      });
      await fc.assert(property, runs(30));
    });

    test("any text verifies under the reference signer's signature", async () => {
      const property = fc.asyncProperty(fc.string({ unit: 'binary', maxLength: 200 }), async (text) => {
        const body = provider === 'twilio' ? `${new URLSearchParams({ text })}` : `{${text}`;
        expect(await outcome(provider, signed({ at: NOW, body }), { parse, ...clock })).toBe('accepted');
      });
      await fc.assert(property, runs(30));
    });
  }

  if (proof === 'body') {
    test('any change to the body is refused', async () => {
      const original = Buffer.from(genuine.body);
      const property = fc.asyncProperty(anyEdit, async (edit) => {
        const body = edited(original, edit);
        fc.pre(
          ['twilio', 'mandrill'].includes(provider)
            ? signedByTwilio(body) !== signedByTwilio(original)
            : !body.equals(original),
        );
        expect(await check({ ...genuine, body })).toBe('signature_mismatch');
      });
      await fc.assert(property, runs(100));
    });
  } else {
    test('any change to the body is refused, or leaves all that is authentic as it was', async () => {
      const authenticPart = async (request) =>
        AUTHENTIC_PARTS[provider]?.(await verify(provider, request, clock));
      const expected = await authenticPart(genuine);
      const property = fc.asyncProperty(anyEdit, async (edit) => {
        const request = { ...genuine, body: edited(Buffer.from(genuine.body), edit) };
        const result = await check(request);
        expect(['accepted', 'signature_mismatch', 'invalid_payload']).toContain(result);
        if (result === 'accepted') expect(await authenticPart(request)).toEqual(expected);
      });
      await fc.assert(property, runs(100));
    });
  }

  if (required.length > 0) {
    test('any change to a signature, or to a header or URL that it covers, is refused', async () => {
      const signedFrom = (row.ignoresHost ? new URL(HOOK_URL).origin : 'https://').length;
      // Spektr's key id only picks the key.
      const parts = [
        ...required.filter((name) => name !== 'x-signature-key-id'),
        ...signs.filter((part) => part === 'url'),
      ];
      const property = fc.asyncProperty(
        fc.constantFrom(...parts),
        fc.nat(),
        anyCharacter,
        async (part, at, character) => {
          const request =
            part === 'url'
              ? { ...genuine, url: withOtherCharacter(genuine.url, at, character, signedFrom) }
              : withHeader(genuine, part, (value) => withOtherCharacter(value, at, character));
          expect(await check(request)).not.toBe('accepted');
        },
      );
      await fc.assert(property, runs(100));
    });

    test('any header text gives a WebhookError, and a diagnosis', async () => {
      const names = fc.constantFrom(...required, 'content-encoding', 'x-twilio-webhooks-signature-settings');
      const property = fc.asyncProperty(
        fc.dictionary(names, anyHeaderText, { maxKeys: 2 }),
        async (changed) => {
          // A token that stays right is right for any body.
          const { headers } = proof === 'body' ? genuine : signed({ at: NOW, key: row.otherKey });
          const request = { ...genuine, headers: { ...headers, ...changed }, body: 'x' };
          expect(await check(request)).not.toBe('accepted');
          expect((await diagnose({ provider, secret, ...request })).authentic).toBe(false);
        },
      );
      await fc.assert(property, runs(60));
    });
  }
});

describe.each(adapters)('$name', ({ start }) => {
  test.each(foundingFive)(
    '$provider takes any bytes in any writes to a socket',
    async ({ provider, signed }) => {
      const app = await start({ provider, secret: SECRET, parse });
      const property = fc.asyncProperty(anyBytes, anyCuts, async (body, cuts) => {
        const { request, response } = open(app.url, signed(body));
        for (const chunk of cut(body, cuts)) {
          request.write(chunk);
          await tick();
        }
        request.end();
        expect((await response).status).toBe(200);
        request.destroy();
        expect(app.deliveries.pop().rawBody.equals(body)).toBe(true);
      });
      await fc.assert(property, runs(10));
    },
  );
});
