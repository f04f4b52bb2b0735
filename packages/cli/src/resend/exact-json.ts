/** A member's name with its colon, a string, or a number. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(?:\s*:)?|-?\d[\d.eE+-]*/g;

/** One string or number of a parsed body. */
export interface Field {
  readonly holder: Record<string, unknown>;
  readonly name: string;
  /** How many strings and numbers come before it in the text. */
  readonly position: number;
}

/** JSON in which a value can be replaced, while every other character stays as it is. */
export interface EditableJson {
  readonly body: unknown;
  fieldsIn(part: unknown): Field[];
  textWith(changes: ReadonlyMap<number, string | number>): string;
}

/**
 * `JSON.parse` does not say where a value was, and it rounds big numbers. So it is given each value's position in
 * place of the value. `read` finds the JSON in a body, which may have a value on each line.
 */
export function toEditable(
  text: string,
  read: (text: string, parse: (json: string) => unknown) => unknown,
): EditableJson {
  const tokens: string[] = [];
  const numbered = replaceValues(text, (token) => `${tokens.push(token) - 1}`);
  const fields = new Map<unknown, Field[]>();
  function revive(this: Field['holder'], name: string, position: unknown): unknown {
    if (typeof position !== 'number') return position;
    if (!fields.has(this)) fields.set(this, []);
    fields.get(this)?.push({ holder: this, name, position });
    const token = tokens[position] as string;
    return isBigInteger(token) ? BigInt(token) : JSON.parse(token);
  }
  const fieldsIn = (part: unknown): Field[] =>
    typeof part === 'object' && part !== null
      ? [...(fields.get(part) ?? []), ...Object.values(part).flatMap(fieldsIn)]
      : [];
  return {
    body: read(numbered, (json) => JSON.parse(json, revive)),
    fieldsIn,
    textWith: (changes) =>
      replaceValues(text, (token, position) =>
        changes.has(position) ? JSON.stringify(changes.get(position)) : token,
      ),
  };
}

/** Whether a big integer of `given` is missing from `signed`, as when a provider puts its time or seal in the body. */
export function hasRoundedNumber(given: unknown, signed: string | Buffer): boolean {
  if (typeof given !== 'string' || given === signed || !/^\s*[{[]/.test(given)) return false;
  return (given.match(TOKEN) ?? []).some((token) => isBigInteger(token) && !signed.includes(token));
}

function replaceValues(text: string, replace: (token: string, position: number) => string): string {
  let position = 0;
  return text.replace(TOKEN, (token) => (token.endsWith(':') ? token : replace(token, position++)));
}

function isBigInteger(token: string): boolean {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
}
