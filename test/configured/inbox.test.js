import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { sqlitePlace } from '../support/inboxes.js';
import { publicJwk } from './support/keys.js';
import { serve } from './support/routes.js';
import { googlePubSub, senders, tokenIn } from './support/senders.js';

test("an inbox keeps each provider's event, and not Google's token", async () => {
  const place = sqlitePlace();
  const [inbox, folder] = [place.open(), dirname(place.path)];
  const requests = new Map(senders.map((sender) => [sender, sender.request()]));

  for (const [{ name, route, event }, request] of requests) {
    expect(await serve({ ...route(), on: undefined, inbox }).post(request)).toBe(200);
    const { records } = await inbox.list({ provider: name });
    expect(records.map(({ state, type }) => [state, type ?? undefined])).toEqual([['pending', event.type]]);
  }

  const stored = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'));
  expect(stored.join()).toContain('google-pubsub');
  expect(stored.join()).not.toContain(tokenIn(requests.get(googlePubSub)).split('.')[2]);
});

test.each(senders)(
  'the quarantine lets a request of $name in with the right secret, or keeps nothing',
  async (sender) => {
    const inbox = sqlitePlace().open({ quarantine: true });
    const { provider, secret, ...options } = sender.route();
    const wrong = {
      ...options,
      provider,
      secret: secret && (() => undefined),
      on: undefined,
      scope: 'main',
      inbox,
    };
    expect(await serve(wrong).post(sender.request(secret ? {} : { key: sender.key('stranger') }))).toBe(401);
    if (!['netlify', 'plaid', 'http-signatures'].includes(sender.name)) {
      return expect((await inbox.listQuarantined()).requests).toEqual([]);
    }
    const right = typeof secret === 'function' ? publicJwk(sender.key()) : secret;
    expect(await inbox.reverify({ provider, scope: 'main', secret: right })).toEqual({
      checked: 1,
      accepted: 1,
    });
  },
);
