import { types } from 'node:util';
import { badOption } from '../lib/check-options.js';
import { isBytes, isObject } from '../lib/values.js';
import type { KeyForm } from '../scheme/declaration.js';
import { tidySecret } from './decode-key.js';

const COLUMNS = ['id', 'name', 'value', 'secret', 'token', 'password', 'kty'];
// Also what a template such as `Bearer ${token}` or `${user}:${password}` makes of a variable that is not set.
const BLANK = /^(Bearer)?$|(^|[ :])undefined$/;

export interface NamedSecret {
  readonly option: string;
  readonly id: string | undefined;
  readonly value: unknown;
}

export function listSecrets(secrets: unknown): NamedSecret[] {
  if (Array.isArray(secrets)) {
    return Array.from(secrets, (value, index) => ({ option: `secret[${index}]`, id: undefined, value }));
  }
  if (!isObject(secrets) || isBytes(secrets)) return [{ option: 'secret', id: undefined, value: secrets }];
  // Taken as a record, a database row would make each of its columns a valid secret.
  if (looksLikeRow(secrets)) {
    throw badOption(
      'secret',
      'looks like a database row or a JWK; pass its secret alone. In a record by key id, avoid names like "id", "secret" and "token"',
    );
  }
  return Object.entries(secrets).map(([id, value]) => ({ option: `secret.${id}`, id, value }));
}

function looksLikeRow(record: Record<string, unknown>): boolean {
  if (COLUMNS.some((column) => column in record)) return true;
  const names = Object.keys(record);
  if (names.some((name) => /(_id|_name|[a-z]Id|[a-z]Name)$/.test(name))) return true;
  const secretColumns = names.filter((name) =>
    /secret|token|(signing|webhook|hmac|public)_?key|^key$/i.test(name),
  );
  if (secretColumns.length > 0 && secretColumns.length < names.length) return true;
  return Object.values(record).some(
    (value) => typeof value === 'number' || typeof value === 'boolean' || types.isDate(value),
  );
}

export function forKeyId<Named extends { id: string | undefined }>(
  all: Named[],
  keyId: string | undefined,
): Named[] {
  return keyId === undefined ? all : all.filter(({ id }) => id === undefined || id === keyId);
}

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return BLANK.test(tidySecret(value));
  return value === undefined || value === null || (isBytes(value) && value.length === 0);
}

export function checkSecretValue(option: string, value: unknown): string | Uint8Array {
  if (isBlank(value)) throw badOption(option, 'is undefined or empty; is its environment variable set?');
  if (typeof value === 'string' || isBytes(value)) return value;
  throw badOption(option, 'must be a string or bytes');
}

export function describeKeyForms(forms: readonly KeyForm[], half: 'public' | 'private'): string {
  const described = forms.map(({ encoding, prefix, type = 'hmac' }) => {
    const what = type === 'hmac' ? 'a shared secret' : `an ${type} ${half} key`;
    return `${what} as ${prefix ? `${prefix} followed by ` : ''}${encoding}`;
  });
  return described.join(', or ');
}

export function unusableSecret(
  provider: string,
  forms: readonly KeyForm[],
  option: string,
  half: 'public' | 'private',
): TypeError {
  return badOption(option, `is not in a form that ${provider} uses: ${describeKeyForms(forms, half)}`);
}
