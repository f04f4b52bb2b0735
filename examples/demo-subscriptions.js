// A part of the demo: subscriptions.js gets one event late, and never gets another. Stripe is played on loopback.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sign } from '@sealhook/core/testing';
import { sqliteInbox } from '@sealhook/sqlite';
import express from 'express';
import Stripe from 'stripe';
import { subscriptionsApp } from './subscriptions.js';

const PATIENCE_MS = 60_000;

function change(name, status, minutesAgo) {
  const created = Math.floor(Date.now() / 1000) - minutesAgo * 60;
  const data = { object: { id: 'sub_1', object: 'subscription', status } };
  return { id: `evt_${name}`, object: 'event', type: `customer.subscription.${name}`, created, data };
}

/** Answers the two requests that recovery makes, from `events`. */
function stripeStandIn(events) {
  return express()
    .get('/v1/webhook_endpoints/we_1', (_req, res) => res.json({ status: 'enabled', enabled_events: ['*'] }))
    .get('/v1/events', (_req, res) => res.json({ has_more: false, data: events.toReversed() }));
}

async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, port: server.address().port };
}

async function onceDone(inbox, eventId) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const [record] = (await inbox.list({ eventId })).records;
    if (record?.state === 'done' || Date.now() > deadline) return record ?? {};
    await sleep(20);
  }
}

/** `judge(answer, expected)` gives the text to print. */
export async function showSubscriptions(judge) {
  const folder = mkdtempSync(join(tmpdir(), 'sealhook-demo-'));
  const inbox = sqliteInbox({ path: join(folder, 'webhooks.db') });
  const [secret, statuses, listed] = [randomUUID(), new Map(), []];
  const api = await listen(stripeStandIn(listed));
  const stripe = new Stripe('sk_test_demo', { protocol: 'http', host: '127.0.0.1', port: api.port });
  const { app, recoverNow } = await subscriptionsApp({ inbox, stripe, secret, endpoint: 'we_1', statuses });
  const { server, port } = await listen(app);

  async function deliver(body) {
    listed.push(body);
    const request = { method: 'POST', ...sign({ provider: 'stripe', secret, body }) };
    await fetch(`http://127.0.0.1:${port}/hooks/stripe`, request);
  }

  async function step(name, eventId, expected) {
    const { isSuperseded, isRecovered } = await onceDone(inbox, eventId);
    const outcome = (isSuperseded && 'superseded') || (isRecovered && 'recovered') || 'handled';
    const answer = `${eventId} ${outcome}; the subscription is ${statuses.get('sub_1')}`;
    console.log(`  ${name.padEnd(14)}${judge(answer, `${eventId} ${expected}`)}`);
  }

  try {
    console.log(`\nexamples/subscriptions.js on http://127.0.0.1:${port}, with a stand-in for Stripe`);
    await deliver(change('updated', 'active', 20));
    await step('on time', 'evt_updated', 'handled; the subscription is active');
    await deliver(change('created', 'incomplete', 21));
    await step('late', 'evt_created', 'superseded; the subscription is active');
    listed.push(change('deleted', 'canceled', 10));
    await recoverNow();
    await step('never sent', 'evt_deleted', 'recovered; the subscription is canceled');
  } finally {
    await inbox.close();
    server.close();
    api.server.close();
    rmSync(folder, { recursive: true });
  }
}
