// The dashboard's types name Fastify and Koa too, which an app on Express does not have.
import assert from 'node:assert/strict';
import { expressDashboard } from 'sealhook/dashboard';

const inbox = {} as never;
// @ts-expect-error: the request has Express's type
const mount = () => expressDashboard({ inbox, authorize: (req) => req.nothing });
assert.throws(mount, /"inbox" must be/);
console.log('verified');
