import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { WebhookEvent } from '../contract/delivery.js';
import { WebhookError } from '../contract/errors.js';
import { type Faults, noteFault } from '../contract/reading.js';
import { isThenable, quote } from '../lib/values.js';

/** Gives each event the validator's output as its payload. With `faults`, a failure is noted there, not thrown. */
export async function applySchema(
  schema: StandardSchemaV1,
  events: readonly WebhookEvent[],
  faults?: Faults,
): Promise<WebhookEvent[]> {
  const validated: WebhookEvent[] = [];
  for (const [index, { id, type, payload }] of events.entries()) {
    const pending = faults?.has(index) ? { value: payload } : schema['~standard'].validate(payload);
    const result = isThenable(pending) ? await pending : pending;
    if (result.issues) noteFault(faults, index, schemaFailure(index, result.issues[0]));
    validated.push({ id, type, payload: result.issues ? payload : result.value });
  }
  return validated;
}

// Validators quote the offending value in their messages, so only the path is passed on.
function schemaFailure(index: number, issue: StandardSchemaV1.Issue | undefined): WebhookError {
  const path = Array.from(issue?.path ?? [], (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
  const where = path.length === 0 ? 'its root' : quote(path.join('.'));
  return new WebhookError('invalid_payload', `Event ${index} fails the schema at ${where}`, {
    issue: { index, path },
    hint: 'The signature is good. Some senders never retry after a 400, so make "schema" accept every event that this endpoint is subscribed to.',
  });
}
