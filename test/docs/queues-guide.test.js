import { expect, onTestFinished, test, vi } from 'vitest';
import {
  countsBecome,
  newDatabase,
  postgresPlace,
  route,
  sqlitePlace,
  stripeEvent,
} from '../support/inboxes.js';
import { orSkip } from '../support/shared-servers.js';
import { uniqueName, urls } from '../support/stores.js';
import { codeUnder, runSnippet } from './run-snippet.js';

function provide(globals, env) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs().unstubAllGlobals());
}

test("the guide's billing goes on while its email fails, and only the email is tried again", async () => {
  const url = await newDatabase();
  const inbox = (await postgresPlace({ url })).open();
  const [booked, refused, sent] = [[], new Set(), []];
  let isMailDown = true;
  async function sendReceipt({ id }) {
    if (!isMailDown) return sent.push(id);
    refused.add(id);
    throw new Error('The mail server is down');
  }
  provide({ inbox, sendReceipt, bookPayment: async ({ id }) => booked.push(id) }, { DATABASE_URL: url });
  const { boss } = await runSnippet(codeUnder('Two consumers of one event')[0]);
  onTestFinished(() => boss.stop());

  const send = route(inbox);
  await send(stripeEvent('evt_1'));
  await expect.poll(() => [...refused]).toEqual(['evt_1']);
  await send(stripeEvent('evt_2'));
  await expect.poll(() => booked).toEqual(['evt_1', 'evt_2']);
  await countsBecome(inbox, { done: 2 });

  isMailDown = false;
  await expect.poll(() => sent.toSorted()).toEqual(['evt_1', 'evt_2']);
  expect(booked).toEqual(['evt_1', 'evt_2']);
});

test("the guide's rate limit is shared by two workers", async () => {
  const inbox = sqlitePlace().open();
  const updated = [];
  provide({ inbox, updateCrm: async (id) => updated.push(id) }, { REDIS_URL: orSkip(urls.redis) });
  const name = uniqueName();
  const [handingOn, working] = codeUnder('A rate limit for several machines').map((code) =>
    code.replace("'crm'", `'${name}'`),
  );
  const { crm } = await runSnippet(handingOn);
  onTestFinished(() => crm.close());
  const send = route(inbox);

  // Each worker is given 60 events, which is within the limit if it counts alone.
  for (const [machine, completed] of [60, 100].entries()) {
    for (let n = 0; n < 60; n++) await send(stripeEvent(`evt_${machine}_${n}`, { type: 'customer.updated' }));
    await countsBecome(inbox, { done: 60 * (machine + 1) });
    const { worker } = await runSnippet(working);
    onTestFinished(() => worker.close());
    await expect.poll(() => crm.getCompletedCount()).toBe(completed);
    await worker.close();
  }
  expect(await crm.getRateLimitTtl(100)).toBeGreaterThan(0);
  expect(await crm.getWaitingCount()).toBe(20);
  expect(new Set(updated).size).toBe(100);
});
