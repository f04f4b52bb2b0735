import { expect, onTestFinished } from 'vitest';
import { orSkip } from '../../support/shared-servers.js';
import { apps, serveApp } from './apps.js';

export const containing = (text) => [expect.stringContaining(text)];

/** A page in a profile of its own. `complaints` gathers its errors, and any request that is not for `home`.
 * With `mayFail`, a failed request is no complaint. */
export async function newPage(browser, home, { mayFail, ...options } = {}) {
  const page = await orSkip(browser).newPage({ locale: 'en-GB', ...options });
  onTestFinished(() => page.close());
  const complaints = [];
  page.setDefaultTimeout(0);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isExpected = mayFail && message.text().startsWith('Failed to load resource');
    if (message.type() === 'error' && !isExpected) complaints.push(message.text());
  });
  page.on('request', (request) => request.url().startsWith(home) || complaints.push(request.url()));

  /** What a reader comes to see in these elements. An error in the page ends the wait. */
  async function sees(selector, wanted) {
    const texts = () => page.locator(selector).filter({ visible: true }).allTextContents();
    await expect.poll(async () => (complaints.length > 0 ? wanted : texts())).toEqual(wanted);
    expect(complaints).toEqual([]);
  }
  return {
    page,
    complaints,
    sees,
    seesIds: (...ids) => sees('#rows td:first-child', ids.map(String)),
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    follow: (name) => page.getByRole('link', { name }).click(),
    focused: () => page.evaluate(() => document.activeElement.dataset.id ?? document.activeElement.id),
    row: (id) => page.locator(`tr[data-id="${id}"]`),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

/** Opens the dashboard of an Express app at `address`, as `user`. `app` holds the options of `serveApp`. */
export async function openInApp(browser, inbox, address = '', { user = 'admin', app, ...options } = {}) {
  const served = await serveApp(apps[1], { inbox, ...app });
  const reader = await newPage(browser, served.url, options);
  await reader.page.context().addCookies([{ name: 'user', value: user, url: served.origin }]);
  await reader.page.goto(`${served.url}/${address}`);
  return { ...reader, ...served };
}
