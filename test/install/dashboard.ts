// The dashboard's types name Fastify and Koa too, which an app on Express does not have.
import assert from 'node:assert/strict';
import { expressDashboard } from 'sealhook/dashboard';

// @ts-expect-error: the request has Express's type
assert.throws(
  () => expressDashboard({ inbox: {} as never, authorize: (req) => req.nothing }),
  /"inbox" must be/,
);
console.log('verified');
