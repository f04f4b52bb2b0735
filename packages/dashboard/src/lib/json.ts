/** Anything deeper stays on one line, so that nesting cannot multiply the text's length. */
const DEEPEST_INDENT = 12;

const STRING_OR_PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\}|\[\]|[{}[\],:]/g;
const NAME_OR_VALUE = /"[^"\\]*(?:\\.[^"\\]*)*":?|[\w.+-]+/g;

/** JSON with no spaces. A `bigint` keeps every digit. */
export function toCompactJson(value: unknown): string {
  // JSON.stringify cannot write bare digits, so they pass through it under a mark that no sender can guess.
  const mark = crypto.randomUUID();
  const json = JSON.stringify(value, (_name, inner) => toJsonValue(inner, mark));
  return json.includes(mark) ? json.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1') : json;
}

function toJsonValue(value: unknown, mark: string): unknown {
  if (typeof value === 'bigint') return mark + value;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

export function indent(compactJson: string): string {
  let depth = 0;
  const lineBreak = (level: number): string => (depth > DEEPEST_INDENT ? '' : `\n${'  '.repeat(level)}`);
  return compactJson.replace(STRING_OR_PUNCTUATION, (token) => {
    switch (token) {
      case '{':
      case '[':
        depth++;
        return token + lineBreak(depth);
      case '}':
      case ']': {
        const closing = lineBreak(depth - 1) + token;
        depth--;
        return closing;
      }
      case ',':
        return token + lineBreak(depth);
      case ':':
        return depth > DEEPEST_INDENT ? token : ': ';
      default:
        return token;
    }
  });
}

/** Indented JSON, whose length is in proportion to the value's. */
export function toJson(value: unknown): string {
  return indent(toCompactJson(value));
}

/** Each name with its colon, and each value that holds no other, as they are written. */
export function tokensOf(compactJson: string): string[] {
  return compactJson.match(NAME_OR_VALUE) ?? [];
}

export function textOf(token: string): string {
  if (!token.startsWith('"')) return token;
  const quoted = token.endsWith(':') ? token.slice(0, -1) : token;
  return quoted.includes('\\') ? JSON.parse(quoted) : quoted.slice(1, -1);
}

/** Puts `replacement` in the place of each name or value that holds one of `texts`. */
export function replaceTokens(compactJson: string, texts: readonly string[], replacement: string): string {
  if (texts.length === 0) return compactJson;
  return compactJson.replace(NAME_OR_VALUE, (token) =>
    texts.some((text) => textOf(token).includes(text))
      ? `"${replacement}"${token.endsWith(':') ? ':' : ''}`
      : token,
  );
}
