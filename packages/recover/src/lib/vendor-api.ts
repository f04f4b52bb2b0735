import { badOption, checkFunction } from '@sealhook/core/portable';
import { rateLimited, refusal, unreachable, type Vendor, VendorError } from './failures.js';
import type { SourceOptions } from './options.js';
import { Field } from './reply.js';
import { withTimeLimit } from './time-limit.js';

const MAX_REPLY_MIB = 16;

/** The options of a source that makes its own requests. */
export interface ApiOptions extends SourceOptions {
  /** The API's address, and the only one that the key is sent to. */
  readonly baseUrl?: string | URL | undefined;
  /** Default: the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

export interface HttpVendor extends Vendor {
  readonly baseUrl: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** Default: `JSON.parse`. */
  readonly parse?: (json: string) => unknown;
  /** For a vendor that has other ways than 429 to say so. */
  readonly isRateLimited?: (reply: RawReply) => boolean;
}

export interface RawReply {
  readonly status: number;
  readonly headers: Headers;
  readonly text: string;
}

type Query = Readonly<Record<string, string | undefined>>;

export interface VendorApi {
  get(path: string, query: Query, signal: AbortSignal): Promise<{ body: Field; headers: Headers }>;
  post(path: string, signal: AbortSignal): Promise<unknown>;
}

export function vendorApi(
  vendor: HttpVendor,
  options: ApiOptions & { readonly timeout: number },
  token: () => string | Promise<string>,
): VendorApi {
  checkFunction('fetch', options.fetch);
  const baseUrl = checkBaseUrl(options.baseUrl ?? vendor.baseUrl);

  async function exchange(
    method: string,
    path: string,
    query: Query,
    signal: AbortSignal,
  ): Promise<RawReply> {
    const headers = {
      accept: 'application/json',
      'user-agent': 'sealhook',
      ...vendor.headers,
      authorization: `Bearer ${await token()}`,
    };
    const { fetch = globalThis.fetch } = options;
    try {
      const url = baseUrl + path + queryString(query);
      const response = await fetch(url, { method, headers, signal, redirect: 'manual' });
      const text = await readText(response);
      if (text !== undefined) return { status: response.status, headers: response.headers, text };
    } catch (error) {
      throw unreachable(vendor, `${method} ${path}`, error);
    }
    throw new VendorError(`${vendor.name}'s reply to ${method} ${path} is over ${MAX_REPLY_MIB} MiB`);
  }

  async function send(method: string, path: string, query: Query, outer: AbortSignal): Promise<RawReply> {
    const request = `${method} ${path}`;
    const reply = await withTimeLimit(
      `${vendor.name} did not answer ${request}`,
      options.timeout,
      outer,
      (signal) => exchange(method, path, query, signal),
    );
    if (reply.status >= 200 && reply.status < 300) return reply;
    const header = (name: string): string | null => reply.headers.get(name);
    throw vendor.isRateLimited?.(reply)
      ? rateLimited(header)
      : refusal(vendor, request, reply.status, header);
  }

  return {
    async get(path, query, signal) {
      const { headers, text } = await send('GET', path, query, signal);
      const reply = `${vendor.name}'s reply to GET ${path}`;
      try {
        return { headers, body: new Field((vendor.parse ?? JSON.parse)(text), reply) };
      } catch {
        // The parser's own message quotes the text.
        throw new VendorError(`${reply} is malformed: it is not JSON`);
      }
    },
    post: (path, signal) => send('POST', path, {}, signal),
  };
}

function checkBaseUrl(given: string | URL): string {
  const url = URL.canParse(String(given)) ? new URL(given) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) {
    return url.href.replace(/\/$/, '');
  }
  throw badOption('baseUrl', 'must be an http or https URL with no user, password or query');
}

function queryString(query: Query): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return given.length === 0 ? '' : `?${new URLSearchParams(given)}`;
}

/** Undefined if it is too long. */
async function readText({ body }: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    length += chunk.length;
    if (length > MAX_REPLY_MIB * 2 ** 20) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
