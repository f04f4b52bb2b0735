import { badOption } from '../../lib/check-options.js';
import { isObject } from '../../lib/values.js';

/** For a `sign` function that must read or change the body's fields. */
export function fieldsToSign(body: Buffer): Record<string, unknown> {
  try {
    const parsed: unknown = JSON.parse(body.toString());
    if (isObject(parsed)) return parsed;
  } catch {
    // The parser's message quotes the body.
  }
  throw badOption('body', 'must be a JSON object for this provider');
}

/** For a `sign` function that turns the body into a form. */
export const FORM_HEADERS = { 'content-type': 'application/x-www-form-urlencoded' };
