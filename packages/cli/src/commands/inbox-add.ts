import { isUtf8 } from 'node:buffer';
import type { ChangeOptions } from '@sealhook/core';
import { decodeSavedText } from '@sealhook/core/adapter';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { misuse } from '../lib/failure.js';
import { counted, type OutputOptions, report } from '../lib/output.js';
import { readInput } from '../lib/read-input.js';
import { loadProvider } from '../provider/load-provider.js';

interface AddFlags extends ChangeOptions, OutputOptions {
  readonly scope?: string;
  readonly id?: string;
  readonly type?: string;
}

/** Stores the events in a file: one payload, or an array of them. */
export async function addEvents(
  { inbox }: OpenInbox,
  name: string,
  file: string,
  options: AddFlags,
): Promise<void> {
  const { provider } = await loadProvider(name);
  const { scope, id, type, actor } = options;
  const payloads = [parseJson(await readInput(file), file)].flat();
  if (id !== undefined && payloads.length > 1)
    throw misuse(`--id is for one event, and ${file} has ${payloads.length}`);
  const events = payloads.map((payload) => ({ provider, scope, payload, id, type }));
  const added = await inbox.add(events, { actor });
  const repeats = payloads.length - added;
  report(options, { ok: true, added, repeats }, [
    `${counted(added, 'event')} added.${added > 0 ? " Your app's worker will take it from here." : ''}`,
    ...(repeats > 0 ? [`The inbox already had ${counted(repeats, 'event')} with the same id.`] : []),
  ]);
}

function parseJson(bytes: Buffer, file: string): unknown {
  const { text, savedAs } = decodeSavedText(bytes);
  // Otherwise each character that is not ASCII would be lost in silence.
  if (savedAs !== 'UTF-16' && !isUtf8(bytes))
    throw misuse(`${file} is not UTF-8; save it again in that encoding`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw misuse(`${file} must be JSON, with one event or an array of them: ${(error as Error).message}`);
  }
}
