import { isUtf8 } from 'node:buffer';
import type { InboxDetails } from '@sealhook/core';
import { note, type OutputOptions, printable, report } from '../lib/output.js';
import { storedBody } from './stored-body.js';

/** Prints a stored event's body on standard output, and all else on standard error. */
export async function printBody(details: InboxDetails, options: OutputOptions): Promise<void> {
  const { body, flags, notes } = await storedBody(details);
  if (options.json) {
    // The body is a string, so that a reader's JSON parser cannot round its numbers.
    const encoding = typeof body === 'string' || isUtf8(body) ? 'utf8' : 'base64';
    const text = typeof body === 'string' ? body : body.toString(encoding);
    return report(options, { ok: true, provider: details.provider, body: text, encoding, flags, notes }, []);
  }
  for (const line of notes) note(line);
  if (flags.length > 0) note(`For what the body does not hold, give send: ${flags.map(forShell).join(' ')}`);
  if (flags.includes('--id')) note('With --new-id, leave --id out.');

  if (typeof body === 'string') console.log(body);
  else if (process.stdout.isTTY) console.log(body.toString().split('\n').map(printable).join('\n'));
  // Text that is not JSON has no escapes, so a pipe or a file gets the very bytes.
  else process.stdout.write(body);
}

/** The sender chose these words, and they will be pasted into a shell. */
function forShell(word: string): string {
  return /^[\w.:/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
