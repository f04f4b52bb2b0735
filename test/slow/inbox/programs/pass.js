// A scheduled job: one pass of `workOnce`, after which nothing of the inbox may keep the process alive.
import { loadInbox, settings, workOptions } from './parts.js';

const openInbox = await loadInbox();
if (settings.waitToOpen) await new Promise((resolve) => process.once('message', resolve).send('loaded'));
const { inbox, disconnect } = openInbox();
process.send(await inbox.workOnce(workOptions));
// The inbox is not closed. A connection that it had kept would hold up the pool's end.
await disconnect();
process.channel.unref();
