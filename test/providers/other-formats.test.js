import { parse as parseLosslessly } from 'lossless-json';
import { describe, expect, test } from 'vitest';
import { watchWarnings } from '../support/outcomes.js';
import { outcome, verifierFor, verify } from '../support/provider-checks.js';
import { reference } from '../support/reference-signers.js';

const signed = (provider, body) => reference[provider].signed({ body });
const payloadOf = async (provider, body, options) =>
  (await verify(provider, signed(provider, body), options)).event.payload;
const parse = (text) => ({ text });

const XML = ['<t>7</t>', '<t id="7"/>', '\n<?xml version="1.0"?>\n<t/>', '<a>b=c</a>'];
const OTHER_TEXT = ['solved', 'id,link\n7,/?a=b', '--x\r\nContent-Disposition: form-data; name="a"'];

describe.each(['zendesk', 'calcom', 'slack', 'github', 'telnyx'])('%s, which sends forms', (provider) => {
  test.each([...XML, ...OTHER_TEXT])('gives %j to parse', async (text) => {
    expect(await payloadOf(provider, text, { parse })).toEqual({ text });
  });

  test.each(XML)('refuses %j without parse', async (text) => {
    watchWarnings();
    expect(await outcome(provider, signed(provider, text))).toBe('invalid_payload');
  });
});

test.each([
  ['id=7&note=<b>a b</b>', undefined, { id: '7', note: '<b>a b</b>' }],
  ['id=7&a[0]=x', parse, { id: '7', 'a[0]': 'x' }],
  ['first name=Ann', undefined, { 'first name': 'Ann' }],
  ['first name=Ann', parseLosslessly, { 'first name': 'Ann' }],
  ['"a=b"', undefined, 'a=b'],
  ['null', undefined, null],
])('zendesk reads %j (%#)', async (body, parse, payload) => {
  expect(await payloadOf('zendesk', body, { parse })).toEqual(payload);
});

test.each([
  ['no parse', undefined, { CallSid: 'c1', CallStatus: 'ringing', payload: '{}' }],
  ['a parse for JSON', parseLosslessly, { CallSid: 'c1', CallStatus: 'ringing', payload: '{}' }],
  ['a parse that reads it', parse, { text: 'CallSid=c1&CallStatus=ringing&payload={}' }],
])('a TeXML callback reaches a telnyx route with %s', async (_what, parse, payload) => {
  expect(await payloadOf('telnyx', 'CallSid=c1&CallStatus=ringing&payload={}', { parse })).toEqual(payload);
});

test.each([
  ['jira', 'excludeBody'],
  ['sanity', 'projection'],
  ['zendesk', 'include a body'],
  ['gitlab', 'include a body'],
])('an empty %s delivery is acknowledged, with one warning', async (provider, advice) => {
  const warnings = watchWarnings();
  const verifier = verifierFor(provider, { on: { '*': () => expect.unreachable() } });
  for (const _copy of [1, 2]) expect((await verifier.handle(signed(provider, ''))).status).toBe(200);
  expect(warnings).toEqual([{ code: 'SEALHOOK_EMPTY_BODY', message: expect.stringContaining(advice) }]);
});

test('neither a handshake nor an empty batch causes that warning', async () => {
  const warnings = watchWarnings();
  await verify('line', signed('line', { events: [] }));
  await verify('svix', reference.svix.signed({ body: '', headers: { 'webhook-challenge': 'abc' } }));
  expect(warnings).toEqual([]);
});
