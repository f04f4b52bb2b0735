import { expect, onTestFinished } from 'vitest';
import { orSkip } from '../../support/shared-servers.js';

export const containing = (text) => [expect.stringContaining(text)];

/** A page in a profile of its own. `complaints` gathers its errors, and any request that is not for `home`. */
export async function newPage(browser, home, options) {
  const page = await orSkip(browser).newPage({ locale: 'en-GB', ...options });
  onTestFinished(() => page.close());
  const complaints = [];
  page.setDefaultTimeout(0);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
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
    row: (id) => page.locator(`tr[data-id="${id}"]`),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}
