// For every provider: the quarantine lets in just what a route with the right secret would have, and as the same events.
import { createVerifier, providers } from '@sealhook/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/depth.js';
import { sqlitePlace } from '../support/inboxes.js';
import { references } from '../support/reference-signers.js';

const NOW = Date.UTC(2026, 2, 4, 5, 6, 7);
const KEEP_NOTHING =
  /^(auth0|chargebee|gitlab-token|mailgun|microsoft-graph|okta|postmark|revenuecat|telegram)$/;

const withCharacter = (text, at, character) =>
  text.slice(0, at % text.length) + character + text.slice((at % text.length) + 1);

/** Each makes a request from a row of the references, a number and a character. Some of them are still authentic. */
const CHANGES = {
  none: ({ signed }) => signed({ at: NOW }),
  age: ({ signed, tolerance = 300 }, n) =>
    signed({ at: NOW + (tolerance + (n % 5) - 2) * (n % 2 ? 1000 : -1000) }),
  key: ({ signed, otherKey }) => signed({ at: NOW, key: otherKey }),
  method: ({ signed }) => ({ ...signed({ at: NOW }), method: 'PUT' }),
  body(row, n, character) {
    const request = CHANGES.none(row);
    return { ...request, body: withCharacter(request.body, n, character) };
  },
  url(row, n, character) {
    const request = CHANGES.none(row);
    return { ...request, url: `https://${withCharacter(request.url.slice(8), n, character)}` };
  },
  header(row, n, character) {
    const request = CHANGES.none(row);
    const headers = Object.entries(request.headers);
    const [name, value] = headers[n % headers.length];
    const changed = character === '/' ? undefined : withCharacter(value, n >> 3, character);
    return { ...request, headers: { ...request.headers, [name]: changed } };
  },
};

const anyChange = fc.tuple(
  fc.constantFrom(...Object.keys(CHANGES)),
  fc.noBias(fc.nat(10_000)),
  fc.constantFrom(...'019afXZ=,/ '),
);

test.each(references.filter(({ provider }) => !providers[provider].declaration.needsResult))(
  '$provider',
  async (row) => {
    const here = sqlitePlace();
    // The route is in one process, and `reverify` in another that knows only the secret.
    const [inbox, admin] = [here.open({ quarantine: true }), here.open()];
    const changes = [['none'], ...fc.sample(anyChange, runs(12))];
    const unsigned = Object.fromEntries(
      providers[row.provider].scheme.unsigned.map(([, [name]]) => [name, 'a value']),
    );
    const deliver = (request, scope, secret) =>
      createVerifier({ ...row.options, secret, scope, inbox, now: () => NOW, onReject() {} })
        .handle(request)
        .catch(() => {});

    await Promise.all(
      changes.map(async ([name, ...given], index) => {
        const changed = CHANGES[name](row, ...given);
        const request = { ...changed, headers: { ...unsigned, ...changed.headers } };
        await Promise.all([
          deliver(request, `live ${index}`, row.secret),
          deliver(request, `kept ${index}`, () => undefined),
        ]);
        await admin.reverify({ provider: row.provider, scope: `kept ${index}`, secret: row.secret });
      }),
    );

    // A keyless event gets a key of the quarantine's own.
    const events = await here.sql(`SELECT scope, CASE WHEN event_key NOT LIKE 'q:%' THEN event_key END AS key,
    event_id, type, state, subject, body FROM events JOIN payloads USING (id) ORDER BY id`);
    const eventsIn = (scope) =>
      events.filter((event) => event.scope === scope).map((event) => ({ ...event, scope: undefined }));
    expect(eventsIn('live 0')).not.toEqual([]);
    for (const [index, change] of changes.entries()) {
      const expected = KEEP_NOTHING.test(row.provider) ? [] : eventsIn(`live ${index}`);
      expect(eventsIn(`kept ${index}`), change.join(' ')).toEqual(expected);
    }
  },
);
