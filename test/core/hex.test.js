import { createVerifier } from '@sealhook/core';
import { expect, test } from 'vitest';
import { hmacHex, SECRET } from '../support/founding-five.js';
import { codeOf } from '../support/outcomes.js';

const BODY = '{"zen":"hex"}';
const HEX = hmacHex(SECRET, BODY);
const verifier = createVerifier({ provider: 'github', secret: SECRET, onReject() {} });
const outcomeWith = (hex) =>
  codeOf(verifier.verify({ headers: { 'x-hub-signature-256': `sha256=${hex}` }, body: BODY }));

// Node's own decoder reads only the low byte of a character, and stops at the first that is no digit.
test.each([0, 1, 63])('no other character stands for the digit at position %i of a signature', async (at) => {
  const accepted = [];
  for (let code = 0; code < 0x200; code++) {
    const character = String.fromCharCode(code);
    const outcome = await outcomeWith(HEX.slice(0, at) + character + HEX.slice(at + 1));
    if (outcome === 'verified') accepted.push(character.toLowerCase());
    else expect(outcome).toBe(/[0-9a-f]/i.test(character) ? 'signature_mismatch' : 'malformed_header');
  }
  expect(new Set(accepted)).toEqual(new Set(HEX[at]));
});

test('a signature with half a byte more is malformed', async () => {
  expect(await outcomeWith(`${HEX}0`)).toBe('malformed_header');
});
