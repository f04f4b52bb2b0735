import type { OpenInbox } from '../inbox/open-inbox.js';
import { untilStopped } from '../lib/loopback.js';
import { announce, type OutputOptions } from '../lib/output.js';
import { servePage } from '../ui/server.js';

export async function showPage(
  open: OpenInbox,
  options: OutputOptions & { port: number; actor: string },
): Promise<void> {
  const { url, close } = await servePage(open, options.port, options.actor);
  const stopped = untilStopped();
  announce(options, { ok: true, url }, [
    `Open ${url}`,
    `It shows the inbox at ${open.label}. The address is its only key, so keep it to yourself.`,
    'Press Ctrl+C to stop.',
  ]);
  await stopped;
  await close();
}
