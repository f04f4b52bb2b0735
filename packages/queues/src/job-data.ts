import { PermanentError } from '@sealhook/core';
import { quote } from '@sealhook/core/adapter';

/** What a job holds, unless the option `data` gives something else. */
export interface JobData<Payload = unknown> {
  readonly provider: string;
  readonly scope?: string | undefined;
  /** The provider's id for the event. */
  readonly id?: string | undefined;
  readonly type?: string | undefined;
  readonly payload: Payload;
}

/** Names what a queue cannot store of a text, if there is such a thing. */
export type FindUnstorable = (text: string) => string | undefined;

export function bigintAsText(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}

/** Both queues store JSON. This gives the data as they will store it, and throws if a part would be lost or refused. */
export function asJson(data: object, findUnstorable?: FindUnstorable): object {
  const text = JSON.stringify(data, (key, value: unknown) => {
    const problem =
      findCollection(value) ??
      findUnstorable?.(key) ??
      (typeof value === 'string' ? findUnstorable?.(value) : undefined);
    if (problem === undefined) return bigintAsText(key, value);
    throw new PermanentError(
      `sealhook: the field ${quote(key)} has ${problem}, which this queue cannot store. Leave it out or convert it with the option "data", and then replay the event.`,
    );
  });
  return JSON.parse(text);
}

// JSON would turn either into an empty object.
function findCollection(value: unknown): string | undefined {
  if (value instanceof Map) return 'a Map';
  return value instanceof Set ? 'a Set' : undefined;
}
