export interface Cached<Value> {
  get(): Promise<Value>;
  forget(): void;
}

/** However many pages are open, they share one reading. A failure is not kept. */
export function cached<Value>(keptMs: number, read: () => Promise<Value>): Cached<Value> {
  let latest: { readonly value: Promise<Value>; readonly until: number } | undefined;
  const forget = (): void => {
    latest = undefined;
  };
  return {
    forget,
    get() {
      if (latest === undefined || Date.now() >= latest.until) {
        latest = { value: read(), until: Date.now() + keptMs };
        latest.value.catch(forget);
      }
      return latest.value;
    },
  };
}
