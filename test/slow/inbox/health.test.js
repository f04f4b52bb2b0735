// The app is a process of its own, and this one is the monitor.
import { describe, expect, test } from 'vitest';
import { spektr } from '../../support/founding-five.js';
import { send } from '../../support/http.js';
import { inboxKinds, spektrEntry } from '../../support/inboxes.js';
import { instancesOn } from './instances.js';

const FORGERIES = 100_000;
// Compiled code and caches settle within this. It is 20 bytes for each request.
const MAX_GROWTH_BYTES = 2_000_000;

describe.each(inboxKinds)('$name', ({ place }) => {
  test('each problem arises from its cause in the app, and clears when that is mended', async () => {
    const here = await place();
    const [monitor, { start }] = [here.open(), instancesOn(here)];
    const problemsBecome = (codes, options) =>
      expect
        .poll(async () => (await monitor.health(options)).problems.map(({ code }) => code))
        .toEqual(codes);
    const app = await start({ work: false });

    const watching = { maxSilence: { spektr: 3600 } };
    const body = JSON.stringify({ results: [spektrEntry('evt_1')] });
    expect((await send(app.url, spektr(body, { secret: 'rotated' }))).status).toBe(401);
    await problemsBecome(['silent', 'refusing'], watching);
    expect(await app.deliver(spektrEntry('evt_1', { act: 'fail once' }))).toBe(200);
    await problemsBecome([], watching);

    await problemsBecome(['stalled'], { maxWait: 0.01 });
    await start();
    await problemsBecome(['dead'], { maxWait: 0.01 });
    await monitor.replay({ state: 'dead' });
    await expect.poll(() => monitor.counts()).toMatchObject({ done: 1 });
    await problemsBecome([], { maxWait: 0.01 });
  });

  test(`${FORGERIES} forgeries are all counted, with few writes and no growth in memory`, async () => {
    const here = await place();
    const monitor = here.open();
    await monitor.counts();
    await here.sql(
      here.path
        ? 'CREATE TABLE writes (at)'
        : `CREATE TABLE ${here.table}_writes (at int);
          CREATE FUNCTION ${here.table}_note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            INSERT INTO ${here.table}_writes VALUES (1); RETURN NEW; END $$`,
    );
    await here.sql(
      here.path
        ? 'CREATE TRIGGER note BEFORE INSERT ON refusals BEGIN INSERT INTO writes VALUES (1); END'
        : `CREATE TRIGGER note BEFORE INSERT ON ${here.table}_refusals FOR EACH ROW EXECUTE FUNCTION ${here.table}_note()`,
    );

    const { growth, seconds } = await instancesOn(here)
      .launch({ program: 'flooded', count: FORGERIES })
      .message();
    expect(growth).toBeLessThan(MAX_GROWTH_BYTES);
    const writes = await here.sql(`SELECT at FROM ${here.path ? '' : `${here.table}_`}writes`);
    // Ten at once, one for each five seconds, and the last as the inbox closes.
    expect(writes.length).toBeLessThanOrEqual(11 + seconds / 5);
    expect((await monitor.health()).providers).toMatchObject([
      { refusals: { signature_mismatch: FORGERIES } },
    ]);
  });
});
