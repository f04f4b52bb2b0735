/** A value in a form that JSON keeps, in which a `bigint` or a `Date` still differs from text. */
export function asJson(value) {
  function replace(key, json) {
    if (this[key] instanceof Date) return { date: json };
    return typeof json === 'bigint' ? { bigint: String(json) } : json;
  }
  return JSON.parse(JSON.stringify(value, replace));
}
