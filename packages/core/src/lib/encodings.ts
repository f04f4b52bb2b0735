export type SignatureEncoding = 'hex' | 'lowercase-hex' | 'base64' | 'base64url';

const LOWER_CASE_DIGITS = digitValues(/[0-9a-f]/);
const ANY_CASE_DIGITS = digitValues(/[0-9a-f]/i);

/** Decodes strictly. `Buffer.from` alone skips or stops at what it cannot read. */
export function decode(text: string, encoding: SignatureEncoding): Buffer | undefined {
  if (encoding === 'hex') return decodeHex(text, ANY_CASE_DIGITS);
  if (encoding === 'lowercase-hex') return decodeHex(text, LOWER_CASE_DIGITS);
  const bytes = Buffer.from(text, encoding);
  const canonical = bytes.toString(encoding);
  return text === canonical || withoutPadding(text) === withoutPadding(canonical) ? bytes : undefined;
}

export function encode(bytes: Buffer, encoding: SignatureEncoding): string {
  return bytes.toString(encoding === 'lowercase-hex' ? 'hex' : encoding);
}

// One pass, which for a signature is quicker than a pattern followed by `Buffer.from`.
function decodeHex(text: string, digits: Int8Array): Buffer | undefined {
  if (text.length % 2 !== 0) return undefined;
  const bytes = Buffer.allocUnsafe(text.length / 2);
  for (let index = 0; index < bytes.length; index++) {
    const high = digits[text.charCodeAt(2 * index)] ?? -1;
    const low = digits[text.charCodeAt(2 * index + 1)] ?? -1;
    if (high < 0 || low < 0) return undefined;
    bytes[index] = high * 16 + low;
  }
  return bytes;
}

/** Each ASCII character's value as a hex digit, or -1 if it does not match `digit`. */
function digitValues(digit: RegExp): Int8Array {
  return Int8Array.from({ length: 128 }, (_value, code) => {
    const character = String.fromCharCode(code);
    return digit.test(character) ? Number.parseInt(character, 16) : -1;
  });
}

function withoutPadding(text: string): string {
  return text.replace(/==?$/, '');
}
