import { unicodeEscape } from '../lib/values.js';

// Indenting multiplies the size of nested JSON, so both the input and the depth are capped.
const MAX_LENGTH = 1024 * 1024;
const MAX_INDENTED_LENGTH = 128 * 1024;
const MAX_DEPTH = 32;

// Literals, which a bundler can leave out of an app that does not diagnose.
const STRING_OR_SPACE = /("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g;
const STRING_OR_PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\}|\[\]|[{}[\],:]/g;

/** The usual spellings of the same JSON. They are made from its text, so numbers and key order survive. */
export function jsonLayouts(text: string): [layout: string, text: string][] {
  if (text.length > MAX_LENGTH || !isJson(text)) return [];
  const compact = text.replace(STRING_OR_SPACE, '$1');
  const spaced = compact.replace(STRING_OR_PUNCTUATION, (token) =>
    /^[,:]$/.test(token) ? `${token} ` : token,
  );
  const layouts: [string, string][] = [
    ['without spaces', compact],
    ['with a space after each comma and colon', spaced],
    ['without spaces and with \\u escapes', escapeNonAscii(compact)],
    ['with spaces and \\u escapes', escapeNonAscii(spaced)],
    ['with escaped slashes', escapeNonAscii(compact).replaceAll('/', '\\/')],
    ['without spaces or needless escapes', compact.replace(STRING_OR_PUNCTUATION, unescaped)],
  ];
  if (compact.length > MAX_INDENTED_LENGTH) return layouts;
  return [
    ...layouts,
    ['indented by 2 spaces', indented(compact, '  ')],
    ['indented by 4 spaces', indented(compact, '    ')],
    ['indented by tabs', indented(compact, '\t')],
  ];
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function escapeNonAscii(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, unicodeEscape);
}

function unescaped(token: string): string {
  return token.includes('\\') ? JSON.stringify(JSON.parse(token)) : token;
}

function indented(compact: string, unit: string): string {
  let depth = 0;
  const newLine = (): string => `\n${unit.repeat(Math.min(depth, MAX_DEPTH))}`;
  return compact.replace(STRING_OR_PUNCTUATION, (token) => {
    if (token === '{' || token === '[') {
      depth++;
      return token + newLine();
    }
    if (token === '}' || token === ']') {
      depth--;
      return newLine() + token;
    }
    if (token === ',') return token + newLine();
    return token === ':' ? ': ' : token;
  });
}
