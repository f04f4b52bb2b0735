import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const executablePath = ['chromium', 'chromium-browser']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

/** The system's own Chromium, in which only shop.test resolves, to loopback. Undefined if it is not installed. */
export async function launchChromium() {
  const args = [
    '--disable-background-networking',
    '--host-resolver-rules=MAP shop.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  return executablePath && chromium.launch({ executablePath, args, timeout: 0 });
}
