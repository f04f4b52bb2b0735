import { createRequire } from 'node:module';
import { createVerifier, RetryLater } from '@sealhook/core';
import { expect, test } from 'vitest';
import { hopae, hopaeEvent, SECRET } from '../support/founding-five.js';
import { refusalOf } from '../support/outcomes.js';

test('it takes seconds or a Date, and a cause', () => {
  const cause = new Error('no customer yet');
  expect(new RetryLater(1.5, { cause })).toMatchObject({ name: 'RetryLater', seconds: 1.5, cause });
  const { seconds } = new RetryLater(new Date(Date.now() + 3_600_000));
  expect(seconds).toBeGreaterThan(3000);
  expect(seconds).toBeLessThanOrEqual(3600);
});

test.each([0, -5, new Date(0)])('%s is no wait', (when) => {
  expect(new RetryLater(when).seconds).toBe(0);
});

test.each([Number.NaN, Infinity, -Infinity, new Date('never'), '30', 30n, null, undefined])(
  '%s is refused',
  (when) => {
    expect(() => new RetryLater(when)).toThrow(
      new TypeError('sealhook: RetryLater takes a finite number of seconds, or a valid Date'),
    );
  },
);

test('the CommonJS class and the ESM class know each other, and a subclass knows only its own', () => {
  const { RetryLater: Twin } = createRequire(import.meta.url)('@sealhook/core');
  class NoCustomer extends RetryLater {}
  expect(Twin).not.toBe(RetryLater);
  expect(new Twin(1)).toBeInstanceOf(RetryLater);
  expect(new NoCustomer(1)).toBeInstanceOf(Twin);
  expect(new RetryLater(1)).not.toBeInstanceOf(NoCustomer);
});

test('handle rejects, so that a queue consumer keeps its message, and replyTo gives the 503', async () => {
  const cause = new RetryLater(30);
  const verifier = createVerifier({
    provider: 'hopae',
    secret: SECRET,
    on: { '*': () => Promise.reject(cause) },
  });
  const refusal = await refusalOf(verifier.handle(hopae(hopaeEvent())));
  expect(refusal).toMatchObject({ code: 'retry_later', cause });
  expect(verifier.replyTo(refusal)).toMatchObject({ status: 503, headers: { 'retry-after': '30' } });
});
