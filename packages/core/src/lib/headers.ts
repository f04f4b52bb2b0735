type HeaderRecord = Readonly<Record<string, string | readonly string[] | number | undefined>>;

/** Request headers: a plain object with names in any case, or a Fetch `Headers`. */
export type HeaderInput = HeaderRecord | { get(name: string): string | null | undefined };

/** Repeated headers are joined with a comma, as Node and Fetch join them. `name` is in lower case. */
export function getHeader(headers: HeaderInput, name: string): string | undefined {
  if (typeof headers.get === 'function') return headers.get(name) ?? undefined;
  const record = headers as HeaderRecord;
  const value = record[name] ?? findInAnyCase(record, name);
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.join(', ');
  return typeof value === 'number' ? String(value) : undefined;
}

export function getFirstHeader(headers: HeaderInput, names: readonly string[]): string | undefined {
  for (const name of names) {
    const value = getHeader(headers, name);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** One name or several, as a list in lower case. */
export function headerList(names: string | readonly string[] = []): string[] {
  return [names].flat().map((name) => name.toLowerCase());
}

/** Whether a value from a header is short and plain enough to be passed on as an id. */
export function isPrintableValue(value: string): boolean {
  return /^[ -~]{1,256}$/.test(value);
}

/** Whether a header, named in lower case, usually holds a credential. Twilio's idempotency token is only an id. */
export function isUsualCredential(name: string): boolean {
  return /authorization|cookie|secret|password|api-?key|jwt|(?<!idempotency-)token/.test(name);
}

function findInAnyCase(headers: HeaderRecord, name: string): HeaderRecord[string] {
  for (const key in headers) {
    if (key.length === name.length && key.toLowerCase() === name) return headers[key];
  }
  return undefined;
}
