import { queryOf } from '@sealhook/core/adapter';
import { misuse } from '../lib/failure.js';
import { headersFromFlags } from '../lib/header-lines.js';
import { type OutputOptions, report } from '../lib/output.js';
import { readInput } from '../lib/read-input.js';
import { OMITTED_HEADER, parseSavedRequest, type SavedRequest } from '../lib/saved-request.js';
import { readRouteSecret, type SecretOptions } from '../lib/secret.js';
import { explain } from '../provider/explain.js';
import type { LoadedProvider } from '../provider/load-provider.js';
import { PROOF_LIMITS } from '../provider/proof-words.js';

interface VerifyOptions extends SecretOptions, OutputOptions {
  readonly body?: string;
  readonly request?: string;
  readonly header?: string[];
  readonly url?: string;
  readonly method?: string;
  readonly tolerance?: number;
}

export async function verify(loaded: LoadedProvider, options: VerifyOptions): Promise<void> {
  const { name: provider, scheme } = loaded;
  const secret = readRouteSecret(loaded, options);
  const saved = await readRequest(scheme.signatureHeaders.length > 0, options);
  const headers = { ...saved.headers, ...headersFromFlags(options.header) };
  const request = {
    headers,
    body: saved.body,
    url: options.url ?? saved.url,
    method: options.method ?? saved.method,
  };
  checkProofWasSaved(loaded, request);
  const { authentic, causes, age, proof } = await explain(loaded, secret, request, options.tolerance);
  const limit = proof && PROOF_LIMITS[proof];
  // A saved request is nearly always old, so its age is reported and does not decide.
  report(options, { ok: authentic, provider, authentic, causes, age: age ?? null, proof: proof ?? null }, [
    authentic ? `Authentic: the ${provider} signature matches.` : 'Not authentic as given.',
    ...(limit ? [limit] : []),
    ...causes.map(({ code, message }) => `Cause: ${message}${code === 'url_missing' ? ' Pass --url.' : ''}`),
    ...(age ? [`${age.fresh ? 'Fresh' : 'Not fresh'}: ${age.message}`] : []),
  ]);
}

/** `listen` leaves a credential out of what it saves, and such a file cannot be judged without it. */
function checkProofWasSaved({ name, scheme }: LoadedProvider, { headers, url = '' }: SavedRequest): void {
  const omitted = headers[OMITTED_HEADER]?.split(', ') ?? [];
  const { signatureHeaders, credentialParameter: parameter, credentialField: field } = scheme;
  const notSaved = (what: string, remedy: string): Error =>
    misuse(
      `the proof of ${name} is a credential, so its ${what} was not saved. ${remedy} the request afresh with send --request`,
    );
  const header = omitted.find((one) => signatureHeaders.includes(one));
  if (header !== undefined && !signatureHeaders.some((one) => one in headers)) {
    throw notSaved(`${header} header`, 'Add it with --header, or sign');
  }
  if (parameter && omitted.includes(parameter) && !new URLSearchParams(queryOf(url)).has(parameter)) {
    throw notSaved(`${parameter} query parameter`, 'Give the whole URL with --url, or sign');
  }
  if (field && omitted.includes(field)) throw notSaved(`${field} field`, 'Sign');
}

async function readRequest(
  needsHeader: boolean,
  { request, body, header }: VerifyOptions,
): Promise<SavedRequest> {
  if (request !== undefined) return parseSavedRequest(await readInput(request), request);
  if (body === undefined || (needsHeader && header === undefined)) {
    throw misuse(
      "give --body FILE with each --header 'Name: value', or a saved raw request with --request FILE",
    );
  }
  return { headers: {}, body: await readInput(body) };
}
