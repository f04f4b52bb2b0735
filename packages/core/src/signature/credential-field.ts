import { parseUnverified } from './unverified-json.js';

/** A JSON body without any field of this name, at any depth. Undefined if it is not JSON. */
export function withoutField(body: Buffer, field: string): Buffer | undefined {
  const parsed = parseUnverified(body);
  if (parsed === undefined) return undefined;
  return Buffer.from(JSON.stringify(parsed, (name, value) => (name === field ? undefined : value)));
}
