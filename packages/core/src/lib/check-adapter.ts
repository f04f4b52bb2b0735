import { valueAt } from './values.js';

type AdapterName = 'express' | 'fastify' | 'koa' | 'fetch' | 'lambda';

interface Caller {
  /** The first argument that this caller passes has something at each of these paths. */
  readonly has: readonly (readonly string[])[];
  readonly given: string;
  readonly adapter: AdapterName;
  /** Set where the right adapter is not enough. */
  readonly wrapping?: string;
}

// The first that fits counts.
const CALLERS: readonly Caller[] = [
  { has: [['httpVersion'], ['pipe']], given: 'a Node or Express request', adapter: 'express' },
  { has: [['arrayBuffer'], ['url']], given: 'a Fetch Request', adapter: 'fetch' },
  { has: [['req', 'httpVersion'], ['response']], given: 'a Koa context', adapter: 'koa' },
  { has: [['addHook']], given: 'a Fastify instance', adapter: 'fastify' },
  { has: [['raw', 'httpVersion']], given: 'a Fastify request', adapter: 'fastify' },
  { has: [['requestContext']], given: 'a Lambda event', adapter: 'lambda' },
  {
    has: [['req', 'raw', 'url']],
    given: 'a Hono context',
    adapter: 'fetch',
    wrapping: 'app.post(path, (c) => route(c.req.raw))',
  },
  {
    has: [['req', 'arrayBuffer'], ['context']],
    given: 'an h3 event',
    adapter: 'fetch',
    wrapping: '(event) => route(event.req)',
  },
  {
    has: [['node', 'req'], ['context']],
    given: 'an h3 event',
    adapter: 'fetch',
    wrapping: '(event) => route(toWebRequest(event))',
  },
  {
    has: [['request', 'arrayBuffer']],
    given: 'a context that holds a Fetch Request',
    adapter: 'fetch',
    wrapping: '({ request }) => route(request)',
  },
];

/**
 * Throws if an adapter was called by another framework. Call it outside any `async` function: Express 4
 * ignores a rejected promise, and the request would hang.
 */
export function checkAdapter(adapter: AdapterName, firstArgument: unknown): void {
  const caller = CALLERS.find(({ has }) => has.every((path) => valueAt(firstArgument, path) !== undefined));
  if (caller === undefined || (caller.adapter === adapter && caller.wrapping === undefined)) return;
  const fix = caller.wrapping ? `, and pass it the Request: ${caller.wrapping}` : ' instead';
  throw new TypeError(
    `sealhook: sealhook/${adapter} was given ${caller.given}. Use sealhook/${caller.adapter}${fix}.`,
  );
}
