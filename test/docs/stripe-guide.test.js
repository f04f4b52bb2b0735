import Stripe from 'stripe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { API_KEY, minutesAgo, reply } from '../recover/stand-ins/server.js';
import { stripeStandIn } from '../recover/stand-ins/stripe.js';
import { toJavaScript } from '../support/compile.js';
import { countsBecome, newDatabase, postgresPlace, route, SECRET, sqlitePlace } from '../support/inboxes.js';
import { pages } from '../support/snippets.js';
import { codeUnder, runSnippet, startApp } from './run-snippet.js';

const { text } = pages.find(({ path }) => path === 'docs/guides/stripe.md');

/** Stripe with subscriptions: `change` makes an event, and the API gives each one's last state. */
async function stripeWithSubscriptions() {
  const stripe = await stripeStandIn();
  const current = new Map();
  stripe.settings.enabled_events = ['*'];
  stripe.fault = ({ path }, res) => {
    const all = { object: 'list', data: [...current.values()], has_more: false };
    const subscription =
      path === '/v1/subscriptions' ? all : current.get(path.replace('/v1/subscriptions/', ''));
    if (subscription) reply(res, 200, subscription);
    return subscription;
  };
  function change(id, action, status, at) {
    const object = { id, object: 'subscription', customer: 'cus_1', status };
    current.set(id, object);
    return stripe.add({ type: `customer.subscription.${action}`, at, data: { object } });
  }
  return { stripe, current, change };
}

function onStandIn(code, { origin }) {
  const { hostname: host, port } = new URL(origin);
  const changed = code.replace(
    /(?<=new Stripe\([\w.]+)\)/,
    `, ${JSON.stringify({ host, port, protocol: 'http' })})`,
  );
  if (changed === code) throw new Error('This code would call the real Stripe');
  return changed;
}

test("the guide's table agrees with Stripe after repeated, late, tied and missed events", async () => {
  const { stripe, current, change } = await stripeWithSubscriptions();
  const url = await newDatabase();
  const place = await postgresPlace({ url, table: 'sealhook_inbox' });
  await place.pool.query(/psql .* -c "(.*)"/.exec(text)[1]);

  // The app got one event, and then was down for the next.
  const inbox = place.open();
  await route(inbox)(change('sub_missed', 'created', 'active', minutesAgo(60)).body);
  change('sub_missed', 'deleted', 'canceled', minutesAgo(50));

  const app = await startApp(toJavaScript(onStandIn(codeUnder('The app')[0], stripe)), {
    DATABASE_URL: url,
    STRIPE_API_KEY: API_KEY,
    STRIPE_ENDPOINT: 'we_1',
    STRIPE_WEBHOOK_SECRET: SECRET,
  });
  stripe.app = async (request) =>
    (await fetch(`http://127.0.0.1:${app.port}/hooks/stripe`, { method: 'POST', ...request })).status;
  await countsBecome(inbox, { done: 2 });

  const sameSecond = minutesAgo(1);
  const newestFirst = [
    change('sub_late', 'created', 'incomplete', minutesAgo(3)),
    change('sub_late', 'updated', 'active', minutesAgo(2)),
    change('sub_tied', 'updated', 'past_due', sameSecond),
    change('sub_tied', 'updated', 'active', sameSecond),
  ].reverse();
  for (const [index, event] of newestFirst.entries()) {
    expect([await stripe.send(event), await stripe.send(event)]).toEqual([200, 200]);
    await countsBecome(inbox, { done: 3 + index });
  }

  const { rows } = await place.pool.query('SELECT id, status FROM subscriptions');
  expect(rows).toHaveLength(3);
  for (const { id, status } of rows) expect(status, id).toBe(current.get(id).status);
});

test("the guide's import is not overwritten by an older event", async () => {
  const inbox = sqlitePlace().open();
  vi.stubGlobal('inbox', inbox);
  onTestFinished(() => vi.unstubAllGlobals());
  const { stripe, current, change } = await stripeWithSubscriptions();
  const late = change('sub_1', 'updated', 'trialing', minutesAgo(5));
  change('sub_1', 'updated', 'active', minutesAgo(4));
  change('sub_2', 'deleted', 'canceled', minutesAgo(3));
  const { hostname: host, port } = new URL(stripe.origin);
  const { importSubscriptions } = await runSnippet(codeUnder('Importing what you already have')[0]);
  await importSubscriptions(new Stripe(API_KEY, { host, port, protocol: 'http' }));

  const table = new Map();
  const latest = {
    'customer.subscription.*': ({ payload: { data } }) => table.set(data.object.id, data.object),
  };
  await inbox.workOnce({ provider: 'stripe', latest });
  await route(inbox)(late.body);
  expect(await inbox.workOnce({ provider: 'stripe', latest })).toMatchObject({ done: 1 });
  expect(table).toEqual(current);
});
