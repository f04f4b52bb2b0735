import { createVerifier, memoryStore } from '@sealhook/core';
import { verifierFor } from './provider-checks.js';
import { reference } from './reference-signers.js';

/** Signs and sends each request to one de-duplicating verifier, and counts the events that its handler gets. */
export async function handled(provider, ...requests) {
  const verifier = verifierFor(provider, { store: memoryStore() });
  const counts = [];
  for (const parts of requests) {
    let count = 0;
    await verifier.handle(reference[provider].signed(parts), ({ events }) => {
      count = events.length;
    });
    counts.push(count);
  }
  return counts;
}

/** Which of `keys`, on a route that has a handler under each, gets the request's event. */
export async function keyThatRuns(options, request, keys) {
  const ran = [];
  const on = Object.fromEntries(keys.map((key) => [key, () => ran.push(key)]));
  await createVerifier({ ...options, on }).handle(request);
  return ran.join() || undefined;
}
