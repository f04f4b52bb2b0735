import { WebhookError } from './errors.js';

const MAX_FORM_FIELDS = 1000;
const MAX_SIGNED_FORM_BYTES = 1024 * 1024;
const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;

/** A repeated field holds its values in order. */
export type FormFields = Record<string, string | string[]>;

export function readForm(text: string): URLSearchParams {
  // Counted first: a scheme that signs the fields has to parse them before anything is verified.
  if (text.split('&', MAX_FORM_FIELDS + 1).length > MAX_FORM_FIELDS) {
    throw formTooLarge(`${MAX_FORM_FIELDS} fields`);
  }
  // The '&' keeps URLSearchParams from dropping a leading question mark.
  return new URLSearchParams(withSpaces(`&${text}`));
}

export function readFormFields(text: string): FormFields {
  // No prototype, so that a field named __proto__ is only a field.
  const fields: FormFields = Object.create(null);
  for (const [name, value] of readForm(text)) {
    const earlier = fields[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else fields[name] = earlier === undefined ? value : [earlier, value];
  }
  return fields;
}

/**
 * A form whose fields are signed, not its bytes. A repeat of a value and an empty pair add nothing to
 * what is signed, so anyone could have put them in, and they are left out.
 */
export function readSignedFields(body: Buffer): FormFields {
  if (body.length > MAX_SIGNED_FORM_BYTES) throw formTooLarge(`${MAX_SIGNED_FORM_BYTES} bytes`);
  const fields = readFormFields(body.toString());
  for (const [name, given] of Object.entries(fields)) {
    const values = [...new Set([given].flat())].filter((value) => name + value !== '');
    if (values[0] === undefined) delete fields[name];
    else fields[name] = values.length === 1 ? values[0] : values;
  }
  return fields;
}

/** The bytes that a form's percent escapes stand for. */
export function unescapeForm(text: string): Buffer {
  const bytes = Buffer.from(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === PERCENT ? bytes.toString('latin1', at + 1, at + 3) : '';
    const isEscape = /^[0-9a-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? Number.parseInt(digits, 16) : (bytes[at] as number);
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}

function formTooLarge(limit: string): WebhookError {
  return new WebhookError('body_too_large', `The form has over ${limit}`, {
    hint: 'No supported provider sends a form this large, so the request is probably not from one.',
  });
}

// URLSearchParams would do this with a new string for each plus sign, and 5 MiB of them fill the heap.
function withSpaces(text: string): string {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === PLUS) bytes[at] = SPACE;
  return bytes.toString();
}
