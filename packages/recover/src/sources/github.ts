import type { ListedEvent, RecoverySource } from '@sealhook/core';
import { callOption, VendorError } from '../lib/failures.js';
import { checkForm, checkToken, DAY, sourceSettings } from '../lib/options.js';
import { pace } from '../lib/pace.js';
import { type Field, parameterOf, parseKeepingDigits } from '../lib/reply.js';
import { type ApiOptions, type HttpVendor, vendorApi } from '../lib/vendor-api.js';

export interface GitHubDeliveriesOptions extends ApiOptions {
  /** `/repos/OWNER/REPO/hooks/ID`, `/orgs/ORG/hooks/ID`, or `/app/hook` for a GitHub App. */
  readonly hook: string;
  /** A function is called for each request, which suits an app's short-lived JWT. */
  readonly token: string | (() => string | Promise<string>);
}

const APP_HOOK = '/app/hook';
const HOOK = /^\/(app\/hook|(orgs\/[\w-]+|repos\/[\w-]+\/(?!\.\.?\/)[\w.-]+)\/hooks\/\d+)$/;

const GITHUB: HttpVendor = {
  name: 'GitHub',
  baseUrl: 'https://api.github.com',
  headers: { accept: 'application/vnd.github+json' },
  permission: "write access to the repository's webhooks, or admin:org_hook, or to be the app's JWT",
  whenNotFound: 'Check "hook". GitHub also answers so to a token that may not see it',
  // Deliveries' ids are beyond 2^53.
  parse: parseKeepingDigits,
  isRateLimited: ({ status, headers, text }) =>
    status === 403 &&
    (headers.has('retry-after') || headers.get('x-ratelimit-remaining') === '0' || /rate limit/i.test(text)),
};

/** Finds the deliveries of a GitHub hook that never got through, and asks GitHub to send them again. */
export function githubDeliveries(options: GitHubDeliveriesOptions): RecoverySource {
  const { every, timeout } = sourceSettings(options, ['hook', 'token', 'baseUrl', 'fetch']);
  const hook = checkForm(
    'hook',
    options.hook,
    HOOK,
    `/repos/OWNER/REPO/hooks/ID, /orgs/ORG/hooks/ID or ${APP_HOOK}`,
  );
  const api = vendorApi(GITHUB, { ...options, timeout }, tokenGetter(options.token));
  const isEnterpriseServer = /\/api\/v3\/?$/.test(String(options.baseUrl));
  const aSecondApart = pace(1000);

  return {
    provider: 'github',
    name: hook,
    window: (isEnterpriseServer ? 7 : 3) * DAY,
    every,
    maxUnanswered: 20,

    async endpoint({ signal }) {
      // The API does not say whether an app's hook is on.
      if (hook === APP_HOOK) return {};
      const { body } = await api.get(hook, {}, signal);
      return { isDisabled: !body.get('active').boolean() };
    },

    async list({ since, cursor, signal }) {
      // The `status` filter would hide redirects and timeouts.
      const { body, headers } = await api.get(`${hook}/deliveries`, { per_page: '100', cursor }, signal);
      const events = body.items().map(toListed);
      // There is no filter by time, but the newest come first.
      const oldest = events.at(-1);
      return { events, cursor: oldest && oldest.at < since ? undefined : nextCursor(headers) };
    },

    redeliver: ({ deliveryId }, { signal }) =>
      aSecondApart(signal, () => api.post(`${hook}/deliveries/${deliveryId}/attempts`, signal)),
  };
}

function toListed(attempt: Field): ListedEvent {
  return {
    id: attempt.get('guid').text(),
    at: attempt.get('delivered_at').isoTime(),
    deliveryId: attempt.get('id').digits(),
    isDelivered: attempt.get('status').value === 'OK',
  };
}

function nextCursor(headers: Headers): string | undefined {
  const [, link] = /<([^<>]*)>\s*;\s*rel="?next\b/.exec(headers.get('link') ?? '') ?? [];
  if (link === undefined) return undefined;
  const cursor = parameterOf(link, 'cursor');
  if (cursor !== undefined) return cursor;
  throw new VendorError("GitHub's list of deliveries is malformed: its link to the next page has no cursor");
}

function tokenGetter(token: GitHubDeliveriesOptions['token']): () => Promise<string> {
  if (typeof token === 'function') return async () => checkToken('token', await callOption('token', token));
  const checked = checkToken('token', token);
  return async () => checked;
}
