import { expect, onTestFinished, test, vi } from 'vitest';
import { buildWorkProStandIn } from '../recover/stand-ins/buildworkpro.js';
import { API_KEY, minutesAgo } from '../recover/stand-ins/server.js';
import { buildworkpro } from '../support/founding-five.js';
import { send } from '../support/http.js';
import { countsBecome, newDatabase, SECRET } from '../support/inboxes.js';
import { pages } from '../support/snippets.js';
import { codeUnder, runSnippet } from './run-snippet.js';

const { text } = pages.find(({ path }) => path === 'docs/guides/tenants.md');

test("the guide's app mends, recovers and pauses one tenant, and leaves the others alone", async () => {
  const vendor = await buildWorkProStandIn();
  const [code] = codeUnder('The app for all tenants');
  const onStandIn = code.replace(
    '{ apiKey, endpoint }',
    `{ apiKey, endpoint, baseUrl: '${vendor.origin}/api/v1' }`,
  );
  if (onStandIn === code) throw new Error('This code would call the real BuildWorkPro');
  vi.stubEnv('DATABASE_URL', await newDatabase());
  const { app, inbox, pool, saveSecret, recoverAll } = await runSnippet(onStandIn);
  onTestFinished(async () => {
    vi.unstubAllEnvs().unstubAllGlobals();
    await app.close();
    await inbox.close();
    await pool.end();
  });
  await pool.query(/```sql\n(.*?)```/s.exec(text)[1]);
  await pool.query(
    `INSERT INTO tenants VALUES ('revoked', 'its-own', 'an-old-key', 17), ('acme', 'mistyped', '${API_KEY}', 17)`,
  );
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  const deliver = async (tenant, request) => (await send(`${origin}/hooks/${tenant}`, request)).status;
  const bid = (id, secret) =>
    buildworkpro(JSON.stringify({ id: `evt_${id}`, type: 'bid.accepted', data: { id } }), { secret });
  const problems = async () => (await inbox.health()).problems.map(({ code, scope }) => `${code} ${scope}`);
  vendor.app = (request) => deliver('acme', request);

  expect(await vendor.send(vendor.add({ at: minutesAgo(60) }))).toBe(401);
  expect(await deliver('acme', bid(666, 'its-own'))).toBe(401);
  expect(await deliver('revoked', bid(50, 'its-own'))).toBe(200);
  expect(await problems()).toEqual(['refusing acme']);
  expect(await saveSecret('acme', SECRET)).toEqual({ checked: 2, accepted: 1 });
  await countsBecome(inbox, { done: 2 });

  vendor.add({ at: minutesAgo(30) });
  await recoverAll();
  await countsBecome(inbox, { done: 3 });
  expect(await problems()).toEqual(['recovery_failing revoked']);

  const [pause, resume] = codeUnder('Pausing one tenant')[0].trim().split('\n');
  vi.stubGlobal('inbox', inbox);
  await runSnippet(pause);
  expect([await deliver('acme', bid(7, SECRET)), await deliver('revoked', bid(51, 'its-own'))]).toEqual([
    200, 200,
  ]);
  await countsBecome(inbox, { pending: 1, done: 4 });
  await runSnippet(resume);
  await countsBecome(inbox, { done: 5 });

  expect(await deliver(encodeURIComponent("x' OR '1'='1"), bid(667, 'its-own'))).toBe(401);
  const { rows } = await pool.query(
    'SELECT tenant, array_agg(bid ORDER BY bid) AS bids FROM accepted_bids GROUP BY 1 ORDER BY 1',
  );
  expect(rows).toEqual([
    { tenant: 'acme', bids: [1, 1, 7] },
    { tenant: 'revoked', bids: [50, 51] },
  ]);
});
