import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { send } from '../support/http.js';
import { sampleEvent } from '../support/provider-checks.js';
import { references, withAlteredBody } from '../support/reference-signers.js';

describe.each(adapters)('$name', ({ start }) => {
  test.each(references)('$provider: only the genuine delivery reaches the handler', async (row) => {
    const app = await start(row.options);
    const genuine = row.signed({ url: `${app.url}?tenant=7` });
    const forged =
      row.proof === 'body' ? withAlteredBody(genuine) : row.signed({ url: genuine.url, key: row.otherKey });

    expect((await send(genuine.url, forged)).status).toBe(401);
    expect(await send(genuine.url, genuine)).toMatchObject({ status: 200, text: 'handled' });

    expect(app.rejections.map(({ code }) => code)).toEqual(['signature_mismatch']);
    expect(app.deliveries.map(({ events }) => events)).toEqual([[sampleEvent(row)]]);
    expect(app.deliveries[0].rawBody.toString()).toBe(row.kept(genuine.body));
    expect(app.bodies).toEqual([app.deliveries[0].body]);
  });
});
