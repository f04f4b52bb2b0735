import type { Answers } from '../src/api/answers.js';

const TIMEOUT_SECONDS = 20;
/** Counting can read every payload, and an erasure rewrites a SQLite file. */
const LONG_TIMEOUT_SECONDS = 120;

type Json<Value> = Value extends Date ? string : { readonly [Name in keyof Value]: Json<Value[Name]> };
export type Answer<Name extends keyof Answers> = Json<Answers[Name]>;
export type Query = Readonly<Record<string, string | undefined>>;

export class Trouble extends Error {
  constructor(
    message: string,
    readonly kind: 'signedOut' | 'badRequest' | 'unanswered' = 'unanswered',
  ) {
    super(message);
  }
}

export function read<Name extends keyof Answers>(
  name: Name,
  query: Query = {},
  signal?: AbortSignal,
): Promise<Answer<Name>> {
  return ask('GET', name, query, name === 'plan' ? LONG_TIMEOUT_SECONDS : TIMEOUT_SECONDS, signal);
}

export function post(name: string, query: Query): Promise<Record<string, unknown>> {
  return ask('POST', name, query, LONG_TIMEOUT_SECONDS);
}

async function ask<Result>(
  method: string,
  name: string,
  query: Query,
  seconds: number,
  cancel?: AbortSignal,
): Promise<Result> {
  const fields = Object.entries(query).filter(([, value]) => value !== undefined) as string[][];
  // The page's address may or may not end in a slash, and a proxy may show it under any path. Only the browser knows.
  const url = `${location.origin}${location.pathname.replace(/\/?$/, '/')}api/${name}?${new URLSearchParams(fields)}`;
  const timeout = AbortSignal.timeout(seconds * 1000);
  const signal = AbortSignal.any(cancel ? [cancel, timeout] : [timeout]);
  try {
    // Under an app's `no-referrer` policy, a browser may hide the Origin that the server checks.
    const response = await fetch(url, { method, signal, referrerPolicy: 'same-origin', redirect: 'manual' });
    if (response.ok && isOfType(response, 'application/json')) return await response.json();
    throw await troubleIn(response);
  } catch (error) {
    if (error instanceof Trouble) throw error;
    if (timeout.aborted) throw new Trouble(`The server has not answered within ${seconds} seconds.`);
    throw new Trouble('The server does not answer. Is it still running?');
  }
}

const isOfType = ({ headers }: Response, type: string): boolean =>
  headers.get('content-type')?.startsWith(type) === true;

/** When a session ends, an app may answer with a redirect, an error of its own, or its sign-in page and a 200. */
async function troubleIn(response: Response): Promise<Trouble> {
  const { ok, status, type } = response;
  const text = isOfType(response, 'text/plain') && (await response.text());
  if (ok || type === 'opaqueredirect' || status === 401 || status === 403)
    return new Trouble((status === 403 && text) || 'Your session has ended.', 'signedOut');
  return new Trouble(text || `The server answered ${status}.`, status === 400 ? 'badRequest' : 'unanswered');
}
