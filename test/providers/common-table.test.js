import { catalogue } from '@sealhook/core/catalogue';
import { sign } from '@sealhook/core/testing';
import { describe, expect, test } from 'vitest';
import { outcome, sampleEvent, verify, withHeaders, withoutHeader } from '../support/provider-checks.js';
import { HOOK_URL, references, withAlteredBody } from '../support/reference-signers.js';

const NOW = Date.UTC(2026, 2, 4, 5, 6, 7);
const clock = { now: () => NOW };

test('every provider has a reference signer', () => {
  expect(references.map(({ provider }) => provider).sort()).toEqual(Object.keys(catalogue).sort());
});

describe.each(references)('$provider', (row) => {
  const { provider, signed, stamp, signs, tolerance, proof } = row;
  const genuine = signed({ at: NOW });
  const check = (request) => outcome(provider, request, clock);

  test('gives the id, type, bytes and time of a genuine delivery', async () => {
    const delivery = await verify(provider, genuine, clock);
    expect(delivery.provider).toBe(provider);
    expect(delivery.events).toEqual([sampleEvent(row)]);
    expect(delivery.rawBody.toString()).toBe(row.kept(genuine.body));
    expect(delivery.timestamp).toEqual(stamp && new Date(NOW));
  });

  const alterations = {
    body: () => withAlteredBody(genuine),
    time() {
      const move = (text) => text.replace(stamp(NOW), stamp(NOW + 1000));
      const inToken = (text) =>
        text.replace(/(?<=\.)eyJ[\w-]+/, (claims) =>
          Buffer.from(move(`${Buffer.from(claims, 'base64url')}`)).toString('base64url'),
        );
      return { ...withHeaders(genuine, (text) => inToken(move(text))), body: move(genuine.body) };
    },
    id: () => withHeaders(genuine, (value) => (value === 'evt_1' ? 'evt_2' : value)),
    url: () => ({ ...genuine, url: HOOK_URL.replace('tenant=7', 'tenant=8') }),
    method: () => ({ ...genuine, method: 'PUT' }),
  };

  const covered = [...(proof === 'body' ? ['body'] : []), ...(stamp ? ['time'] : []), ...signs];

  test.each(covered)('refuses an altered %s', async (part) => {
    expect(await check(alterations[part]())).toBe('signature_mismatch');
  });

  test('refuses a signature by another key', async () => {
    expect(await check(signed({ at: NOW, key: row.otherKey }))).toBe('signature_mismatch');
  });

  test.each(row.required)('refuses a delivery without %s', async (header) => {
    await expect(verify(provider, withoutHeader(genuine, header), clock)).rejects.toMatchObject({
      code: row.absent[header] ?? 'missing_header',
      status: provider === 'tekmerion' ? 400 : 401,
      ...(!row.absent[header] && { message: expect.stringContaining(header) }),
    });
  });

  if (stamp) {
    test.each([
      ['old', -1],
      ['early', 1],
    ])(`accepts a delivery ${tolerance} s %s, and not a second more`, async (_name, direction) => {
      const shiftedBy = (seconds) => check(signed({ at: NOW + direction * seconds * 1000 }));
      expect(await shiftedBy(tolerance)).toBe('accepted');
      expect(await shiftedBy(tolerance + 1)).toBe('stale_timestamp');
    });
  }

  test('sign() agrees with the reference signer', async () => {
    const ours = sign({
      provider: row.options.provider,
      secret: row.signingSecret,
      body: genuine.body,
      timestamp: new Date(NOW),
      id: 'evt_1',
      type: row.signsType ? row.type : undefined,
      url: HOOK_URL,
      keyId: provider === 'spektr' ? 'key_1' : undefined,
    });
    if (row.required.length > 0 || !row.randomSignature) expect(ours.body).toBe(genuine.body);
    const repeatable = row.randomSignature ? [] : row.required;
    for (const name of ['content-type', ...repeatable])
      expect(ours.headers[name]).toBe(genuine.headers[name]);
    expect(await check(ours)).toBe('accepted');
  });
});
