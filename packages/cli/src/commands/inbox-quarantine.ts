import { isUtf8 } from 'node:buffer';
import type { QuarantinedRequest, QuarantineQuery } from '@sealhook/core';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { Failure } from '../lib/failure.js';
import { counted, type OutputOptions, report, shortened, table, toTheSecond } from '../lib/output.js';
import { readSecret, type SecretOptions } from '../lib/secret.js';
import { loadProvider } from '../provider/load-provider.js';

const HEADINGS = ['ID', 'RECEIVED', 'PROVIDER', 'SCOPE', 'REFUSED WITH', 'KEPT UNTIL'];
const UNVERIFIED = 'UNVERIFIED: anyone could have sent what is shown here.';

export async function listKept(
  { inbox }: OpenInbox,
  options: QuarantineQuery & OutputOptions,
): Promise<void> {
  const { provider, scope, limit } = options;
  const { requests, cursor = null } = await inbox.listQuarantined({
    provider,
    scope,
    limit,
    cursor: options.cursor,
  });
  report(options, { ok: true, isVerified: false, requests: requests.map(forJson), cursor }, [
    ...(requests.length === 0
      ? ['No kept request matches.']
      : [UNVERIFIED, '', ...table([HEADINGS, ...requests.map(cellsOf)])]),
    ...(cursor === null ? [] : ['', `For older requests, add --cursor ${cursor}`]),
  ]);
}

export async function showKept({ inbox }: OpenInbox, id: string, options: OutputOptions): Promise<void> {
  const details = await inbox.getQuarantined(id);
  if (details === undefined)
    throw new Failure(`there is no kept request ${id}. Give an id from the ID column of inbox quarantine`);
  const { method, target = null, headers } = details;
  const encoding = isUtf8(details.body) ? 'utf8' : 'base64';
  const body = details.body.toString(encoding);
  report(
    options,
    { ok: true, isVerified: false, ...forJson(details), method, target, headers, encoding, body },
    [
      UNVERIFIED,
      '',
      ...table([HEADINGS, cellsOf(details)]),
      '',
      `${method} ${target ?? '(the URL is not kept)'}`,
      ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
      '',
      // Indented, so that a body cannot pass for this command's own words.
      ...(encoding === 'base64'
        ? ['The body is not text. In base64:', body]
        : body.split(/\r?\n/).map((line) => `  ${line}`)),
    ],
  );
}

export async function reverifyKept(
  { inbox }: OpenInbox,
  name: string,
  options: SecretOptions & OutputOptions & { readonly scope?: string; readonly actor?: string },
): Promise<void> {
  const { provider, scheme } = await loadProvider(name);
  const { scope, actor } = options;
  const { checked, accepted } = await inbox.reverify(
    {
      provider,
      scope,
      secret: scheme.takesSecret ? readSecret(options) : undefined,
    },
    { actor },
  );
  const advice = [
    accepted > 0 && "Your app's worker will take it from here.",
    checked > accepted &&
      'The others were signed with another secret, or are forgeries. They stay until they expire.',
    checked === 0 &&
      scope === undefined &&
      'Only requests with no scope were looked for. If the route has one, give --scope.',
  ];
  report(options, { ok: true, checked, accepted }, [
    `${counted(checked, 'request')} checked, and ${accepted} accepted.`,
    ...advice.filter((line) => line !== false),
  ]);
}

function forJson({ id, provider, scope, code, receivedAt, expiresAt }: QuarantinedRequest): object {
  return { id, provider, scope: scope ?? null, code, receivedAt, expiresAt };
}

function cellsOf({ id, provider, scope = '-', code, receivedAt, expiresAt }: QuarantinedRequest): string[] {
  return [id, toTheSecond(receivedAt), provider, shortened(scope, 60), code, toTheSecond(expiresAt)];
}
